package org.chancepack.solver.internal.family;

import java.math.BigDecimal;
import java.util.List;
import org.chancepack.solver.internal.convolution.Convolution;
import org.chancepack.solver.internal.law.Law;
import org.chancepack.solver.internal.model.Requirement;
import org.chancepack.solver.internal.numeric.Decimals;
import org.chancepack.solver.internal.numeric.Limit;
import org.chancepack.special.Normal;

/** The distribution of a sum that has no closed form. Each figure is computed when it is asked for. */
final class ComputedTotal extends Total {
    /** A quantile is found to this share of the deviation. */
    private static final double PRECISION = 1e-7;

    private static final int MOST_STEPS = 200;

    private final Convolution sum;
    private volatile double sd = Double.NaN;

    private ComputedTotal(double mean, double variance, Convolution sum, boolean count, double most) {
        super(mean, variance, count, most);
        this.sum = sum;
    }

    /** Returns the total of these laws, whose means add up to the given one. */
    static Total of(double mean, List<Law> laws, double correlation, boolean count) {
        Convolution sum = new Convolution(laws, correlation, 1);
        BigDecimal most = sum.most();
        if (most != null && most.compareTo(sum.origin()) == 0) return Total.certain(most);
        double variance = 0;
        for (Law law : laws) variance += law.variance();
        return new ComputedTotal(
                mean, variance, sum, count, most == null ? Double.POSITIVE_INFINITY : Decimals.roundUp(most));
    }

    @Override
    public double sd() {
        if (Double.isNaN(sd)) sd = Math.sqrt(sum.variance());
        return sd;
    }

    /** A count is given in steps, with no smoothing. */
    @Override
    public double cdf(double x) {
        return Double.isFinite(x) ? sum.roughly(Decimals.shortest(x)) : x > 0 ? 1 : 0;
    }

    @Override
    public double overrun(Limit capacity) {
        return sum.overrun(capacity.exact());
    }

    /** Narrows a bracket by the Illinois method (Dowell and Jarratt 1971), on the scale of normal scores. */
    @Override
    public double quantile(double probability) {
        double budget = Requirement.budget(probability);
        double wanted = Normal.quantile(probability);
        BigDecimal unit = sum.unit();
        double scale = super.sd();
        double low = Math.nextDown(sum.origin().doubleValue());
        double high = Double.POSITIVE_INFINITY;
        double under = Double.NEGATIVE_INFINITY;
        double over = Double.POSITIVE_INFINITY;
        double x = Math.max(Math.nextUp(low), mean() + wanted * scale);
        double enough = Math.max(unit.doubleValue() / 2, unit.signum() > 0 ? 0 : PRECISION * scale);
        boolean fitted = false;
        for (int step = 0; step < MOST_STEPS && high - low > enough && x > low && x < high; step++) {
            double risk = sum.at(Decimals.shortest(x)).risk().high();
            double miss = Normal.quantileOfLog(-risk) - wanted;
            boolean fits = risk <= budget;
            if (fits) {
                high = x;
                over = Math.max(0, miss);
                if (fitted) under /= 2;
            } else {
                low = x;
                under = Math.min(0, miss);
                if (!fitted) over /= 2;
            }
            fitted = fits;
            double part = under / (under - over);
            if (high == Double.POSITIVE_INFINITY) x += Math.max(Math.scalb(scale, step), Math.ulp(x));
            else if (part > 0 && part < 1 && step % 4 < 3) {
                x = Math.max(low + enough / 2, Math.min(high - enough / 2, low + part * (high - low)));
            } else x = Math.max(high - Math.scalb(scale, step), (low + high) / 2);
        }
        if (unit.signum() == 0 || Double.isInfinite(high)) return high;
        return Decimals.roundUp(
                sum.origin().add(Decimals.floor(Decimals.shortest(high).subtract(sum.origin()), unit)));
    }
}
