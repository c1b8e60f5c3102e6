package org.chancepack.solver.internal.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.chancepack.special.RegularizedBeta;
import org.chancepack.special.RegularizedGamma;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each sampler against its distribution function. */
class VariatesTest {
    private static final int DRAWS = 60_000;

    /** By the inequality of Dvoretzky, Kiefer and Wolfowitz, a true sampler is further off for one seed in 10,000. */
    private static final double ALLOWANCE = Math.sqrt(Math.log(2 / 1e-4) / (2 * DRAWS));

    private final Variates variates = new Variates(1);

    private static void assertFollows(DoubleSupplier sampler, DoubleUnaryOperator distribution) {
        double[] draws = DoubleStream.generate(sampler).limit(DRAWS).toArray();
        for (int k = 0; k < 12; k++) {
            double point = draws[k];
            int under = 0;
            for (double draw : draws) under += draw <= point ? 1 : 0;
            assertEquals(distribution.applyAsDouble(point), (double) under / DRAWS, ALLOWANCE);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1, 6})
    void gamma(double shape) {
        assertFollows(() -> variates.gamma(shape), x -> RegularizedGamma.p(shape, x));
    }

    @ParameterizedTest
    @ValueSource(doubles = {3, 25, 60})
    void poisson(double mean) {
        assertFollows(() -> variates.poisson(mean), k -> RegularizedGamma.q(k + 1, mean));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.6})
    void binomial(double p) {
        assertFollows(() -> variates.binomial(26, p), k -> RegularizedBeta.complement(p, k + 1, 26 - k));
    }
}
