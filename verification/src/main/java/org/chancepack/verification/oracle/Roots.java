package org.chancepack.verification.oracle;

import java.util.Optional;

/**
 * Inverses from the forward function. A tail at x, rounded to a double, is the tail at a point very near x, and the
 * derivatives at x say where. There is no answer where the rounding moves that point too far for them to say.
 */
final class Roots {
    /** The inverses are specified down to this probability. */
    private static final double LEAST_PROBABILITY = 1e-300;

    /** A second-order step of this relative size leaves an error of about its cube. */
    private static final double GREATEST_STEP = 1e-6;

    private final Point point;
    private final Tail smaller;

    Roots(Point point, Tails tails) {
        this.point = point;
        smaller = tails.smaller();
    }

    /** The x at which this tail equals its rounded probability. */
    Optional<Real> ofProbability(Tail tail) {
        Real p = rounded(tail.probability());
        return where(tail.side() == smaller.side() ? p : p.negate().plus(1));
    }

    /** The x at which this tail's log equals its rounded log. */
    Optional<Real> ofLog(Tail tail) {
        if (Double.isInfinite(Truth.of(tail.log().toBigDecimal()).nearest())) return Optional.empty();
        Real log = rounded(tail.log());
        return tail.side() == smaller.side()
                ? afterChange(log.minus(smaller.log()))
                : where(log.expm1().negate());
    }

    private Optional<Real> where(Real smallerTail) {
        if (smallerTail.estimate() < LEAST_PROBABILITY) return Optional.empty();
        Real change = smallerTail.log().minus(smaller.log());
        return Math.abs(change.estimate()) > GREATEST_STEP ? Optional.empty() : afterChange(change);
    }

    /** The x at which the log of the smaller tail has changed by this much. */
    private Optional<Real> afterChange(Real change) {
        Precision precision = change.precision();
        Real step = change.over(smaller.dx());
        Real room = precision.exactly(point.family().distanceToEdge(point.x()));
        if (step.abs().exceeds(room.times(precision.near(GREATEST_STEP)))) return Optional.empty();
        Real correction = step.squared().times(smaller.dxx()).over(smaller.dx()).half();
        return Optional.of(precision.exactly(point.x()).plus(step).minus(correction));
    }

    private static Real rounded(Real value) {
        return value.precision().exactly(Truth.of(value.toBigDecimal()).nearest());
    }
}
