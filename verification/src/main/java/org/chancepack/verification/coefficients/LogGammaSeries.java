package org.chancepack.verification.coefficients;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The Taylor series of log Γ about any positive point, to 60 digits. */
final class LogGammaSeries {
    static final Real LOG_ROOT_TWO_PI = Real.pi().times(2).log().over(2);

    /** The coefficients of 1/z, 1/z³ and so on in Stirling's series. */
    static final List<Real> STIRLING = IntStream.rangeClosed(1, 32)
            .mapToObj(k -> Real.bernoulli(2 * k).over(2 * k * (2 * k - 1)))
            .toList();

    /** From here those terms give the 60 digits. */
    private static final int ASYMPTOTIC = 40;

    private LogGammaSeries() {}

    /** The first coefficients at c, at least two, from the recurrence and Stirling's series, both expanded in h. */
    static Real[] taylor(Real c, int terms) {
        Real[] taylor = new Real[terms];
        Arrays.fill(taylor, Real.ZERO);
        Real product = Real.ONE;
        Real z = c;
        for (; z.rounded() < ASYMPTOTIC; z = z.plus(Real.ONE)) {
            product = product.times(z);
            Real[] log = logSeries(Real.ZERO, z, terms);
            Arrays.setAll(taylor, k -> taylor[k].minus(log[k]));
        }

        // (z + h - ½) log(z + h) - (z + h) + log √(2π).
        Real[] log = logSeries(z.log(), z, terms);
        for (int k = 0; k < terms; k++) {
            taylor[k] = taylor[k].plus(z.minus(Real.of(0.5)).times(log[k])).plus(k == 0 ? LOG_ROOT_TWO_PI : log[k - 1]);
        }
        taylor[0] = taylor[0].minus(z).minus(product.log());
        taylor[1] = taylor[1].minus(Real.ONE);

        for (int j = 0; j < STIRLING.size(); j++) {
            Real term = STIRLING.get(j).over(z.pow(2 * j + 1));
            for (int k = 0; k < terms; k++) {
                taylor[k] = taylor[k].plus(term);
                term = term.times(2 * j + 1 + k).over(z.times(-(k + 1)));
            }
        }
        return taylor;
    }

    /** The series of log(1 + h / z), plus a constant. */
    private static Real[] logSeries(Real constant, Real z, int terms) {
        Real[] series = new Real[terms];
        series[0] = constant;
        Real power = Real.of(-1);
        for (int k = 1; k < terms; k++) {
            power = power.over(z.times(-1));
            series[k] = power.over(k);
        }
        return series;
    }
}
