package org.chancepack.logconcave;

import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Two points of the unit cube, and the point between them that has the given weight on the second. */
record Segment(double[] from, double[] to, double weight) {
    static double drawWeight(Random random) {
        return (double) random.nextInt(1, Row.GRID) / Row.GRID;
    }

    static Segment draw(int items, Random random) {
        return new Segment(Row.drawShares(items, random), Row.drawShares(items, random), drawWeight(random));
    }

    double[] between() {
        return IntStream.range(0, from.length)
                .mapToDouble(j -> (1 - weight) * from[j] + weight * to[j])
                .toArray();
    }

    Chord chord(ToDoubleFunction<double[]> risk) {
        return Chord.weighted(
                1 - weight, risk.applyAsDouble(from), weight, risk.applyAsDouble(to), risk.applyAsDouble(between()));
    }
}
