package org.chancepack.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chancepack.solver.internal.family.Family;
import org.chancepack.solver.internal.family.GivenSize;
import org.chancepack.solver.internal.family.Sizes;
import org.chancepack.solver.internal.model.LinearRule;
import org.chancepack.solver.internal.model.Objective;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Limit;
import org.chancepack.solver.internal.numeric.Require;
import org.chancepack.solver.internal.problem.CompiledProblem;
import org.chancepack.solver.internal.problem.CompiledResource;

/** Turns the parts of a problem into vectors and rows, and refuses one in which a sum could overflow. */
final class ProblemCompiler {
    private ProblemCompiler() {}

    static CompiledProblem compile(
            List<Resource> resources,
            List<Knapsack> knapsacks,
            List<Item> items,
            List<List<LinearRule>> rowsOfRule,
            double probability,
            int scenarios) {
        double[] values = new double[items.size()];
        double[][] loads = new double[resources.size()][items.size()];
        Map<Integer, BigDecimal> longValues = new HashMap<>();
        for (int j = 0; j < values.length; j++) {
            Item item = items.get(j);
            values[j] = item.value();
            if (item.longValue() != null) longValues.put(j, item.longValue());
            for (int r = 0; r < loads.length; r++) loads[r][j] = item.load(r);
        }
        DecimalVector worth = new DecimalVector(values, longValues);
        Require.finiteTotal("the values", worth.magnitude());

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
            compiled.add(new CompiledResource(family, sizes, capacities));
        }
        CompiledProblem problem = new CompiledProblem(
                new Objective(worth), compiled, rowsOfRule, Math.max(1, knapsacks.size()), probability);
        requireAskable(problem, probability);
        return problem;
    }

    static double requireAskable(CompiledProblem problem, double probability) {
        if (problem.askable(probability) != probability) {
            throw new IllegalArgumentException(
                    "where a chance is computed numerically, the probability must lie from 0.000001 to 0.999999999, but is "
                            + probability);
        }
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
