package org.chancepack.solver.internal.convolution;

import java.math.BigDecimal;
import java.math.MathContext;
import org.chancepack.solver.internal.model.Risk;
import org.chancepack.special.Normal;

/**
 * How a sum stands to a capacity. Each of the two chances keeps its digits when it is small.
 *
 * @param fit the chance that the sum is at most the capacity
 * @param over the chance that it is more
 * @param excess the mean of what it is over by, counting 0 where it fits
 * @param error a bound on the error of the smaller chance
 */
public record Chance(double fit, double over, double excess, double error) {
    static final Chance ZERO = new Chance(0, 0, 0, 0);
    static final Chance FITS = new Chance(1, 0, 0, 0);

    /** A chance with no error but rounding is cut to these digits, so that 0.7 + 0.2 meets 0.9. */
    private static final MathContext DIGITS = new MathContext(13);

    /** Returns the chances of a normal score's lying under and over a limit. */
    static Chance ofScore(double limit, double excess) {
        double tail = Normal.cdf(-Math.abs(limit));
        return limit < 0 ? new Chance(tail, 1 - tail, excess, 0) : new Chance(1 - tail, tail, excess, 0);
    }

    /** Returns this plus a multiple of another. */
    Chance plus(double weight, Chance other) {
        return new Chance(
                fit + weight * other.fit,
                over + weight * other.over,
                excess + weight * other.excess,
                error + weight * other.error);
    }

    Chance withError(double bound) {
        return new Chance(fit, over, excess, bound);
    }

    Chance rounded() {
        return new Chance(round(fit), round(over), excess, error);
    }

    private static double round(double chance) {
        return new BigDecimal(chance).round(DIGITS).doubleValue();
    }

    /** Returns the smaller of the two chances. */
    double tail() {
        return Math.max(0, Math.min(fit, over));
    }

    /** Returns by how much another estimate differs from this one, in the smaller chance. */
    double distance(Chance other) {
        return Math.abs(fit < over ? fit - other.fit : over - other.over);
    }

    /** Returns the interval that holds -ln P(fit). */
    public Risk risk() {
        return new Risk(risk(-error), risk(error));
    }

    private double risk(double worse) {
        double chance = Math.max(0, Math.min(1, fit < over ? tail() - worse : tail() + worse));
        return 0.0 - (fit < over ? Math.log(chance) : Math.log1p(-chance));
    }
}
