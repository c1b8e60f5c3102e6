package org.chancepack.solver.internal.patterns;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.model.LinearRule;
import org.chancepack.solver.internal.model.Objective;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.pricing.Contents;
import org.chancepack.solver.internal.pricing.Cover;
import org.chancepack.solver.internal.pricing.Kinds;

/**
 * The pattern formulation of an instance (Gilmore and Gomory 1961), scaled so that the greatest value or cost is about 1.
 * Immutable.
 *
 * <pre>
 *   maximize    Σ value_c n_c - Σ cost_p λ_p       n_c: the number of kind c, in its range
 *   subject to  n_c ≤ Σ count_pc λ_p               λ_p ≥ 0: the knapsacks that take pattern p
 *               Σ λ_p in its range                 for each group
 *               Σ risk_p λ_p ≤ 1,   and the rules on n
 * </pre>
 */
final class Formulation {
    /** A rule over some kinds, in rising order, scaled so that its greatest weight is about 1. */
    @SuppressWarnings("ArrayRecordComponent") // rules are never compared
    record KindRule(int[] kinds, double[] weights, double lower, double upper) {}

    final Kinds kinds;
    final Cover cover;
    final Objective objective;

    /** The power of 2 by which totals are multiplied. */
    final double scale;

    /** By kind, and by type. */
    final double[] values;

    final double[] costs;
    final List<KindRule> rules = new ArrayList<>();

    Formulation(Kinds kinds, Cover cover) {
        this.kinds = kinds;
        this.cover = cover;
        objective = kinds.instance.objective();
        scale = 1 / Math.max(Double.MIN_NORMAL, leadingBit(objective.terms()));
        values = new double[kinds.count()];
        for (int c = 0; c < values.length; c++) {
            values[c] = scale * objective.coefficients().get(kinds.items(c)[0]);
        }
        costs = new double[kinds.types()];
        for (int t = 0; t < costs.length; t++) {
            costs[t] = scale * objective.cost(kinds.knapsacks(t)[0]).doubleValue();
        }
        for (LinearRule rule : kinds.instance.rules()) {
            if (!rule.isImplied()) rules.add(overKinds(rule));
        }
    }

    /** Returns the power of 2 that is the leading bit of the largest number, even a subnormal one; 1 if all are 0. */
    private static double leadingBit(DecimalVector numbers) {
        double largest = numbers.largest();
        if (largest >= Double.MIN_NORMAL) return Math.scalb(1.0, Math.getExponent(largest));
        return largest == 0 ? 1 : Double.MIN_VALUE * (double) Long.highestOneBit((long) (largest / Double.MIN_VALUE));
    }

    /** The items of a kind have the same weight in a rule. */
    private KindRule overKinds(LinearRule rule) {
        double unit = leadingBit(rule.weights());
        Map<Integer, Double> weights = new TreeMap<>();
        for (int e = 0; e < rule.items().length; e++) {
            int kind = kinds.kindOf(rule.items()[e]);
            if (kind >= 0) weights.put(kind, rule.weights().get(e) / unit);
        }
        return new KindRule(
                weights.keySet().stream().mapToInt(kind -> kind).toArray(),
                weights.values().stream().mapToDouble(weight -> weight).toArray(),
                rule.lower() / unit,
                rule.upper() / unit);
    }

    Node root() {
        return Node.root(kinds, rules.size());
    }

    /** Returns the greatest total that the ranges of a node allow, exactly. */
    BigDecimal mostTotal(Node node) {
        BigDecimal total = BigDecimal.ZERO;
        for (int c = 0; c < values.length; c++) {
            BigDecimal value = objective.total(new int[] {kinds.items(c)[0]});
            total = total.add(value.multiply(BigDecimal.valueOf(value.signum() > 0 ? node.most[c] : node.fewest[c])));
        }
        for (Group group : node.groups) {
            BigDecimal cost = objective.cost(kinds.knapsacks(group.type())[0]);
            total = total.subtract(cost.multiply(BigDecimal.valueOf(group.fewest())));
        }
        return total;
    }

    /** Returns the placement of what the groups of a node hold. */
    int[] placement(Node node) {
        int[] placement = Evaluation.placement(kinds.instance.items(), new int[0]);
        int[] usedOfType = new int[kinds.types()];
        int[] usedOfKind = new int[kinds.count()];
        for (Group group : node.groups) {
            Contents held = group.held();
            for (int copy = 0; copy < group.fewest() && held.size() > 0; copy++) {
                int knapsack = kinds.knapsacks(group.type())[usedOfType[group.type()]++];
                for (int e = 0; e < held.size(); e++) {
                    int[] items = kinds.items(held.kind(e));
                    for (int left = held.count(e); left > 0; left--) {
                        placement[items[usedOfKind[held.kind(e)]++]] = knapsack;
                    }
                }
            }
        }
        return placement;
    }
}
