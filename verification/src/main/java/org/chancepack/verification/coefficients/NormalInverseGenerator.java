package org.chancepack.verification.coefficients;

import java.util.stream.DoubleStream;

/** The piecewise fits of the normal quantile t as a function of the tail Φ(-t), and of the hazard H = -log(2 Φ(-t)). */
final class NormalInverseGenerator {
    private static final int PIECES_PER_OCTAVE = 8;
    private static final double OFFSET = 0.5;

    /** Beyond the hazard of the least double. */
    private static final double LAST_CENTRE = 959.5;

    private static final double LEAST_TAIL = 0x1p-8;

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
            Real[] taylor = taylor(t, MillsGenerator.ratio(t).over(MillsGenerator.DENSITY_AT_ZERO), 1);
            MillsGenerator.addRow(rows, taylor, spacing);
            centre += spacing;
            t = sum(taylor, spacing);
            for (int i = 0; i < NEWTON_STEPS; i++) {
                Real ratio = MillsGenerator.ratio(t);
                Real hazard = t.times(t).over(2).minus(ratio.times(2).log());
                t = t.plus(Real.of(centre).minus(hazard).times(ratio).over(MillsGenerator.DENSITY_AT_ZERO));
            }
        }
        return new Table("NormalInverseTable", "The pieces of the normal quantile, by the hazard.")
                .array(
                        "PIECES",
                        "For each centre, a row as in {@link MillsTable}.",
                        rows.build().toArray());
    }

    static Table central() {
        DoubleStream.Builder rows = DoubleStream.builder();
        double centre = 0.5;
        Real t = Real.ZERO;
        while (centre >= LEAST_TAIL) {
            Real[] taylor = taylor(t, slope(t), 0);
            MillsGenerator.addRow(rows, taylor, Math.scalb(1.0 / PIECES_PER_OCTAVE, Math.getExponent(centre)));
            double step = Math.scalb(1.0 / PIECES_PER_OCTAVE, Math.getExponent(Math.nextDown(centre)));
            centre -= step;
            t = sum(taylor, -step);
            for (int i = 0; i < NEWTON_STEPS; i++) {
                t = t.plus(slope(t).times(centre)).plus(MillsGenerator.ratio(t).over(MillsGenerator.DENSITY_AT_ZERO));
            }
        }
        return new Table("CentralQuantileTable", "The pieces of the normal quantile, by the tail.")
                .array(
                        "PIECES",
                        "For each centre from ½ down, a row as in {@link MillsTable}.",
                        rows.build().toArray());
    }

    /** The derivative of t in the tail, -1 / φ(t). */
    private static Real slope(Real t) {
        return t.times(t).over(2).exp().over(MillsGenerator.DENSITY_AT_ZERO).times(-1);
    }

    private static Real sum(Real[] taylor, double step) {
        Real sum = Real.ZERO;
        for (int k = TAYLOR_TERMS - 1; k >= 0; k--) sum = sum.times(step).plus(taylor[k]);
        return sum;
    }

    /** The derivative m of t has m' = (t m - decay) m, with the decay 1 in the hazard and 0 in the tail. */
    private static Real[] taylor(Real start, Real slope, double decay) {
        Real[] t = new Real[TAYLOR_TERMS];
        Real[] m = new Real[TAYLOR_TERMS];
        Real[] square = new Real[TAYLOR_TERMS];
        t[0] = start;
        m[0] = slope;
        for (int k = 0; k + 1 < TAYLOR_TERMS; k++) {
            square[k] = product(m, m, k);
            t[k + 1] = m[k].over(k + 1);
            m[k + 1] = product(t, square, k).minus(m[k].times(decay)).over(k + 1);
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
