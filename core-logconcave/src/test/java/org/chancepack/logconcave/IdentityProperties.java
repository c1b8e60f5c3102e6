package org.chancepack.logconcave;

import static org.chancepack.logconcave.Allowance.assertWithin;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;

/** The identities of sections 3.3 and 3.4, which make the discrete families continuous, against sums in 40 digits. */
@StatisticsReport(onFailureOnly = true)
class IdentityProperties extends Claims {
    private static final MathContext DIGITS = new MathContext(40);
    private static final int MOST_COUNT = 2000;

    /** A distribution's terms up to a count and beyond it, in a common scale. Each sum has only positive terms. */
    private record Split(BigDecimal within, BigDecimal beyond) {
        /** The ratio gives term k over term k − 1. It must fall as k grows. */
        static Split of(int count, Function<Integer, BigDecimal> ratio) {
            BigDecimal term = BigDecimal.ONE;
            BigDecimal within = term;
            BigDecimal beyond = BigDecimal.ZERO;
            for (int k = 1; term.compareTo(beyond.scaleByPowerOfTen(-DIGITS.getPrecision())) > 0; k++) {
                term = term.multiply(ratio.apply(k), DIGITS);
                if (k <= count) within = within.add(term, DIGITS);
                else beyond = beyond.add(term, DIGITS);
            }
            return new Split(within, beyond);
        }

        static Split poisson(int count, double mean) {
            BigDecimal exactMean = new BigDecimal(mean, DIGITS);
            return of(count, k -> exactMean.divide(BigDecimal.valueOf(k), DIGITS));
        }

        static Split binomial(Resource resource, long trials) {
            BigDecimal p = new BigDecimal(resource.parameter());
            BigDecimal odds = p.divide(BigDecimal.ONE.subtract(p), DIGITS);
            return of(
                    (int) resource.capacity(),
                    k -> odds.multiply(BigDecimal.valueOf(trials - k + 1)).divide(BigDecimal.valueOf(k), DIGITS));
        }

        /** −ln(within / total), which is ln(1 + odds). */
        double risk() {
            if (beyond.signum() == 0) return 0;
            Apfloat odds = new Apfloat(beyond.divide(within, DIGITS), DIGITS.getPrecision());
            return (odds.scale() < -20 ? odds : ApfloatMath.log(odds.add(Apfloat.ONE))).doubleValue();
        }
    }

    @Property(tries = 300)
    void upperGammaIsThePoissonSum(@ForAll Random random) {
        Resource resource = new Resource(Family.POISSON, logUniform(random, 0.1, MOST_COUNT), 0);
        double mean = drawLoad(resource, random);
        assertRisk(Split.poisson((int) resource.capacity(), mean), resource, mean);
    }

    /** The same identity read from the other tail gives the gamma curve at whole shapes. */
    @Property(tries = 300)
    void lowerGammaIsThePoissonTail(@ForAll Random random) {
        double x = logUniform(random, 1e-3, MOST_COUNT);
        double scale = Math.scalb(1.0, random.nextInt(-20, 20));
        Resource resource = new Resource(Family.GAMMA, x * scale, scale);
        int shape = (int) Math.ceil(drawLoad(resource, random));
        Split split = Split.poisson(shape - 1, x);
        assertRisk(new Split(split.beyond(), split.within()), resource, shape);
    }

    @Property(tries = 300)
    void jIsTheBinomialSum(@ForAll Random random) {
        Resource resource =
                new Resource(Family.BINOMIAL, logUniform(random, 0.1, MOST_COUNT), Resource.drawProbability(random));
        long trials = random.nextInt(10) == 0
                ? random.nextLong(1 + (long) resource.onset())
                : (long) Math.ceil(drawLoad(resource, random));
        cover("trials within the capacity", trials <= resource.onset(), true, false);
        assertRisk(Split.binomial(resource, trials), resource, trials);
    }

    /** Beyond 2⁵³ trials, the trials less the capacity is no longer a double. */
    @Property(tries = 100)
    void jIsTheBinomialSumBeyondTheWholeDoubles(@ForAll Random random) {
        int capacity = random.nextInt(100, MOST_COUNT);
        Resource resource = new Resource(Family.BINOMIAL, capacity, capacity / logUniform(random, 5e16, 5e17));
        long trials = (long) drawLoad(resource, random);
        assertRisk(Split.binomial(resource, trials), resource, trials);
    }

    /** A load whose mean is small enough to sum up to. */
    private static double drawLoad(Resource resource, Random random) {
        return resource.loadAtScore(random.nextBoolean() ? random.nextDouble(-3, 6) : random.nextDouble(-38, 60));
    }

    private static void assertRisk(Split exact, Resource resource, double load) {
        double risk = exact.risk();
        cover("risk", risk < 1e-16 ? "tiny" : risk > 37 ? "large" : "ordinary", "tiny", "ordinary", "large");
        assertWithin(Allowance.onValue(risk), risk, resource.curve().risk(load));
    }
}
