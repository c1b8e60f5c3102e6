package org.chancepack.verification.coefficients;

import static org.chancepack.verification.coefficients.ElementaryGenerator.LOG_HEAD_BITS;

import java.util.stream.DoubleStream;

/** The piecewise fit of log Γ from 1 to 256. */
final class ModerateLogGammaGenerator {
    private static final int PIECES_PER_OCTAVE = 32;
    private static final int LAST_CENTRE = 256;

    /** After the constant and linear terms. Good to 1e-19 on the widest piece. */
    private static final int TERMS = 8;

    /** Of the Taylor series that the fit replaces, whose terms fall by 64 each. */
    private static final int TAYLOR_TERMS = 20;

    private ModerateLogGammaGenerator() {}

    static Table table() {

        DoubleStream.Builder rows = DoubleStream.builder();
        double centre = 1;
        while (centre <= LAST_CENTRE) {
            double spacing = Math.scalb(1.0 / PIECES_PER_OCTAVE, Math.getExponent(centre));
            Real[] taylor = LogGammaSeries.taylor(Real.of(centre), TAYLOR_TERMS);
            if (centre == 1 || centre == 2) taylor[0] = Real.ZERO;
            rows.add(taylor[0].head(LOG_HEAD_BITS)).add(taylor[0].tail(LOG_HEAD_BITS));
            rows.add(taylor[1].head(LOG_HEAD_BITS / 2)).add(taylor[1].tail(LOG_HEAD_BITS / 2));
            DoubleStream.of(Interpolation.economized(taylor, 2, spacing / 2, TERMS))
                    .forEach(rows);
            centre += spacing;
        }
        DoubleStream.Builder factorials = DoubleStream.builder();
        Real factorial = Real.ONE;
        for (int k = 1; k < LAST_CENTRE; k++) {
            Real log = factorial.log();
            factorials.add(log.head(LOG_HEAD_BITS)).add(log.tail(LOG_HEAD_BITS));
            factorial = factorial.times(k);
        }
        return new Table("ModerateLogGammaTable", "The pieces of log Γ.")
                .array(
                        "FACTORIALS",
                        "log k! for k from 0 to 254: a multiple of 2^-40, then the rest.",
                        factorials.build().toArray())
                .array(
                        "PIECES",
                        "For each centre c: log Γ(c) and ψ(c), each in two parts, then the coefficients of h² to h⁹.",
                        rows.build().toArray());
    }
}
