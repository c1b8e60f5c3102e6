package org.chancepack.logconcave;

import static org.chancepack.logconcave.Allowance.assertAtMost;
import static org.chancepack.logconcave.Allowance.assertRelative;
import static org.chancepack.logconcave.Allowance.assertWithin;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.hipparchus.random.RandomDataGenerator;

/** The model itself, by simulation with Hipparchus's samplers, which share nothing with the curves. */
class ModelProperties extends Claims {
    private static final int DRAWS = 10_000;

    /**
     * By the Dvoretzky-Kiefer-Wolfowitz inequality, an empirical distribution function strays this far from the true one,
     * anywhere, with a chance under 1e-9. By Hoeffding's, so does a single frequency.
     */
    private static final double SAMPLING_ERROR = Math.sqrt(Math.log(2 / 1e-9) / (2 * DRAWS));

    @Property(tries = 3)
    void sumsOfSizesFollowTheStatedDistribution(@ForAll Random random) {
        for (Family family : Family.values()) {
            Sizes sizes = Sizes.draw(family, random);
            double[] loads = {sizes.drawLoad(), sizes.drawLoad(), sizes.drawLoad()};
            double[] totals = DoubleStream.generate(
                            () -> Arrays.stream(loads).map(sizes::sample).sum())
                    .limit(DRAWS)
                    .sorted()
                    .toArray();
            for (int rank = DRAWS / 100; rank < DRAWS; rank += DRAWS / 20) {
                double capacity = Math.max(0, totals[rank]);
                long fits =
                        Arrays.stream(totals).filter(total -> total <= capacity).count();
                assertWithin(
                        SAMPLING_ERROR,
                        sizes.chance(capacity, Arrays.stream(loads).sum()),
                        (double) fits / DRAWS);
            }
        }
    }

    /**
     * Two totals with a common part are increasing functions of independent variables, and so associated (section 2.1).
     * Without a common part the product is exact, and with a dominant one it is far too low.
     */
    @Property(tries = 2)
    void productBoundsTheJointProbabilityOfAssociatedResources(@ForAll Random random) {
        for (Family family : Family.values()) {
            Sizes sizes = Sizes.draw(family, random);
            double own = sizes.drawLoad();
            assertWithin(SAMPLING_ERROR, 0, sizes.jointLessProduct(0, own));
            assertAtMost(sizes.jointLessProduct(sizes.drawLoad(), own), -SAMPLING_ERROR);
            assertAtMost(sizes.jointLessProduct(8 * own, own), SAMPLING_ERROR);
        }
    }

    /** When one total is high just as the other is low, they are not associated, and the product promises too much. */
    @Property(tries = 1)
    void productFailsForOpposedResources(@ForAll long seed) {
        RandomDataGenerator sampler = new RandomDataGenerator(seed);
        long fits = DoubleStream.generate(() -> sampler.nextNormal(100, 10))
                .limit(DRAWS)
                .filter(total -> total <= 105 && 200 - total <= 105)
                .count();
        double product = Math.exp(-2 * RiskCurve.normal(105, 1).risk(100));
        assertAtMost(product - SAMPLING_ERROR, (double) fits / DRAWS);
    }

    /** Section 3.4 prints the variance as np². The curve's own, summed from its F, is np(1 − p). */
    @Property(tries = 100)
    void binomialVarianceIsNotAsPrinted(@ForAll Random random) {
        int n = random.nextInt(1, 40);
        double p = random.nextDouble(0.01, 0.4);
        double secondMoment = 0;
        for (int c = 0; c < n; c++) {
            secondMoment -= (2 * c + 1) * Math.expm1(-RiskCurve.binomial(c, p).risk(n));
        }
        assertRelative(Allowance.FIRST, n * p * (1 - p) + n * p * n * p, secondMoment);
    }

    /** The sizes of one resource, whose capacity is still open. */
    private record Sizes(Family family, double parameter, RandomDataGenerator sampler) {
        static Sizes draw(Family family, Random random) {
            double parameter = family == Family.BINOMIAL ? random.nextDouble(0.1, 0.9) : logUniform(random, 0.02, 2);
            return new Sizes(family, parameter, new RandomDataGenerator(random.nextLong()));
        }

        double drawLoad() {
            return family == Family.BINOMIAL ? sampler.nextInt(2, 6) : sampler.nextUniform(0.5, 12);
        }

        double sample(double load) {
            if (load == 0) return 0;
            return switch (family) {
                case GAMMA -> sampler.nextGamma(load, parameter);
                case NORMAL -> sampler.nextNormal(load, Math.sqrt(parameter * load));
                case POISSON -> sampler.nextPoisson(load);
                case BINOMIAL -> sampler.nextDeviate(new BinomialDistribution((int) load, parameter));
            };
        }

        double chance(double capacity, double load) {
            return Math.exp(-new Resource(family, capacity, parameter).curve().risk(load));
        }

        /** For two totals whose capacity is their mean: how often both fit, less the product of their chances. */
        double jointLessProduct(double common, double own) {
            double capacity = (common + own) * new Resource(family, 0, parameter).meanPerLoad();
            int fits = 0;
            for (int draw = 0; draw < DRAWS; draw++) {
                double shared = sample(common);
                if (shared + sample(own) <= capacity && shared + sample(own) <= capacity) fits++;
            }
            return (double) fits / DRAWS - Math.pow(chance(capacity, common + own), 2);
        }
    }
}
