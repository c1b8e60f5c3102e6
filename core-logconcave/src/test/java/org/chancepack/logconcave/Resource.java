package org.chancepack.logconcave;

import static org.chancepack.logconcave.Claims.logUniform;

import java.util.Random;

/** The arguments of a curve. The parameter is the scale, λ or p; a Poisson resource ignores it. */
record Resource(Family family, double capacity, double parameter) {
    static final double LEAST = 1e-9;
    static final double MOST = 1e15;

    /** Half of the capacities are small, where the floor and the ends of the curves matter. */
    static Resource draw(Family family, Random random) {
        double capacity = random.nextBoolean() ? logUniform(random, LEAST, MOST) : logUniform(random, 0.5, 1000);
        double parameter = random.nextBoolean() ? logUniform(random, LEAST, 1e3) : logUniform(random, 0.05, 2);
        return new Resource(family, capacity, family == Family.BINOMIAL ? drawProbability(random) : parameter);
    }

    /** Crowds both ends of (0, 1). */
    static double drawProbability(Random random) {
        double tail = random.nextBoolean() ? logUniform(random, LEAST, 0.5) : random.nextDouble(0.01, 0.5);
        return random.nextInt(3) == 0 ? 1 - tail : tail;
    }

    RiskCurve curve() {
        return switch (family) {
            case GAMMA -> RiskCurve.gamma(capacity, parameter);
            case NORMAL -> RiskCurve.normal(capacity, parameter);
            case POISSON -> RiskCurve.poisson(capacity);
            case BINOMIAL -> RiskCurve.binomial(capacity, parameter);
        };
    }

    /** The load up to which a fit is certain. */
    double onset() {
        return family == Family.BINOMIAL ? Math.floor(capacity) : 0;
    }

    /** The mean size that one unit of load brings. */
    double meanPerLoad() {
        return family == Family.GAMMA || family == Family.BINOMIAL ? parameter : 1;
    }

    double varianceToMean() {
        return switch (family) {
            case GAMMA, NORMAL -> parameter;
            case POISSON -> 1;
            case BINOMIAL -> 1 - parameter;
        };
    }

    /** A load anywhere, or in the bend of the curve, in its tails, or just past the onset. */
    double drawLoad(Random random) {
        return switch (random.nextInt(5)) {
            case 0 -> Math.nextUp(onset()) + logUniform(random, LEAST, MOST);
            case 1 -> Math.nextUp(onset()) + logUniform(random, 1e-30, 10);
            case 2 -> loadAtScore(random.nextDouble(-38, 38));
            default -> loadAtScore(random.nextDouble(-3, 6));
        };
    }

    /** A load whose mean lies about z standard deviations under the capacity. */
    double loadAtScore(double z) {
        double whole = family == Family.POISSON || family == Family.BINOMIAL ? Math.floor(capacity) + 1 : capacity;
        double centre = whole / meanPerLoad() - onset();
        double deviation = Math.sqrt(varianceToMean() * whole) / meanPerLoad();
        double stretch = 1 + Math.abs(z) * deviation / centre;
        return Math.nextUp(onset() + (z > 0 ? centre / stretch : centre * stretch));
    }
}
