package org.chancepack.solver.internal.family;

import java.util.Arrays;
import org.chancepack.solver.internal.numeric.Limit;
import org.chancepack.special.Normal;

/** What the two families of normal sizes share: all that follows from the means and the variances. */
abstract class BellFamily extends MeanLoadFamily {
    static final String BELL =
            "a bell curve, as likely to fall under its average as over it, even below zero if it is wide (normal, with ";

    @Override
    public final String name() {
        return "normal";
    }

    @Override
    public final boolean isRandom() {
        return true;
    }

    @Override
    public final Total total(Sizes sizes, int[] items) {
        double mean = sizes.loads().sum(items);
        return new Total(mean, variance(mean, sizes.variances().sum(items)), false, Double.POSITIVE_INFINITY) {
            @Override
            public double cdf(double x) {
                return Normal.cdf((x - mean) / sd());
            }
        };
    }

    @Override
    public final Sampler sampler(Sizes sizes, int[] items, Limit capacity) {
        Total sum = total(sizes, items);
        if (sum.sd() == 0) return Sampler.certain(sizes, items, capacity);
        double[] sds = new double[items.length];
        Arrays.setAll(
                sds,
                e -> Math.sqrt(
                        variance(sizes.loads().get(items[e]), sizes.variances().get(items[e]))));
        // Deviations are added apart from the means, whose rounding could swamp them.
        return variates -> {
            double deviation = 0;
            for (double sd : sds) deviation += sd * variates.normal();
            return deviation <= capacity.nearest() - sum.mean();
        };
    }
}
