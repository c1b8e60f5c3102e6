package org.chancepack.cli.report;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The range of required chances that the frontier covers, on a scale of log-odds, which stretches towards both ends.
 */
record Levels(double from, double required, double to) {
    /** The chances that people ask for, the commonest first. */
    private static final double[] FAMILIAR = {0.5, 0.9, 0.99, 0.95, 0.8, 0.1, 0.01, 0.7, 0.25, 0.999, 0.9999, 0.001};

    /** Returns the levels that deserve a row or a tick, the most important first. */
    List<Double> marked() {
        return DoubleStream.concat(DoubleStream.of(required, from, to), DoubleStream.of(FAMILIAR))
                .filter(level -> level >= from && level <= to)
                .distinct()
                .boxed()
                .toList();
    }

    /** Returns how far along the range a chance lies, from 0 to 1. One beyond the range lies at its end. */
    double position(double chance) {
        if (chance >= to) return 1;
        return chance <= from ? 0 : (logOdds(chance) - logOdds(from)) / (logOdds(to) - logOdds(from));
    }

    private static double logOdds(double chance) {
        return Math.log(chance) - Math.log1p(-chance);
    }
}
