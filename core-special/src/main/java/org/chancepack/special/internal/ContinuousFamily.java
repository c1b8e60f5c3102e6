package org.chancepack.special.internal;

/**
 * Distributions with two parameters on the numbers from 0 to {@link #end}, which map onto the gamma or the beta kernel.
 *
 * <p>Each has a <i>natural variable</i> s, the logarithm of the gamma point or the logit of the beta point. It spans the
 * whole line, and the kernel is the density of s, which is log-concave for all parameters. Newton's method and the
 * quadrature of narrow intervals work in s.
 */
public abstract class ContinuousFamily implements Inversion.Curve {
    /** Adding this to the logarithm of a value of a curve of odds gives the logarithm of the odds. */
    private static final double LOG_UNSCALE = -Math.getExponent(Quantity.ODDS_SCALE) * LogarithmTable.TWO_HEAD;

    /** Beyond this the logarithms of a tail and of the kernel are too large to tell their difference. */
    private static final double REMOTE = 1e7;

    /** Below this logarithm the scaled odds would be subnormal, so the logarithm itself is solved for. */
    private static final double LOG_FAINT = -750;

    /** Above this logarithm the other tail is solved for. */
    private static final double LOG_LARGE = -0.5;

    /** Further than this part from a change of method, rounding cannot reorder the roots on its two sides. */
    private static final double SEAM = 0x1p-30;

    /** The wanted quantity inside the support. A kernel quantity is multiplied by exp(shift + shiftTail). */
    abstract double value(double x, double a, double b, Quantity wanted, double shift, double shiftTail);

    /** A kernel quantity times ds/dx, which is the density, for x from 0 to the end. */
    public abstract double density(double x, double a, double b, Quantity wanted);

    /** The derivative in s of the logarithm of the kernel, which is λ. */
    abstract double slope(double x, double a, double b);

    /** Minus its second derivative. */
    abstract double curvature(double x, double a, double b);

    /** The beta point, or 0 for the gamma kernel. */
    abstract double share(double x, double a, double b);

    /** The point at which the lower tail is about Φ(z). */
    abstract double guess(double z, double a, double b);

    /** The distance in s from x up to y. */
    double span(double x, double y) {
        return Logarithm.ofRatio(y, 1, x, y - x);
    }

    /** The point whose s is that of x plus the step. */
    double moved(double x, double step) {
        return x * Exponential.of(step);
    }

    /** The divided difference of the point whose e^s is that of x times 1 + ε, between two values of ε. */
    double stretch(double x, double from, double to) {
        return x;
    }

    /** Whether a tail changes so little with x that rounding errors may reorder its values on the grid of roots. */
    boolean isFlat(double a, double b) {
        return false;
    }

    @Override
    public double end() {
        return Double.POSITIVE_INFINITY;
    }

    /** The wanted quantity of a tail, for any x but NaN. */
    public final double tail(double x, double a, double b, Quantity wanted) {
        return x <= 0 ? wanted.atLeftEnd() : x >= end() ? wanted.atRightEnd() : value(x, a, b, wanted, 0, 0);
    }

    /** The x at which the lower tail, or else the upper, has a probability in (0, 1). */
    public double root(double probability, double a, double b, boolean lower) {
        return SeriesInversion.solve(this, probability, a, b, lower);
    }

    /** The same for a finite, negative logarithm of the probability. */
    public double rootOfLog(double log, double a, double b, boolean lower) {
        if (log >= LOG_FAINT && log <= LOG_LARGE) {
            double odds = Exponential.times(Quantity.ODDS_SCALE, 0, log, 0);
            odds /= 1 - odds / Quantity.ODDS_SCALE;
            return solve(
                    a, b, lower ? Quantity.LOWER_ODDS : Quantity.UPPER_ODDS, odds, NormalInverse.quantileOfLog(log));
        }
        boolean faint = log < LOG_FAINT;
        double root = faint
                ? solve(a, b, lower ? Quantity.LOG_LOWER : Quantity.LOG_UPPER, -log, NormalInverse.quantileOfLog(log))
                : root(-StrictMath.expm1(log), a, b, !lower);
        double seam = faint ? LOG_FAINT : LOG_LARGE;
        if (Math.abs(log / seam - 1) > SEAM) return root;
        double bound = rootOfLog(seam, a, b, lower);
        return faint == lower ? Math.min(root, bound) : Math.max(root, bound);
    }

