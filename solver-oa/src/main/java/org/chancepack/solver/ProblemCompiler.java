package org.chancepack.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.chancepack.solver.internal.family.Family;
import org.chancepack.solver.internal.family.GivenSize;
import org.chancepack.solver.internal.family.Sizes;
import org.chancepack.solver.internal.model.LinearRule;
import org.chancepack.solver.internal.model.Objective;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Decimals;
import org.chancepack.solver.internal.numeric.Limit;
import org.chancepack.solver.internal.numeric.Require;
import org.chancepack.solver.internal.problem.CompiledProblem;
import org.chancepack.solver.internal.problem.CompiledResource;
import org.chancepack.solver.internal.problem.Copies;
import org.chancepack.solver.internal.problem.ProblemLimits;

/** Turns the parts of a problem into vectors and rows, and refuses one in which a sum could overflow. */
final class ProblemCompiler {
    private ProblemCompiler() {}

    static CompiledProblem compile(
            List<Resource> resources,
            List<Knapsack> knapsacks,
            List<Item> named,
            Copies copies,
            List<List<LinearRule>> rowsOfRule,
            double probability,
            int scenarios,
            boolean minimize) {
        List<Item> items = new ArrayList<>();
        for (Item item : named) items.addAll(Collections.nCopies(item.copies(), item));
        double[][] loads = new double[resources.size()][items.size()];
        for (int j = 0; j < items.size(); j++) {
            for (int r = 0; r < loads.length; r++) loads[r][j] = items.get(j).load(r);
        }
        Objective objective = objective(items, knapsacks, minimize);
        DecimalVector zeros = new DecimalVector(new double[items.size()]);
        List<CompiledResource> compiled = new ArrayList<>();
        for (int r = 0; r < loads.length; r++) {
            Resource resource = resources.get(r);
            Family family = resource.family();
            Sizes sizes = new Sizes(
                    new DecimalVector(loads[r], longSizes(items, r)),
                    family.form() == GivenSize.Form.MEAN_AND_VARIANCE ? variances(items, r) : zeros,
                    family.form().isKeptWhole() ? wholeSizes(items, r) : List.of(),
                    Math.max(1, scenarios));
            List<Limit> capacities = new ArrayList<>();
            if (resource.exactCapacity() != null) capacities.add(Limit.of(resource.exactCapacity()));
            for (Knapsack knapsack : knapsacks) capacities.add(Limit.of(knapsack.exactCapacity(r)));

            String where = " in resource " + Require.quoted(resource.name());
            double load = sizes.loads().magnitude();
            Require.finiteTotal("the sizes" + where, load);
            Require.finiteTotal(
                    "the variances" + where,
                    family.variance(load, sizes.variances().magnitude()));
            family.check(sizes, capacities, where);
            requireItsProbability(resource, knapsacks.size());
            if (knapsacks.size() > 1) requireNoneNegative(items, r, where);
            compiled.add(new CompiledResource(family, sizes, capacities, resource.probability()));
        }
        CompiledProblem problem = new CompiledProblem(
                objective, copies, compiled, rowsOfRule, Math.max(1, knapsacks.size()), probability);
        requireAskable(problem, probability);
        return problem;
    }

    private static Objective objective(List<Item> items, List<Knapsack> knapsacks, boolean minimize) {
        boolean costs = false;
        for (Knapsack knapsack : knapsacks) costs |= knapsack.cost().signum() > 0;
        double[] terms = new double[items.size() + (costs ? knapsacks.size() : 0)];
        Map<Integer, BigDecimal> longTerms = new HashMap<>();
        for (int e = 0; e < terms.length; e++) {
            BigDecimal cost = e < items.size()
                    ? null
                    : knapsacks.get(e - items.size()).cost().negate();
            terms[e] = cost == null ? items.get(e).value() : cost.doubleValue();
            BigDecimal written = cost == null ? items.get(e).longValue() : Decimals.ifLong(cost, terms[e]);
            boolean negated = minimize && cost == null;
            if (negated) terms[e] = 0 - terms[e];
            if (written != null) longTerms.put(e, negated ? written.negate() : written);
        }
        DecimalVector worth = new DecimalVector(terms, longTerms);
        Require.finiteTotal(costs ? "the values and costs" : "the values", worth.magnitude());
        return new Objective(worth, items.size());
    }

    /** Packing and pricing rule out whatever holds contents that overflow, which an item that gives room back would undo. */
    private static void requireNoneNegative(List<Item> items, int r, String where) {
        for (Item item : items) {
            if (item.load(r) >= 0) continue;
            throw new IllegalArgumentException(
                    "item " + Require.quoted(item.name()) + where
                            + ": a size cannot be negative with several knapsacks; a linear rule can limit a total over all of them");
        }
    }

    private static void requireItsProbability(Resource resource, int knapsacks) {
        OptionalDouble own = resource.probability();
        if (own.isEmpty() && knapsacks > 1 && resource.family().form() == GivenSize.Form.SCENARIOS) {
            throw new IllegalArgumentException("the scenarios in resource " + Require.quoted(resource.name())
                    + " cannot be shared among several knapsacks, unless it has a probability of its own");
        }
        double asked = own.orElse(ProblemLimits.LEAST_COMPUTED);
        if (resource.family().isComputed()
                && (asked < ProblemLimits.LEAST_COMPUTED || asked > ProblemLimits.MOST_COMPUTED)) {
            throw unaskable(asked);
        }
    }

    private static IllegalArgumentException unaskable(double probability) {
        return new IllegalArgumentException(
                "where a chance is computed numerically, the probability must lie from 0.000001 to 0.999999999, but is "
                        + probability);
    }

    static double requireAskable(CompiledProblem problem, double probability) {
        if (problem.askable(probability) != probability) throw unaskable(probability);
        return probability;
    }

    private static List<GivenSize> wholeSizes(List<Item> items, int r) {
        List<GivenSize> sizes = new ArrayList<>();
        for (Item item : items) sizes.add(Objects.requireNonNull(item.wholeSize(r), "size"));
        return sizes;
    }

    private static Map<Integer, BigDecimal> longSizes(List<Item> items, int r) {
        Map<Integer, BigDecimal> decimals = new HashMap<>();
        for (int j = 0; j < items.size(); j++) {
            GivenSize size = items.get(j).wholeSize(r);
            BigDecimal decimal = size == null ? null : size.longDecimal();
            if (decimal != null) decimals.put(j, decimal);
        }
        return decimals;
    }

    private static DecimalVector variances(List<Item> items, int r) {
        double[] variances = new double[items.size()];
        for (int j = 0; j < variances.length; j++) variances[j] = items.get(j).ownVariance(r);
        return new DecimalVector(variances);
    }
}
