package org.chancepack.verification.coefficients;

import java.util.stream.DoubleStream;

/** The piecewise fit of the normal quantile t as a function of the hazard H = -log(2 Φ(-t)). */
final class NormalInverseGenerator {
    private static final int PIECES_PER_OCTAVE = 8;
    private static final double OFFSET = 0.5;

    /** Beyond the hazard of the least double. */
    private static final double LAST_CENTRE = 959.5;

    /** Of the Taylor series that the fit replaces, whose terms fall by 16 each. */
    private static final int TAYLOR_TERMS = 26;

    /** From the series of the piece before, which is right to 1e-20 there, these reach 1e-70. */
    private static final int NEWTON_STEPS = 2;

    private NormalInverseGenerator() {}

    static Table table() {
        DoubleStream.Builder rows = DoubleStream.builder();
        double centre = 0;
        Real t = Real.ZERO;
        while (centre <= LAST_CENTRE) {
            double spacing = Math.scalb(1.0 / PIECES_PER_OCTAVE, Math.getExponent(centre + OFFSET));
            Real[] taylor = taylor(t);
            MillsGenerator.addRow(rows, taylor, spacing);
            centre += spacing;
            t = Real.ZERO;
            for (int k = TAYLOR_TERMS - 1; k >= 0; k--) t = t.times(spacing).plus(taylor[k]);
            for (int i = 0; i < NEWTON_STEPS; i++) {
                Real ratio = MillsGenerator.ratio(t);
                Real hazard = t.times(t).over(2).minus(ratio.times(2).log());
                t = t.plus(Real.of(centre).minus(hazard).times(ratio).over(MillsGenerator.DENSITY_AT_ZERO));
            }
        }
        return new Table("NormalInverseTable", "The pieces of the normal quantile.")
                .array(
                        "PIECES",
                        "For each centre, a row as in {@link MillsTable}.",
                        rows.build().toArray());
    }

    /** The derivative m of t is Mills' ratio, so m' = (t m - 1) m. */
    private static Real[] taylor(Real start) {
        Real[] t = new Real[TAYLOR_TERMS];
        Real[] m = new Real[TAYLOR_TERMS];
        Real[] square = new Real[TAYLOR_TERMS];
        t[0] = start;
        m[0] = MillsGenerator.ratio(start).over(MillsGenerator.DENSITY_AT_ZERO);
        for (int k = 0; k + 1 < TAYLOR_TERMS; k++) {
            square[k] = product(m, m, k);
            t[k + 1] = m[k].over(k + 1);
            m[k + 1] = product(t, square, k).minus(m[k]).over(k + 1);
        }
        return t;
    }

    /** One coefficient of the product of two series. */
    private static Real product(Real[] one, Real[] other, int power) {
        Real sum = Real.ZERO;
        for (int k = 0; k <= power; k++) sum = sum.plus(one[k].times(other[power - k]));
        return sum;
    }
}
