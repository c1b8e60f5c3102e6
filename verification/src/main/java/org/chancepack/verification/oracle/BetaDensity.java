package org.chancepack.verification.oracle;

import java.util.ArrayList;
import java.util.List;
import org.chancepack.verification.oracle.Integrand.Knee;
import org.chancepack.verification.oracle.Stirling.LogGamma;

/** The beta density, which in y = logit t is tᵃ (1 − t)ᵇ / B(a, b). */
final class BetaDensity implements Density {
    private final Level level;
    private final double smallerShape;
    private final Real a;
    private final Real b;
    private final Real x;
    private final Real rest;

    /** The point is x, and the rest 1 - x. They have at least the digits of {@link #precision}. */
    BetaDensity(Real x, Real rest, Real a, Real b, Level level) {
        this.level = level;
        smallerShape = Math.min(a.estimate(), b.estimate());
        Precision wide = precision(a.estimate(), b.estimate(), level);
        this.a = a.at(wide);
        this.b = b.at(wide);
        this.x = x.at(wide);
        this.rest = rest.at(wide);
    }

    static BetaDensity of(double point, double a, double b, Level level) {
        Precision wide = precision(a, b, level);
        Real x = wide.exactly(point);
        Real rest = point > 0.5 ? wide.exactly(1 - point) : x.negate().plus(1);
        return new BetaDensity(x, rest, wide.exactly(a), wide.exactly(b), level);
    }

    /** Terms the size of a large shape cancel in log f, and the poles of a small one in the second derivatives. */
    private static Precision precision(double a, double b, Level level) {
        return level.precision()
                .widened(Math.log10(Math.max(1, Math.max(a, b))) - Math.log10(Math.min(1, Math.min(a, b))));
    }

    @Override
    public Local local() {
        LogGamma ofA = level.stirling().at(a);
        LogGamma ofB = level.stirling().at(b);
        LogGamma ofSum = level.stirling().at(a.plus(b));
        Real logX = logOfShare(x, rest);
        Real logRest = logOfShare(rest, x);
        Real logBeta = ofA.value().plus(ofB.value()).minus(ofSum.value());
        Real jacobian = x.times(rest).reciprocal();
        return new Local(
                a.plus(-1).times(logX).plus(b.plus(-1).times(logRest)).minus(logBeta),
                a.plus(-1).times(rest).minus(b.plus(-1).times(x)).times(jacobian),
                jacobian,
                List.of(
                        ofSum.digamma().minus(ofA.digamma()).plus(logX),
                        ofSum.digamma().minus(ofB.digamma()).plus(logRest)),
                List.of(
                        List.of(ofSum.trigamma().minus(ofA.trigamma()), ofSum.trigamma()),
                        List.of(ofSum.trigamma(), ofSum.trigamma().minus(ofB.trigamma()))));
    }

    @Override
    public Integrand integrand(Side side) {
        // Near the mode the two terms of the fall are √min(a, b) times their sum.
        Precision p = level.precision().widened(Math.log10(smallerShape) / 2);
        return side == Side.LOWER
                ? new LowerTail(x.at(p), rest.at(p), a.at(p), b.at(p), false)
                : new LowerTail(rest.at(p), x.at(p), b.at(p), a.at(p), true);
    }

    @Override
    public Side outerSide() {
        return a.times(rest).exceeds(b.times(x)) ? Side.LOWER : Side.UPPER;
    }

    @Override
    public boolean isLopsided() {
        return smallerShape < 1;
    }

    @Override
    public double distanceToMode() {
        return Math.abs(logRatio(x, rest) - logRatio(a, b));
    }

    @Override
    public Real curvatureRatio(Side side, Real meanBend) {
        return side == Side.LOWER
                ? x.reciprocal().plus(b.plus(-1).times(meanBend).over(rest)).negate()
                : rest.reciprocal().plus(a.plus(-1).times(meanBend).over(x));
    }

    /** The knees of a lower tail that begins at the given logit. */
    static List<Knee> knees(double logit, double a, double b) {
        List<Knee> knees = new ArrayList<>(List.of(new Knee(logit, Math.PI)));
        if (a > 1) knees.add(Knee.ofDoubleExponential(logit - Math.log(a)));
        if (b > 1) knees.add(Knee.ofDoubleExponential(logit + Math.log(b)));
        return knees;
    }

    private static Real logOfShare(Real share, Real remainder) {
        return share.exceeds(remainder) ? remainder.negate().log1p() : share.log();
    }

    private static double logRatio(Real numerator, Real denominator) {
        return numerator.over(denominator).log().estimate();
    }

    /** The lower tail; an upper tail is the lower tail of the mirror image. The bend is 1 − e⁻ˢ. */
    private static final class LowerTail implements Integrand {
        private final Real x;
        private final Real rest;
        private final Real a;
        private final Real b;
        private final boolean mirrored;
        private final double toHalf;

        LowerTail(Real x, Real rest, Real a, Real b, boolean mirrored) {
            this.x = x;
            this.rest = rest;
            this.a = a;
            this.b = b;
            this.mirrored = mirrored;
            toHalf = logRatio(x, rest);
        }

        @Override
        public Precision precision() {
            return x.precision();
        }

        /** With u = log(t/x) and v = log((1 − t)/(1 − x)), v − u = s; the smaller of the two is found first. */
        @Override
        public Sample at(Real s) {
            Real shrinkage = s.negate().expm1();
            Real u;
            Real v;
            if (s.estimate() < toHalf) {
                u = rest.times(s.expm1()).log1p().negate();
                v = u.plus(s);
            } else {
                v = toHalf <= 0
                        ? x.times(shrinkage).log1p().negate()
                        : rest.plus(x.times(s.negate().exp())).log().negate();
                u = v.minus(s);
            }
            Real fall = a.times(u).plus(b.times(v)).negate();
            return new Sample(fall, mirrored ? List.of(v, u) : List.of(u, v), shrinkage.negate());
        }

        @Override
        public List<Knee> knees() {
            return BetaDensity.knees(toHalf, a.estimate(), b.estimate());
        }
    }
}
