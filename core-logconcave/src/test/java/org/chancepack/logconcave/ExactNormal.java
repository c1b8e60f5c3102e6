package org.chancepack.logconcave;

import java.math.BigDecimal;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;

/**
 * The paper's formulas as printed, at one point x, with enough digits to outlast their cancellation.
 *
 * <p>Φ comes from its Taylor series or its asymptotic series, so nothing is shared with the continued fraction.
 */
final class ExactNormal {
    /** Beyond this |x| the asymptotic series reaches 1e-55. Within it the Taylor series cancels 56 digits at most. */
    private static final int ASYMPTOTIC = 16;

    /** Beyond this x, φ is under 1e-800 and counts as 0. */
    private static final int VANISHED = 61;

    private static final int DIGITS = 120;

    /** (3.15) loses the most: this many digits for each decade of −x. */
    private static final int DIGITS_PER_DECADE = 8;

    /** Enough for a second difference of the risk where the score is −1e24. */
    private static final int CURVE_DIGITS = 150;

    /** As a share of the load. A standard deviation is at least 1e-12 of it, so a difference errs by under 1e-22. */
    private static final Apfloat STEP = new Apfloat("1e-25", CURVE_DIGITS);

    private static final Apfloat ONE = Apfloat.ONE;
    private static final Apfloat TWO = new Apfloat(2);

    private final Apfloat x;
    private final Apfloat rho;
    private final Apfloat eta;

    ExactNormal(double x) {
        this(exact(x, DIGITS + DIGITS_PER_DECADE * (long) Math.log10(Math.max(1, -x))));
    }

    private ExactNormal(Apfloat x) {
        this.x = x;
        rho = inverseMills(x);
        eta = x.add(rho);
    }

    /** The normal curve of a resource at a load. */
    static ExactNormal at(Resource resource, double load) {
        return at(resource, exact(load, CURVE_DIGITS));
    }

    private static ExactNormal at(Resource resource, Apfloat load) {
        Apfloat variance = load.multiply(exact(resource.parameter(), load.precision()));
        Apfloat slack = exact(resource.capacity(), load.precision()).subtract(load);
        return new ExactNormal(slack.divide(ApfloatMath.sqrt(variance)));
    }

    /** Whether a very short chord about the load lies above the risk. */
    static boolean isConvexAt(Resource resource, double load) {
        return difference(resource, load, 2).signum() > 0;
    }

    /** The first or second derivative of the risk, by central differences. */
    static Apfloat difference(Resource resource, double load, int order) {
        Apfloat middle = exact(load, CURVE_DIGITS);
        Apfloat step = middle.multiply(STEP);
        Apfloat below = at(resource, middle.subtract(step)).exactRisk();
        Apfloat above = at(resource, middle.add(step)).exactRisk();
        if (order == 1) return above.subtract(below).divide(TWO.multiply(step));
        Apfloat centre = at(resource, middle).exactRisk();
        return above.add(below).subtract(TWO.multiply(centre)).divide(step.multiply(step));
    }

    double risk() {
        return exactRisk().doubleValue();
    }

    double rho() {
        return rho.doubleValue();
    }

    double eta() {
        return eta.doubleValue();
    }

    /** The slack of (3.12). */
    double oneLessRhoEta() {
        return ONE.subtract(rho.multiply(eta)).doubleValue();
    }

    /** (3.13). */
    double f() {
        return exactF().doubleValue();
    }

    /** (3.15). */
    double g() {
        Apfloat slack = ONE.subtract(rho.multiply(eta));
        return TWO.multiply(slack)
                .multiply(slack)
                .subtract(rho.multiply(eta).multiply(exactF()))
                .doubleValue();
    }

    /** The right side of (3.6). */
    double rightSide() {
        Apfloat bracket = ONE.add(ApfloatMath.sqrt(ONE.add(x.multiply(eta)))).divide(eta);
        return bracket.multiply(bracket).subtract(x.multiply(x)).doubleValue();
    }

    private Apfloat exactF() {
        return eta.multiply(eta).add(rho.multiply(eta)).subtract(ONE);
    }

    private Apfloat exactRisk() {
        if (x.doubleValue() > VANISHED) return Apfloat.ZERO;
        if (x.doubleValue() > ASYMPTOTIC) return upperTail(x); // its square is under 1e-110
        return x.multiply(x).divide(TWO).add(ApfloatMath.log(rho.multiply(rootTwoPi(x))));
    }

    private static Apfloat inverseMills(Apfloat x) {
        if (x.doubleValue() < -ASYMPTOTIC) return ONE.divide(millsRatio(x.negate()));
        if (x.doubleValue() > VANISHED) return Apfloat.ZERO;
        return density(x).divide(ONE.subtract(upperTail(x)));
    }

    private static Apfloat upperTail(Apfloat x) {
        if (x.doubleValue() > ASYMPTOTIC) return density(x).multiply(millsRatio(x));
        Apfloat square = x.multiply(x);
        Apfloat sum = x;
        Apfloat term = x;
        for (int n = 3; matters(term, sum); n += 2) {
            term = term.multiply(square).divide(new Apfloat(n));
            sum = sum.add(term);
        }
        return new Apfloat("0.5", Apfloat.INFINITE).subtract(density(x).multiply(sum));
    }

    /** (1 − Φ(t)) / φ(t), summed until the terms no longer matter or begin to grow. */
    private static Apfloat millsRatio(Apfloat t) {
        Apfloat term = ONE.divide(t);
        Apfloat ratio = term.multiply(term).negate();
        Apfloat sum = term;
        for (int n = 1; n < ASYMPTOTIC * ASYMPTOTIC && matters(term, sum); n += 2) {
            term = term.multiply(ratio).multiply(new Apfloat(n));
            sum = sum.add(term);
        }
        return sum;
    }

    private static boolean matters(Apfloat term, Apfloat sum) {
        return term.signum() != 0 && sum.scale() - term.scale() < sum.precision();
    }

    private static Apfloat density(Apfloat x) {
        Apfloat exponential = x.signum() == 0
                ? ONE
                : ApfloatMath.exp(x.multiply(x).divide(TWO).negate());
        return exponential.divide(rootTwoPi(x));
    }

    private static Apfloat rootTwoPi(Apfloat x) {
        return ApfloatMath.sqrt(TWO.multiply(ApfloatMath.pi(x.signum() == 0 ? DIGITS : x.precision())));
    }

    private static Apfloat exact(double value, long digits) {
        return new Apfloat(new BigDecimal(value), digits);
    }
}
