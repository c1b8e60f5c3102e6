package org.chancepack.solver.reference;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Rule;
import org.chancepack.solver.Size;
import org.chancepack.solver.internal.numeric.Decimals;

/** A problem as plain data, which brute force reads without the solver's help. Item j is named by the number j. */
public record Case(
        long seed,
        double probability,
        List<Double> values,
        List<Dimension> dimensions,
        int knapsacks,
        List<Rule> rules) {

    /**
     * One resource.
     *
     * @param loads each item's trials if the sizes are binomial, and otherwise its mean
     * @param variances each item's variance, which only a normal resource with free variances reads
     * @param capacities one for each knapsack
     */
    public record Dimension(
            Distribution distribution, List<BigDecimal> loads, List<Double> variances, List<BigDecimal> capacities) {
        BigDecimal mean(BigDecimal load) {
            if (distribution instanceof Distribution.Binomial binomial) {
                return load.multiply(Decimals.shortest(binomial.successProbability()));
            }
            return distribution instanceof Distribution.Fixed ? load : Decimals.shortest(load.doubleValue());
        }

        Size size(int item) {
            if (distribution instanceof Distribution.Binomial) {
                return Size.trials(loads.get(item).longValueExact());
            }
            if (distribution instanceof Distribution.Normal) {
                return Size.meanAndVariance(loads.get(item).doubleValue(), variances.get(item));
            }
            return Size.mean(loads.get(item));
        }
    }

    /** Returns the number of items. */
    public int items() {
        return values.size();
    }

    /** Returns this case with another probability. */
    public Case withProbability(double other) {
        return new Case(seed, other, values, dimensions, knapsacks, rules);
    }

    public Case withRule(Rule rule) {
        List<Rule> more = new ArrayList<>(rules);
        more.add(rule);
        return new Case(seed, probability, values, dimensions, knapsacks, more);
    }

    /** Returns this case with every size fixed at its mean. */
    Case byAverages() {
        List<Dimension> fixed = new ArrayList<>();
        for (Dimension dimension : dimensions) {
            List<BigDecimal> means =
                    dimension.loads().stream().map(dimension::mean).toList();
            fixed.add(new Dimension(Distribution.fixed(), means, dimension.variances(), dimension.capacities()));
        }
        return new Case(seed, probability, values, fixed, knapsacks, rules);
    }

    /** Returns the problem, with its items in their own order. */
    public Problem problem() {
        List<Integer> order = new ArrayList<>();
        for (int j = 0; j < items(); j++) order.add(j);
        return problem(order);
    }

    /** Returns the problem, with its items in the given order. */
    public Problem problem(List<Integer> order) {
        Problem.Builder builder = Problem.builder().name("seed " + seed).probability(probability);
        for (int r = 0; r < dimensions.size(); r++) {
            Dimension dimension = dimensions.get(r);
            if (knapsacks > 1) builder.resource("r" + r, dimension.distribution());
            else builder.resource("r" + r, dimension.capacities().get(0), dimension.distribution());
        }
        for (int k = 0; knapsacks > 1 && k < knapsacks; k++) {
            Map<String, BigDecimal> capacities = new HashMap<>();
            for (int r = 0; r < dimensions.size(); r++) {
                capacities.put("r" + r, dimensions.get(r).capacities().get(k));
            }
            builder.knapsack(Integer.toString(k), capacities);
        }
        for (int j : order) {
            Size[] sizes = new Size[dimensions.size()];
            for (int r = 0; r < sizes.length; r++) sizes[r] = dimensions.get(r).size(j);
            builder.item(Integer.toString(j), values.get(j), sizes);
        }
        for (Rule rule : rules) builder.rule(rule);
        return builder.build();
    }
}