    /** The logarithm of the probability of an interval inside the support, across which the kernel changes little. */
    public final double logIntegral(double x, double y, double a, double b) {
        double span = span(x, y);
        double middle = Double.longBitsToDouble((Double.doubleToRawLongBits(x) + Double.doubleToRawLongBits(y)) >>> 1);
        if (span > 1 && middle > x) return Logarithm.ofSum(logIntegral(x, middle, a, b), logIntegral(middle, y, a, b));
        double integral =
                span * Quadrature.mean(slope(x, a, b) * span, curvature(x, a, b) * span * span, share(x, a, b), span);
        return value(x, a, b, Quantity.LOG_KERNEL, Logarithm.head(integral), Logarithm.tail(integral));
    }

    @Override
    public final double at(double x, double a, double b, Quantity quantity) {
        return Math.abs(value(x, a, b, quantity, 0, 0));
    }

    /**
     * A step of third order for the log odds, whose derivative in s is the kernel over both tails. It takes that
     * derivative to be exponential in s, as it is far out in every tail.
     */
    @Override
    public final double step(double x, double a, double b, Quantity quantity, double value, double target) {
        if (isFlat(a, b)) return Double.NaN;
        double sign = Inversion.rises(quantity) ? 1 : -1;
        double logOdds;
        double change;
        if (quantity.isLog() || Inversion.isSaturated(value)) {
            logOdds = value(x, a, b, Quantity.LOG_LOWER, 0, 0) - value(x, a, b, Quantity.LOG_UPPER, 0, 0);
            change = sign * (quantity.isLog() ? target : Math.log(target) + LOG_UNSCALE) - logOdds;
        } else {
            double log = Math.log(value);
            logOdds = sign * (log + LOG_UNSCALE);
            change = sign * (Math.log(target) - log);
        }
        double slope = slope(x, a, b);
        double depth = Math.abs(logOdds);
        double rate = Math.abs(slope);
        double growth = -curvature(x, a, b) / slope;
        if (depth < REMOTE) {
            double odds = Math.exp(-depth);
            rate = value(x, a, b, Quantity.KERNEL, depth, 0) * (1 + odds) * (1 + odds);
            growth = slope + rate * Math.copySign((1 - odds) / (1 + odds), logOdds);
        }
        return newton(x, change / rate, growth);
    }

    /** The point after a step of Newton's method in s, where the logarithm of the derivative has the slope growth. */
    final double newton(double x, double step, double growth) {
        double bend = growth * step;
        return moved(
                x,
                Math.abs(bend) < 0.01 ? step / (1 + 0.5 * bend) : bend > -1 ? Logarithm.of(1 + bend) / growth : step);
    }

    /** A density at an end of the support where it goes as the power shape - 1, given its value for the shape 1. */
    static double densityAtEnd(double shape, double factor, double logFactor, Quantity wanted) {
        if (shape == 1) return wanted.isLog() ? logFactor : factor;
        return shape < 1 ? Double.POSITIVE_INFINITY : wanted.atLeftEnd();
    }

    /** The score z is that of the tail that is solved for. Halving alone is monotone whatever the rounding errors. */
    final double solve(double a, double b, Quantity quantity, double target, double z) {
        boolean lower = quantity == Quantity.LOWER_ODDS || quantity == Quantity.LOG_LOWER;
        return Inversion.solve(this, a, b, quantity, target, isFlat(a, b) ? Double.NaN : guess(lower ? z : -z, a, b));
    }
}
