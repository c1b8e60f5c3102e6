package org.chancepack.verification.oracle;

import java.util.List;
import org.chancepack.verification.oracle.Stirling.LogGamma;

/** The gamma density, which in y = log t is tᵃ e⁻ᵗ / Γ(a). */
final class GammaDensity implements Density {
    private final double shape;
    private final Level level;
    private final Real a;
    private final Real x;

    GammaDensity(double shape, double point, Level level) {
        this(precision(shape, level).exactly(shape), precision(shape, level).exactly(point), level);
    }

    /** For arguments that need not be doubles. They have at least the digits of {@link #precision}. */
    GammaDensity(Real a, Real x, Level level) {
        this.shape = a.estimate();
        this.level = level;
        this.a = a.at(precision(shape, level));
        this.x = x.at(precision(shape, level));
    }

    /** Terms of size a cancel in log f, and terms of size 1/a² to 1/a in the larger tail's second derivative. */
    private static Precision precision(double shape, Level level) {
        return level.precision().widened(Math.abs(Math.log10(shape)));
    }

    @Override
    public Local local() {
        LogGamma gamma = level.stirling().at(a);
        Real logX = x.log();
        Real jacobian = x.reciprocal();
        return new Local(
                a.plus(-1).times(logX).minus(x).minus(gamma.value()),
                a.plus(-1).minus(x).times(jacobian),
                jacobian,
                List.of(logX.minus(gamma.digamma())),
                List.of(List.of(gamma.trigamma().negate())));
    }

    @Override
    public Integrand integrand(Side side) {
        // Near the mode the two terms of the fall are √a times their sum.
        Precision precision = level.precision().widened(Math.log10(shape) / 2);
        double toOne = side.signed(x.at(level.precision()).log()).estimate();
        return new Tail(side, a.at(precision), x.at(precision), List.of(Integrand.Knee.ofDoubleExponential(toOne)));
    }

    @Override
    public Side outerSide() {
        return a.exceeds(x) ? Side.LOWER : Side.UPPER;
    }

    @Override
    public boolean isLopsided() {
        return shape < 1;
    }

    @Override
    public double distanceToMode() {
        return Math.abs(x.at(level.precision()).over(a).log().estimate());
    }

    @Override
    public Real curvatureRatio(Side side, Real meanBend) {
        return side == Side.LOWER
                ? x.reciprocal().plus(meanBend).negate()
                : a.plus(-1).times(meanBend).over(x);
    }

    /** The bend is 1 − e⁻ˢ on either side. */
    private record Tail(Side side, Real a, Real x, List<Knee> knees) implements Integrand {
        @Override
        public Precision precision() {
            return a.precision();
        }

        @Override
        public Sample at(Real s) {
            Real logRatio = side == Side.LOWER ? s.negate() : s;
            Real growth = logRatio.expm1();
            Real shrinkage = side == Side.LOWER ? growth : s.negate().expm1();
            return new Sample(x.times(growth).minus(a.times(logRatio)), List.of(logRatio), shrinkage.negate());
        }
    }
}
