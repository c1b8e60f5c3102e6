package org.chancepack.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chancepack.logconcave.RiskCurve;
import org.chancepack.solver.internal.model.Column;
import org.chancepack.solver.internal.model.CurveResource;
import org.chancepack.solver.internal.model.Decimals;
import org.chancepack.solver.internal.model.FixedResource;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.Limit;
import org.chancepack.solver.internal.model.NormalResource;
import org.chancepack.solver.internal.model.ResourceModel;

/** Turns a problem into the instance that the search works on, choosing a model for each resource. */
final class Instances {
    private Instances() {}

    static Instance of(Problem problem) {
        return of(problem, problem.probability());
    }

    /** Returns the instance of a problem at another probability than its own. */
    static Instance of(Problem problem, double probability) {
        List<Item> items = problem.items();
        double[][] loads = new double[problem.resources().size()][items.size()];
        for (int j = 0; j < items.size(); j++) {
            Item item = items.get(j);
            for (int r = 0; r < loads.length; r++) loads[r][j] = item.load(r);
        }
        List<ResourceModel> models = new ArrayList<>();
        for (int r = 0; r < loads.length; r++) models.add(model(problem, r, loads[r], Instance.budget(probability)));
        return assemble(problem, models, probability);
    }

    /** Returns the instance in which every size is fixed at its mean. */
    static Instance byAverages(Problem problem) {
        List<ResourceModel> models = new ArrayList<>();
        for (int r = 0; r < problem.resources().size(); r++) {
            models.add(new FixedResource(means(problem, r), capacities(problem, r)));
        }
        return assemble(problem, models, problem.probability());
    }

    /** A binomial mean is the product of two decimals, and keeps all its digits. */
    private static Column means(Problem problem, int r) {
        double[] means = new double[problem.items().size()];
        Map<Integer, BigDecimal> longDecimals = longDecimals(problem, r);
        for (int j = 0; j < means.length; j++) {
            means[j] = problem.items().get(j).load(r);
            if (problem.resources().get(r).distribution() instanceof Distribution.Binomial binomial) {
                BigDecimal mean =
                        Decimals.shortest(means[j]).multiply(Decimals.shortest(binomial.successProbability()));
                means[j] = mean.doubleValue();
                if (Decimals.shortest(means[j]).compareTo(mean) != 0) longDecimals.put(j, mean);
            }
        }
        return new Column(means, longDecimals);
    }

    private static Instance assemble(Problem problem, List<ResourceModel> models, double probability) {
        double[] values = new double[problem.items().size()];
        for (int j = 0; j < values.length; j++) {
            values[j] = problem.items().get(j).value();
        }
        return new Instance(new Column(values), models, RuleRows.of(problem), knapsacks(problem), probability);
    }

    private static int knapsacks(Problem problem) {
        return Math.max(1, problem.knapsacks().size());
    }

    private static ResourceModel model(Problem problem, int r, double[] loads, double budget) {
        Distribution distribution = problem.resources().get(r).distribution();
        List<Limit> capacities = capacities(problem, r);
        if (distribution instanceof Distribution.Fixed) {
            return new FixedResource(new Column(loads, longDecimals(problem, r)), capacities);
        }

        if (distribution instanceof Distribution.Normal) {
            double[] variances = new double[loads.length];
            for (int j = 0; j < loads.length; j++) {
                variances[j] = problem.items().get(j).ownVariance(r);
            }
            return new NormalResource(
                    new Column(loads), new Column(variances), capacities, budget, typicalShare(problem));
        }
        List<RiskCurve> curves = new ArrayList<>();
        for (Limit capacity : capacities) curves.add(curve(distribution, capacity));
        double unit = distribution instanceof Distribution.Gamma gamma ? gamma.scale() : 1;
        double varianceToMean =
                distribution instanceof Distribution.ProportionalNormal normal ? normal.varianceToMean() : 0;
        return new CurveResource(new Column(loads), capacities, curves, unit, varianceToMean, budget);
    }

    private static RiskCurve curve(Distribution distribution, Limit capacity) {
        if (distribution instanceof Distribution.Gamma gamma) return RiskCurve.gamma(capacity.nearest(), gamma.scale());
        if (distribution instanceof Distribution.ProportionalNormal normal) {
            return RiskCurve.normal(capacity.nearest(), normal.varianceToMean());
        }
        double count = capacity.mostCount();
        return distribution instanceof Distribution.Binomial binomial
                ? RiskCurve.binomial(count, binomial.successProbability())
                : RiskCurve.poisson(count);
    }

    static List<Limit> capacities(Problem problem, int r) {
        BigDecimal own = problem.resources().get(r).exactCapacity();
        if (own != null) return List.of(Limit.of(own));
        List<Limit> capacities = new ArrayList<>();
        for (Knapsack knapsack : problem.knapsacks()) capacities.add(Limit.of(knapsack.exactCapacity(r)));
        return capacities;
    }

    private static Map<Integer, BigDecimal> longDecimals(Problem problem, int r) {
        Map<Integer, BigDecimal> decimals = new HashMap<>();
        for (int j = 0; j < problem.items().size(); j++) {
            BigDecimal decimal = problem.items().get(j).longDecimal(r);
            if (decimal != null) decimals.put(j, decimal);
        }
        return decimals;
    }

    /** Returns an even share of the risk budget among the random resources of all knapsacks. */
    private static double typicalShare(Problem problem) {
        int random = 0;
        for (Resource resource : problem.resources()) {
            if (!(resource.distribution() instanceof Distribution.Fixed)) random++;
        }
        return 1.0 / (random * knapsacks(problem));
    }
}
