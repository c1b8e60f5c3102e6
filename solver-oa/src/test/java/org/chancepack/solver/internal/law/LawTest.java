package org.chancepack.solver.internal.law;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.DoubleStream;
import org.chancepack.solver.internal.numeric.Margins;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What a law states in closed form agrees with its own quantiles. */
class LawTest {
    static List<Law> continuous() {
        return List.of(
                RangeLaw.pert(2, 3, 11),
                RangeLaw.pert(2, 11, 11),
                RangeLaw.triangular(2, 3, 11),
                RangeLaw.triangular(2, 2, 11),
                RangeLaw.uniform(2, 11),
                LognormalLaw.of(7, 3),
                LognormalLaw.ofPercentiles(7, 12),
                LognormalLaw.ofPercentiles(6, 7, 12),
                LognormalLaw.ofPercentiles(6.99998, 7, 7.00005),
                GammaLaw.of(7, 3),
                GammaLaw.ofScale(3, 7),
                GammaLaw.ofScale(0.3, 7));
    }

    /** The trapezoid rule errs by step² / 12 of the jump in the slope, where the halves of a lognormal size meet. */
    @ParameterizedTest
    @MethodSource("continuous")
    void theMomentsAreThoseOfTheQuantiles(Law law) {
        double step = 1.0 / 256;
        double mean = 0;
        double variance = 0;
        for (double score = -10; score <= 10; score += step) {
            double deviation = law.at(score) - law.meanExcess();
            mean += step * Factor.density(score) * deviation;
            variance += step * Factor.density(score) * deviation * deviation;
        }

        assertEquals(0, mean / Math.sqrt(law.variance()), step * step);
        assertEquals(1, variance / law.variance(), step * step);
        assertEquals(1, Moments.of(law, Factor.NONE, Double.MAX_VALUE).variance() / law.variance(), Margins.QUADRATURE);
    }

    @ParameterizedTest
    @MethodSource("continuous")
    void theScoreUndoesTheQuantile(Law law) {
        for (double score = -4; score <= 4; score += 0.3) assertEquals(score, law.score(law.at(score)), Margins.MOMENT);
    }

    @ParameterizedTest
    @CsvSource({"0.3, 0", "7, 0", "900, 0", "12, 0.25", "4000, 0.9"})
    void aCountHasTheMomentsOfItsFamily(double load, double success) {
        DiscreteLaw law = success == 0 ? DiscreteLaw.poisson(load) : DiscreteLaw.binomial(load, success);
        double mean = success == 0 ? load : load * success;

        assertEquals(1, law.mean() / mean, 1e-13);
        assertEquals(1, law.variance() / (mean * (1 - success)), 1e-13);
        assertEquals(1, DoubleStream.of(law.masses(Factor.of(0.5, 1))).sum(), 1e-13);
    }
}
