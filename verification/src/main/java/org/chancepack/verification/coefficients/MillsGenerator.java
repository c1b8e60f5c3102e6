package org.chancepack.verification.coefficients;

import java.util.stream.DoubleStream;

/** The piecewise fits of R(t) = Φ(-t) exp(t²/2), and of Φ(-t). */
final class MillsGenerator {
    private static final int PIECES_PER_OCTAVE = 16;
    private static final int LAST_CENTRE = 14;
    private static final double LAST_DIRECT_CENTRE = 3.5;
    private static final double DIRECT_SPACING = 0.0625;

    /** Good to 1e-18 relative on every piece. */
    private static final int TERMS = 12;

    /** Of the Taylor series that the fit replaces; the next is below 1e-40. */
    private static final int TAYLOR_TERMS = 50;

    /** Of the series at 0, whose terms at t = 14 have fallen below 1e-100 of their sum by then. */
    private static final int MACLAURIN_TERMS = 600;

    /** Of the continued fraction, which leave less than 1e-80 beyond the last centre. */
    private static final int LEVELS = 100;

    static final Real DENSITY_AT_ZERO = Real.ONE.over(Real.pi().times(2).sqrt());

    private MillsGenerator() {}

    static Table table() {
        DoubleStream.Builder rows = DoubleStream.builder();
        double centre = 0;
        while (centre <= LAST_CENTRE) {
            double spacing = Math.scalb(1.0 / PIECES_PER_OCTAVE, Math.getExponent(centre + 2));
            Real[] taylor = taylor(Real.of(centre));
            addRow(rows, taylor, spacing);
            centre += spacing;
        }
        return new Table("MillsTable", "Constants of the normal tail.")
                .scalar("DENSITY_AT_ZERO", "1 / √(2π).", DENSITY_AT_ZERO.rounded())
                .scalar("DENSITY_TAIL", "The rest of it.", DENSITY_AT_ZERO.rest())
                .scalar("THIRD_HEAD", "A third of it.", DENSITY_AT_ZERO.over(3).rounded())
                .scalar(
                        "THIRD_TAIL",
                        "The rest of that.",
                        DENSITY_AT_ZERO.over(3).rest())
                .array(
                        "PIECES",
                        "For each centre c: R(c) in two parts, then 12 coefficients of (R(c + h) - R(c)) / h.",
                        rows.build().toArray());
    }

    /** The pieces of Φ(-t) itself, which spare the exponential at ordinary arguments. */
    static Table direct() {
        DoubleStream.Builder rows = DoubleStream.builder();
        for (int piece = 0; piece <= LAST_DIRECT_CENTRE / DIRECT_SPACING; piece++) {
            Real c = Real.of(piece * DIRECT_SPACING);
            Real gaussian = c.times(c).over(-2).exp();
            // With T(t) = Φ(-t), T'' = -t T'.
            Real[] taylor = new Real[TAYLOR_TERMS];
            taylor[0] = taylor(c)[0].times(gaussian);
            taylor[1] = DENSITY_AT_ZERO.times(gaussian).times(-1);
            for (int k = 2; k < TAYLOR_TERMS; k++) {
                taylor[k] = c.times(taylor[k - 1])
                        .times(k - 1)
                        .plus(taylor[k - 2].times(k - 2))
                        .over(-k * (k - 1));
            }
            addRow(rows, taylor, DIRECT_SPACING);
        }
        return new Table("NormalTailTable", "The pieces of Φ(-t).")
                .array(
                        "PIECES",
                        "For each multiple of 1/16 up to 3.5, a row as in {@link MillsTable}.",
                        rows.build().toArray());
    }

    static void addRow(DoubleStream.Builder rows, Real[] taylor, double spacing) {
        rows.add(taylor[0].rounded()).add(taylor[0].rest());
        DoubleStream.of(Interpolation.economized(taylor, 1, spacing / 2, TERMS)).forEach(rows);
    }

    /** R(t): from its series at 0 up to the last centre, and from Laplace's continued fraction beyond. */
    static Real ratio(Real t) {
        if (t.rounded() > LAST_CENTRE) {
            Real excess = Real.ZERO;
            for (int k = LEVELS; k >= 1; k--) excess = Real.of(k).over(t.plus(excess));
            return DENSITY_AT_ZERO.over(t.plus(excess));
        }
        Real square = t.times(t);
        Real sum = Real.ONE;
        for (int k = MACLAURIN_TERMS; k >= 1; k--) {
            sum = Real.ONE.plus(sum.times(square).over(2 * k + 1));
        }
        return square.over(2).exp().over(2).minus(DENSITY_AT_ZERO.times(t).times(sum));
    }

    /** The Taylor coefficients of R at c, from R' = t R - φ(0). */
    private static Real[] taylor(Real c) {
        Real[] taylor = new Real[TAYLOR_TERMS];
        taylor[0] = ratio(c);
        taylor[1] = c.times(taylor[0]).minus(DENSITY_AT_ZERO);
        for (int k = 2; k < TAYLOR_TERMS; k++) {
            taylor[k] = c.times(taylor[k - 1]).plus(taylor[k - 2]).over(k);
        }
        return taylor;
    }
}
