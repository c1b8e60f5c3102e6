package org.chancepack.verification.oracle;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * One evaluation's effort. Arithmetic, nodes, cutoff and series all grow with the digits sought, so two levels share no
 * error of rounding or of truncation.
 *
 * @param precision the arithmetic for a sum in which nothing cancels
 * @param cutoff an integral ends where its integrand has fallen by e^cutoff
 */
record Level(Precision precision, double cutoff, GaussLegendre rule, Stirling stirling) {
    /** Three for expm1 and log1p, four for an exponent of up to 10⁴, and two for sums of many terms. */
    private static final int GUARD_DIGITS = 9;

    /** A second moment weighs the end of the range by the square of the cutoff, which is about e⁸. */
    private static final double MOMENT_MARGIN = 8;

    /** On the panels of {@link Panels} each node gains 0.72 digits. */
    private static final double NODES_PER_DIGIT = 1.6;

    private static final Map<Integer, Level> KNOWN = new ConcurrentHashMap<>();

    static Level ofDigits(int digits) {
        return KNOWN.computeIfAbsent(digits, Level::create);
    }

    private static Level create(int digits) {
        Precision precision = Precision.ofDigits(digits + GUARD_DIGITS);
        return new Level(
                precision,
                digits * Math.log(10) + MOMENT_MARGIN,
                new GaussLegendre((int) Math.ceil(NODES_PER_DIGIT * digits), precision),
                new Stirling(precision));
    }
}
