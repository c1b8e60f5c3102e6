package org.chancepack.logconcave;

import static org.chancepack.logconcave.Allowance.assertAtMost;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chancepack.special.Normal;

/** Beyond the paper: the inequalities behind the bound for any distribution, each on sizes whose outcomes are listed. */
class AnyDistributionProperties extends Claims {
    /** The rounding of a few hundred terms of at most 1. */
    private static final double ROUNDING = 1e-13;

    private record Listed(double[] outcomes, double[] chances) {
        static Listed draw(Random random) {
            int count = random.nextInt(1, 5);
            double scale = logUniform(random, 0.1, 10);
            double[] weights =
                    random.doubles(count).map(u -> Math.pow(u, 4) + 1e-9).toArray();
            double total = DoubleStream.of(weights).sum();
            return new Listed(
                    random.doubles(count).map(u -> scale * u * u).toArray(),
                    DoubleStream.of(weights).map(w -> w / total).toArray());
        }

        double expect(DoubleUnaryOperator function) {
            return IntStream.range(0, chances.length)
                    .mapToDouble(k -> chances[k] * function.applyAsDouble(outcomes[k]))
                    .sum();
        }

        double cdf(double room) {
            return expect(x -> x <= room ? 1 : 0);
        }

        double load(double rate) {
            return -Math.log(expect(x -> Math.exp(-rate * x))) / rate;
        }
    }

    @Property
    void aTangentOverTheChosenSizesAndALoadForEachOtherBoundTheChance(@ForAll Random random) {
        Listed chosen = Listed.draw(random);
        Listed a = Listed.draw(random);
        Listed b = Listed.draw(random);
        double rate = logUniform(random, 0.01, 20);
        double room = random.nextDouble(0, 2) * (a.load(rate) + b.load(rate) + chosen.load(rate));
        double height = DoubleStream.of(chosen.outcomes)
                .map(w -> Math.log(chosen.cdf(w)) - rate * w)
                .max()
                .orElseThrow();

        double bound = Math.exp(height + rate * (room - a.load(rate) - b.load(rate)));

        assertAtMost(bound + ROUNDING, a.expect(x -> b.expect(y -> chosen.cdf(room - x - y))));
        cover("the bound is under 1", bound < 1, true);
    }

    @Property
    void aLoadFallsAsItsRateRisesFromTheMean(@ForAll Random random) {
        Listed size = Listed.draw(random);
        double rate = logUniform(random, 0.1, 10);

        assertAtMost(size.load(rate) + ROUNDING, size.load(rate * random.nextDouble(1, 3)));
        assertAtMost(size.expect(x -> x) + ROUNDING, size.load(rate));
    }

    @Property
    void twoOutcomesHaveTheLeastLoadForAMeanAndAVariance(@ForAll Random random) {
        Listed size = Listed.draw(random);
        double mean = size.expect(x -> x);
        double variance = size.expect(x -> (x - mean) * (x - mean));
        double ratio = variance / mean / mean;
        Listed extreme =
                new Listed(new double[] {0, mean * (1 + ratio)}, new double[] {ratio / (1 + ratio), 1 / (1 + ratio)});
        double rate = logUniform(random, 0.1, 10);

        assertAtMost(size.load(rate) + ROUNDING, extreme.load(rate));
        if (rate * mean <= 1) {
            assertAtMost(extreme.load(rate) + ROUNDING, mean - rate * variance * (0.5 + 0.22 * rate * mean));
        }
        cover("the rate is low", rate * mean <= 1, true, false);
    }

    @Property
    void aQuarterOfTheBendKeepsABrokenLineOverItsShifts(@ForAll Random random) {
        double[] heights = random.doubles(6).sorted().toArray();
        IntToDoubleFunction height = i -> heights[Math.max(0, Math.min(heights.length - 1, i))];
        IntToDoubleFunction bend = i ->
                Math.max(0, 2 * height.applyAsDouble(i) - height.applyAsDouble(i - 1) - height.applyAsDouble(i + 1));
        IntToDoubleFunction lifted = i -> height.applyAsDouble(i)
                + IntStream.of(i - 1, i, i + 1).mapToDouble(bend).max().orElseThrow() / 4;
        Listed size = Listed.draw(random);
        double room = random.nextDouble(0, 8);

        double truth = size.expect(x -> line(height, room - x));

        assertAtMost(line(i -> size.expect(x -> line(lifted, i - x)), room) + ROUNDING, truth);
        cover("the lift is needed", truth > line(i -> size.expect(x -> line(height, i - x)), room) + ROUNDING, true);
    }

    private static double line(IntToDoubleFunction height, double place) {
        int left = (int) Math.floor(place);
        return (left + 1 - place) * height.applyAsDouble(left) + (place - left) * height.applyAsDouble(left + 1);
    }

    @Property
    void aChordOfTheExponentialIsOverItByAKnownFactor(@ForAll Random random) {
        double rise = logUniform(random, 1e-3, 20);
        double place = random.nextDouble();

        assertAtMost(rise * rise / 8 + ROUNDING, Math.log1p(place * Math.expm1(rise)) - rise * place);
    }

    /** Two fair coins with a common factor both fall heads with the chance ¼ + asin(ρ) / 2π (Sheppard 1899). */
    @Property(tries = 300)
    void theTrapezoidRuleOverTheFactorHasAKnownRelativeError(@ForAll Random random) {
        double correlation = random.nextDouble(0.001, 0.995);
        double widths = random.nextDouble(0.8, 2.5);
        double step = widths * Math.sqrt((1 - correlation) / (1 + correlation));
        double sum = 0;
        for (double z = -10 - step * random.nextDouble(); z < 10; z += step) {
            double heads = Normal.cdf(-z * Math.sqrt(correlation / (1 - correlation)));
            sum += step * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI) * heads * heads;
        }

        double error = Math.abs(sum / (0.25 + Math.asin(correlation) / (2 * Math.PI)) - 1);

        assertAtMost(2.1 * Math.exp(-2 * Math.PI * Math.PI / (widths * widths)) + 10 * ROUNDING, error);
    }
}
