package org.chancepack.solver;

import java.math.BigDecimal;
import java.util.List;
import org.chancepack.solver.internal.model.Limit;

/** Refuses a problem in which a sum that the solver forms could overflow. */
final class Totals {
    private Totals() {}

    static void requireFinite(Problem problem) {
        List<Resource> resources = problem.resources();
        double values = 0;
        double[] loads = new double[resources.size()];
        double[] variances = new double[resources.size()];
        for (Item item : problem.items()) {
            values += Math.abs(item.value());
            for (int r = 0; r < loads.length; r++) {
                loads[r] += item.load(r);
                variances[r] += item.ownVariance(r);
            }
        }
        require(values, "the values");
        for (int r = 0; r < loads.length; r++) {
            Resource resource = resources.get(r);
            String where = " in resource " + Require.quoted(resource.name());
            require(loads[r], "the sizes" + where);
            require(Moments.variance(resource.distribution(), loads[r], variances[r]), "the variances" + where);
            if (resource.distribution() instanceof Distribution.Gamma gamma) {
                require(loads[r] / gamma.scale(), "the shapes" + where);
                for (Limit capacity : Instances.capacities(problem, r)) {
                    double units = capacity.nearest() / gamma.scale();
                    if (capacity.nearest() > 0 && !(units >= Double.MIN_NORMAL && units <= Double.MAX_VALUE)) {
                        throw new IllegalArgumentException(
                                "the capacity and the scale" + where + " are too far apart to compute with");
                    }
                }
            }
        }
        for (Rule rule : problem.rules()) {
            if (rule instanceof Rule.Linear linear) {
                double weights = 0;
                for (BigDecimal weight : linear.weights().values()) weights += Math.abs(weight.doubleValue());
                require(weights, "the weights of a linear rule");
            }
        }
    }

    private static void require(double total, String what) {
        if (!Double.isFinite(total)) {
            throw new IllegalArgumentException(what + " add up to more than a double holds; use a larger unit");
        }
    }
}
