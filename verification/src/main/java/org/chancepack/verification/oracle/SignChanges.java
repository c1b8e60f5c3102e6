package org.chancepack.verification.oracle;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The reference tables' rule for second derivatives so near a change of sign that a relative error means little. */
final class SignChanges {
    /** "Near" is within 1%. */
    private static final double NEAR = 0.01;

    /** Within this of 1, a move of 1% in a shape s can change s − 1 by more than a fifth. */
    private static final double SENSITIVE_SHAPE = 0.05;

    /** Two terms whose sum is more than this share of the first cannot be made to cancel by moves of 1%. */
    private static final double CLEAR_OF_ZERO = 0.75;

    private SignChanges() {}

    /** The columns that are not judged at this point. */
    static Set<String> near(Point point, Tails tails, Level level) {
        Set<String> columns = new HashSet<>();
        if (point.family() == Family.GAMMA && isNearOne(point.a())) columns.add("logQ_dxx");
        if (point.family() == Family.BETA) {
            if (isNearOne(point.a())) columns.add("logC_dbb");
            if (isNearOne(point.b())) columns.add("logI_daa");
            if (flips(point, tails.on(Side.LOWER), level)) columns.add("logI_dxx");
            if (flips(point, tails.on(Side.UPPER), level)) columns.add("logC_dxx");
        }
        return columns;
    }

    private static boolean isNearOne(double shape) {
        return Math.abs(shape - 1) <= NEAR;
    }

    private static boolean flips(Point point, Tail tail, Level level) {
        return mayFlip(point, tail)
                && neighbours(point).stream()
                        .map(neighbour ->
                                Tails.of(neighbour.density(level), level).on(tail.side()))
                        .anyMatch(moved -> moved.dxx().signum() != tail.dxx().signum());
    }

    /**
     * Spares most points six more evaluations; a wrong "no" only judges a cell that could have been left out. For log I,
     * −x·dxx/dx is 1 plus a positive multiple of b − 1, and log C is its mirror image.
     */
    private static boolean mayFlip(Point point, Tail tail) {
        boolean lower = tail.side() == Side.LOWER;
        double farShape = lower ? point.b() : point.a();
        if (farShape > 1 + NEAR || tail.dx().signum() == 0) return false;
        Real length = tail.dx().precision().near(lower ? point.x() : 1 - point.x());
        double sum = tail.dxx().times(length).over(tail.dx()).estimate();
        return Math.abs(farShape - 1) < SENSITIVE_SHAPE || Math.abs(sum) < CLEAR_OF_ZERO;
    }

    private static List<Point> neighbours(Point point) {
        double x = point.x();
        double a = point.a();
        double b = point.b();
        List<Point> neighbours = new ArrayList<>();
        for (double move : new double[] {-NEAR, NEAR}) {
            neighbours.add(Point.beta(x + move * Math.min(x, 1 - x), a, b));
            neighbours.add(Point.beta(x, a + move * Math.min(a, Math.sqrt(a)), b));
            neighbours.add(Point.beta(x, a, b + move * Math.min(b, Math.sqrt(b))));
        }
        return neighbours;
    }
}
