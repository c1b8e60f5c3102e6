package org.chancepack.verification.figures;

import java.math.BigDecimal;
import java.util.stream.DoubleStream;

/** A range with a tick at each multiple of a step. On a logarithmic axis the coordinates are powers of ten. */
record Axis(String title, double low, double high, double step, boolean logarithmic) {
    static Axis linear(String title, double low, double high, double step) {
        return new Axis(title, low, high, step, false);
    }

    static Axis decades(String title, int low, int high) {
        return new Axis(title, low, high, 1, true);
    }

    /** Where a coordinate lies, from 0 at the low end to 1 at the high end. */
    double share(double coordinate) {
        return (coordinate - low) / (high - low);
    }

    double at(double share) {
        return low + share * (high - low);
    }

    double[] ticks() {
        return DoubleStream.iterate(Math.ceil(low / step), k -> k <= Math.rint(high / step), k -> k + 1)
                .map(k ->
                        BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(k)).doubleValue())
                .filter(tick -> tick <= high)
                .toArray();
    }

    String label(double tick) {
        BigDecimal value = logarithmic ? BigDecimal.ONE.scaleByPowerOfTen((int) tick) : BigDecimal.valueOf(tick);
        return value.stripTrailingZeros().toPlainString();
    }
}
