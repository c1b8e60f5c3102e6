package org.chancepack.logconcave;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * One resource with the load of each item on it.
 *
 * <p>Loads are small whole numbers times a power of two, and shares are multiples of 1/64, so every total is exact and
 * the only rounding is the curve's own.
 */
record Row(Resource resource, double[] loads) {
    static final int GRID = 64;

    /** A resource on which the given share of every item has about an ordinary risk. */
    static Row draw(Family family, int items, double share, Random random) {
        Resource resource = Resource.draw(family, random);
        double total = resource.loadAtScore(random.nextDouble(0, 3)) / share;
        double[] weights = random.ints(items, 1, 1000).asDoubleStream().toArray();
        double exactUnit = total / Arrays.stream(weights).sum();
        double unit = Math.scalb(
                Math.rint(Math.scalb(exactUnit, 16 - Math.getExponent(exactUnit))), Math.getExponent(exactUnit) - 16);
        return new Row(
                        resource,
                        Arrays.stream(weights).map(weight -> weight * unit).toArray())
                .meetingCondition36();
    }

    /** A point of the unit cube, which is a corner one time in three. */
    static double[] drawShares(int items, Random random) {
        int steps = random.nextInt(3) == 0 ? 1 : GRID;
        return random.ints(items, 0, steps + 1)
                .mapToDouble(k -> (double) k / steps)
                .toArray();
    }

    /** Lowers the variance of a normal resource until (3.6) holds for all the items together. */
    Row meetingCondition36() {
        if (resource.family() != Family.NORMAL) return this;
        double total = Arrays.stream(loads).sum();
        double lambda = resource.parameter();
        while (!Condition36.of(resource.capacity(), lambda, total).holds()) lambda /= 2;
        return new Row(new Resource(Family.NORMAL, resource.capacity(), lambda), loads);
    }

    double load(double[] shares) {
        return IntStream.range(0, loads.length)
                .mapToDouble(j -> loads[j] * shares[j])
                .sum();
    }

    double risk(double[] shares) {
        return resource.curve().risk(load(shares));
    }
}
