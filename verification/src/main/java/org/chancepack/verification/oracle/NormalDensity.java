package org.chancepack.verification.oracle;

import java.util.List;

/** The standard normal density. */
final class NormalDensity implements Density {
    private final Real z;

    NormalDensity(Real z) {
        this.z = z;
    }

    @Override
    public Local local() {
        Real log = z.squared().half().plus(z.precision().logRootTwoPi()).negate();
        return new Local(log, z.negate(), z.precision().of(1), List.of(), List.of());
    }

    @Override
    public Integrand integrand(Side side) {
        return new Tail(side.signed(z.negate()));
    }

    @Override
    public Side outerSide() {
        return z.signum() < 0 ? Side.LOWER : Side.UPPER;
    }

    @Override
    public boolean isLopsided() {
        return false;
    }

    @Override
    public double distanceToMode() {
        return Math.abs(z.estimate());
    }

    @Override
    public Real curvatureRatio(Side side, Real meanBend) {
        return side.signed(meanBend.negate());
    }

    /** The bend is the distance itself. */
    private record Tail(Real depth) implements Integrand {
        @Override
        public Precision precision() {
            return depth.precision();
        }

        @Override
        public Sample at(Real s) {
            return new Sample(s.times(depth.plus(s.half())), List.of(), s);
        }

        @Override
        public List<Knee> knees() {
            return List.of();
        }
    }
}
