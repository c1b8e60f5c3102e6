package org.chancepack.verification.oracle;

import org.chancepack.verification.oracle.Density.Local;

/** Both tails of a density at one level of effort. The smaller is integrated and the larger is its complement. */
record Tails(Tail smaller, Tail larger) {
    static Tails of(Density density, Level level) {
        Local local = density.local();
        Side outerSide = density.outerSide();
        Tail outer = integrate(outerSide, density, local, level);
        if (!onPlateau(density)) return new Tails(outer, outer.complement(local));

        // Here either tail may be the smaller, and the complement's mixed derivatives can cancel to one part in 10³⁰⁰.
        Tail inner = integrate(outerSide.opposite(), density, local, level);
        return outer.dx().abs().exceeds(inner.dx().abs())
                ? new Tails(outer, outer.complement(local).withCurvatureOf(inner))
                : new Tails(inner, inner.complement(local).withCurvatureOf(outer));
    }

    Tail on(Side side) {
        return smaller.side() == side ? smaller : larger;
    }

    /** Off the plateau the outer tail of a log-concave density holds less than 1/e, or 0.64 with shapes of 1 or more. */
    private static boolean onPlateau(Density density) {
        return density.isLopsided()
                && Panels.fall(density.integrand(density.outerSide().opposite()), density.distanceToMode()) > -1;
    }

    private static Tail integrate(Side side, Density density, Local local, Level level) {
        Moments moments = new Moments(density.integrand(side), local.scores().size(), level);
        return Tail.integrated(side, density, local, moments);
    }
}
