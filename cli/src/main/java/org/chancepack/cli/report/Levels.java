package org.chancepack.cli.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.DoubleStream;
import org.chancepack.cli.text.Numbers;

/** The range of required chances that the frontier covers, on a scale of log-odds, which stretches towards both ends. */
record Levels(double from, double required, double to) {
    /** The chances that people ask for, the commonest first. */
    private static final double[] FAMILIAR = {0.5, 0.9, 0.99, 0.95, 0.8, 0.1, 0.01, 0.7, 0.25, 0.999, 0.9999, 0.001};

    /** Returns the range from 50 % to 99 %, or a wider one, so that the required chance is well inside it. */
    static Levels around(double required) {
        double safer = BigDecimal.ONE
                .subtract(BigDecimal.ONE.subtract(Numbers.decimal(required)).movePointLeft(1))
                .doubleValue();
        double to = required < 0.99 ? 0.99 : Math.min(safer, Math.nextDown(1.0));
        return new Levels(required > 0.5 ? 0.5 : required > 0.1 ? 0.1 : tenth(required), required, to);
    }

    /** Returns the range from 1 %, or less, up to a required chance that no plan reaches. */
    static Levels under(double required) {
        return new Levels(required > 0.01 ? 0.01 : tenth(required), required, required);
    }

    private static double tenth(double chance) {
        return Math.max(
                Double.MIN_VALUE, Numbers.decimal(chance).movePointLeft(1).doubleValue());
    }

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
