package org.chancepack.solver.internal.family;

import java.util.Arrays;
import java.util.List;
import org.chancepack.solver.internal.law.Factor;
import org.chancepack.solver.internal.model.ResourceModel;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Limit;
import org.chancepack.solver.internal.numeric.Order;
import org.chancepack.solver.internal.numeric.Require;
import org.chancepack.solver.internal.relax.NormalResource;
import org.chancepack.solver.internal.relax.Spreads;
import org.chancepack.special.Normal;
import org.chancepack.special.distribution.Distributions;

/**
 * Sums of normal sizes, which are normal whatever the correlation.
 *
 * @param varianceToMean the ratio of every variance to its mean, or 0 if each was given with its size
 */
record NormalSums(double varianceToMean, double correlation) implements Sums {
    static final String METHOD =
            "In place of tangents the solver bounds the standard deviation by a secant on an interval"
                    + " of the total variance, and branches on that interval. The answer stays exact.";

    /** From this score on, the mean excess is sd / score to all digits that matter, and its formula would cancel. */
    private static final double FAR = 1e4;

    private double variance(Sizes sizes, int item) {
        return varianceToMean > 0
                ? sizes.loads().get(item) * varianceToMean
                : sizes.variances().get(item);
    }

    @Override
    public Total total(Sizes sizes, int[] items) {
        double mean = sizes.loads().sum(items);
        double variance =
                varianceToMean > 0 ? mean * varianceToMean : sizes.variances().sum(items);
        if (correlation > 0) {
            double sds = 0;
            for (int item : items) sds += Math.sqrt(variance(sizes, item));
            variance = (1 - correlation) * variance + correlation * sds * sds;
        }
        if (variance == 0) return Total.certain(sizes.loads().exactSum(items));
        var sum = Distributions.normal(mean, Math.sqrt(variance));
        return new Total(mean, variance, false, Double.POSITIVE_INFINITY) {
            @Override
            public double cdf(double x) {
                return sum.cdf(x);
            }

            @Override
            public double quantile(double probability) {
                return sum.quantile(probability);
            }

            @Override
            public double overrun(Limit capacity) {
                double z = (capacity.nearest() - mean) / sd();
                return sd() * (z > FAR ? 1 / z : Normal.inverseMills(-z) - z);
            }
        };
    }

    @Override
    public Sampler sampler(Sizes sizes, int[] items, Limit capacity) {
        Total sum = total(sizes, items);
        if (sum.sd() == 0) return Sampler.certain(sizes, items, capacity);
        double[] sds = new double[items.length];
        Arrays.setAll(sds, e -> Math.sqrt(variance(sizes, items[e])));
        // Deviations are added apart from the means, whose rounding could swamp them.
        return variates -> {
            Factor factor = Sampler.factor(correlation, variates);
            double deviation = 0;
            for (double sd : sds) deviation += sd * factor.score(variates.normal());
            return deviation <= capacity.nearest() - sum.mean();
        };
    }

    @Override
    public ResourceModel model(Sizes sizes, List<Limit> capacities, double budget, double typicalShare) {
        return new NormalResource(sizes.loads(), spreads(sizes), capacities, budget, typicalShare);
    }

    private Spreads spreads(Sizes sizes) {
        if (varianceToMean == 0) return new Spreads(sizes.variances(), correlation);
        double[] variances = new double[sizes.loads().size()];
        for (int j = 0; j < variances.length; j++) variances[j] = variance(sizes, j);
        return new Spreads(new DecimalVector(variances), correlation);
    }

    @Override
    public void check(Sizes sizes, List<Limit> capacities, String where) {
        Require.finiteTotal(
                "the variances" + where,
                4 * spreads(sizes).variance(Order.identity(sizes.loads().size())));
    }

    @Override
    public boolean isComputed() {
        return false;
    }
}
