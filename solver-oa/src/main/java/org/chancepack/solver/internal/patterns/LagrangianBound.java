package org.chancepack.solver.internal.patterns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.solver.internal.pricing.Opening;
import org.chancepack.solver.internal.pricing.Pricer;
import org.chancepack.solver.internal.pricing.Profits;

/**
 * The bound that some prices give on the wanted selections of a node. Each kind takes its best number at its price, and
 * each knapsack its best pattern. That holds for any prices, so no error of the master program can make it false.
 */
final class LagrangianBound {
    private final Formulation model;
    private final Node node;
    private final Profits profits;

    /** By kind: what one more item gains, after its price and those of its rules. */
    private final double[] gains;

    /** By open group: its index, its question to the pricer, and how many of its knapsacks a wanted selection may use. */
    final List<Integer> groups = new ArrayList<>();

    final List<Opening> openings = new ArrayList<>();
    private final int[] usable;

    /** The part of the bound that no pricing changes, and the sum of the magnitudes of its terms. */
    private double fixed;

    private double magnitude = 1;

    /**
     * Prepares the bound.
     *
     * @param known patterns from which the pricing may start
     * @param spare the most that a wanted selection may pay for further knapsacks
     */
    LagrangianBound(Formulation model, Node node, Prices prices, List<Column> known, double spare) {
        this.model = model;
        this.node = node;
        int[] unplaced = new int[model.values.length];
        Arrays.setAll(unplaced, node::unplaced);
        profits = new Profits(model.cover, model.costs.length, prices.ofKind(), prices.ofRisk(), unplaced);
        gains = model.values.clone();
        addRules(prices.ofRule());
        for (int c = 0; c < gains.length; c++) {
            fixed += gains[c] * node.placed[c];
            gains[c] -= profits.price(c);
            fixed += gains[c] * (gains[c] > 0 ? node.unplaced(c) : node.missing(c));
            magnitude += (Math.abs(model.values[c]) + profits.price(c)) * node.most[c];
        }
        add(prices.ofRisk() * (1 + (Margins.BUDGET - 1) * (1 + model.kinds.instance.knapsacks())));
        double[] best = new double[node.groups.size()];
        for (int g = 0; g < best.length; g++) {
            Group group = node.groups.get(g);
            best[g] = group.fewest() == 0 ? model.costs[group.type()] : Double.NEGATIVE_INFINITY;
        }
        for (Column column : known) {
            best[column.group()] = Math.max(best[column.group()], profits.worth(column.added(), column.risk()));
        }
        usable = new int[best.length];
        for (int g = 0; g < best.length; g++) {
            Group group = node.groups.get(g);
            double cost = model.costs[group.type()];
            if (group.full()) add(-group.most() * (cost + prices.ofRisk() * group.risk()));
            if (!group.isOpen()) continue;
            usable[groups.size()] =
                    cost == 0 ? group.most() : (int) Math.min(group.most(), group.fewest() + spare / cost);
            groups.add(g);
            openings.add(new Opening(group.type(), group.held(), group.forbidden(), best[g]));
        }
    }

    private void add(double term) {
        fixed += term;
        magnitude += Math.abs(term);
    }

    private void addRules(double[] prices) {
        for (int i = 0; i < prices.length; i++) {
            if (prices[i] == 0) continue;
            Formulation.KindRule rule = model.rules.get(i);
            add(prices[i] * (prices[i] > 0 ? rule.upper() : rule.lower()));
            for (int e = 0; e < rule.kinds().length; e++) {
                double charge = prices[i] * rule.weights()[e];
                gains[rule.kinds()[e]] -= charge;
                magnitude += Math.abs(charge) * node.most[rule.kinds()[e]];
            }
        }
    }

    /** Prices the open groups. If the known patterns leave the bound under a cutoff, it looks only for what could undo that. */
    void price(Pricer pricer, double cutoff, int effort) {
        int knapsacks = 1;
        for (int count : usable) knapsacks += count;
        double slack = cutoff - sum(Opening::best);
        pricer.price(openings, profits, slack < Double.POSITIVE_INFINITY ? Math.max(0, slack / knapsacks) : 0, effort);
    }

    /** Returns the bound, with its margin for rounding. */
    double value() {
        return sum(Opening::bound);
    }

    /** Returns by how much more effort in pricing might lower the bound. */
    double doubt() {
        return value() - sum(Opening::best);
    }

    private double sum(ToDoubleFunction<Opening> worth) {
        double sum = fixed;
        double size = magnitude;
        for (int o = 0; o < openings.size(); o++) {
            Group group = node.groups.get(groups.get(o));
            double cost = model.costs[group.type()];
            double gain = worth.applyAsDouble(openings.get(o)) - cost;
            if (gain == Double.NEGATIVE_INFINITY) return gain;
            sum += gain * (gain > 0 ? usable[o] : group.fewest());
            size += (Math.abs(gain) + 2 * cost) * group.most();
        }
        int terms = 2 * gains.length + 2 * model.rules.size() + node.groups.size();
        sum += Margins.ofSum(terms) * size
                + model.scale * model.objective.terms().underflow();
        return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
    }

    /** Returns the node with each kind's range cut to the numbers that can reach a cutoff, by their reduced costs. */
    Node narrowed(double cutoff) {
        double gap = Margins.above(value() - cutoff, Margins.SUM);
        int[] fewest = node.fewest.clone();
        int[] most = node.most.clone();
        for (int c = 0; c < gains.length; c++) {
            double reach = gap / Math.abs(gains[c]);
            if (!(reach < most[c] - fewest[c])) continue;
            if (gains[c] > 0) fewest[c] = most[c] - (int) Math.max(0, reach);
            else most[c] = fewest[c] + (int) Math.max(0, reach);
        }
        return node.withRanges(fewest, most);
    }
}
