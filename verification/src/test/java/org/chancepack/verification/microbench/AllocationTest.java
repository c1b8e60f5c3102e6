package org.chancepack.verification.microbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.chancepack.special.GammaFunctions;
import org.chancepack.special.distribution.Distribution;
import org.chancepack.special.distribution.Distributions;
import org.junit.jupiter.api.Test;

/** JMH counts the bytes of the calls that it times. This counts those of all the others, with or without the compiler. */
class AllocationTest {
    private static final double[] SIZES = {1e-200, 1e-4, 0.3, 1, 7, 80.5, 1e5, 1e18};
    private static final double[] PROBABILITIES = {1e-300, 1e-9, 0.2, 0.5, 0.97};
    private static final int ROUNDS = 4;

    @Test
    void noMethodOfADistributionAllocates() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        for (double u : SIZES) {
            for (double v : SIZES) {
                Distribution[] members = members(u, v);
                // Loading a class or compiling a method may allocate on this thread, but not in every round.
                long least = Long.MAX_VALUE;
                for (int round = 0; round < ROUNDS && least > 0; round++) {
                    long before = threads.getCurrentThreadAllocatedBytes();
                    boolean unanswered = Double.isNaN(GammaFunctions.logBeta(u, v)
                            + GammaFunctions.logGamma(u)
                            + GammaFunctions.digamma(u)
                            + GammaFunctions.trigamma(u));
                    for (Distribution member : members) unanswered |= Double.isNaN(callEverything(member));
                    least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
                    assertFalse(unanswered);
                }
                assertEquals(0, least, "bytes at " + u + " and " + v);
            }
        }
    }

    private static Distribution[] members(double u, double v) {
        return new Distribution[] {
            Distributions.normal(u, v),
            Distributions.logNormal(Math.log(u), v),
            Distributions.gamma(u, v),
            Distributions.beta(u, v),
            Distributions.studentT(u),
            Distributions.f(u, v),
            Distributions.poisson(u),
            Distributions.binomial(Math.ceil(u), v / (1 + v)),
            Distributions.negativeBinomial(u, v / (1 + v)),
            Distributions.negativeBinomialOfMean(u, v)
        };
    }

    /** Each result goes into a maximum, which passes on a NaN but makes none from infinities. */
    private static double callEverything(Distribution d) {
        double most = 0;
        for (double p : PROBABILITIES) {
            double x = d.quantile(p);
            most = Math.max(most, Math.max(d.inverseSurvival(p), d.inverseSurvivalOfLog(-p)));
            most = Math.max(most, Math.max(d.cdf(x) + d.survival(x), d.logCdf(x) + d.logSurvival(x)));
            most = Math.max(most, Math.max(d.density(x), d.logDensity(x)));
            most = Math.max(most, d.logProbability(x, 1.001 * x) + d.logProbability(d.quantileOfLog(-1 / p), x));
        }
        return most;
    }
}
