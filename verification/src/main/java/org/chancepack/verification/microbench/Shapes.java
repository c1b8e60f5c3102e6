package org.chancepack.verification.microbench;

import java.util.SplittableRandom;

/** The ranges from which the benchmarks draw shapes, evenly in the logarithm. */
public enum Shapes {
    ORDINARY(0.1, 1000, "**0.1 to 1,000**"),
    SMALL(0.1, 1, "0.1 to 1"),
    MODERATE(1, 100, "1 to 100"),
    LARGE(100, 10_000, "100 to 10,000"),
    WHOLE(1, 30, "whole, 1 to 30");

    private final double least;
    private final double greatest;
    private final String label;

    Shapes(double least, double greatest, String label) {
        this.least = least;
        this.greatest = greatest;
        this.label = label;
    }

    double draw(SplittableRandom random) {
        double shape = least * Math.pow(greatest / least, random.nextDouble());
        return this == WHOLE ? Math.rint(shape) : shape;
    }

    String label() {
        return label;
    }
}
