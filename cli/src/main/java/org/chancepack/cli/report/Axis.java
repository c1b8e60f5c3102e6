package org.chancepack.cli.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.chancepack.cli.text.Numbers;

/** A linear scale with round ticks. It works in decimals, so that no range of doubles overflows it. */
final class Axis {
    private static final BigDecimal MARGIN = new BigDecimal("0.04");
    private static final int[] ROUND_STEPS = {1, 2, 5, 10};

    private final BigDecimal start;
    private final BigDecimal length;

    private Axis(BigDecimal start, BigDecimal end) {
        this.start = start;
        length = end.subtract(start);
    }

    /** Returns an axis with a margin at both ends. A range of one number is widened. */
    static Axis around(double low, double high) {
        BigDecimal from = Numbers.decimal(low);
        BigDecimal to = Numbers.decimal(high);
        BigDecimal range = low < high ? to.subtract(from) : to.signum() == 0 ? BigDecimal.TEN : to.abs();
        BigDecimal margin = range.multiply(MARGIN);
        return new Axis(from.subtract(margin), to.add(margin));
    }

    /** Returns how far along the axis a number lies, from 0 to 100. */
    double percent(double number) {
        BigDecimal along = Numbers.decimal(number).subtract(start);
        return along.divide(length, MathContext.DECIMAL64).movePointRight(2).doubleValue();
    }

    /** Returns round numbers on the axis that part it into at most so many steps. */
    List<Double> ticks(int mostSteps) {
        BigDecimal least = length.divide(BigDecimal.valueOf(mostSteps), MathContext.DECIMAL64);
        BigDecimal step = least;
        for (int round : ROUND_STEPS) {
            step = BigDecimal.valueOf(round).scaleByPowerOfTen(least.precision() - least.scale() - 1);
            if (step.compareTo(least) >= 0) break;
        }
        List<Double> ticks = new ArrayList<>();
        BigDecimal end = start.add(length);
        BigDecimal tick = start.divide(step, 0, RoundingMode.CEILING).multiply(step);
        for (; tick.compareTo(end) <= 0; tick = tick.add(step)) {
            double near = tick.doubleValue();
            if (Double.isFinite(near) && !ticks.contains(near)) ticks.add(near);
        }
        return ticks;
    }
}
