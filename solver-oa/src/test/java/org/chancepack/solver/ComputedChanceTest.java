package org.chancepack.solver;

import static org.chancepack.solver.reference.PreciseSums.real;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.solver.reference.PreciseSums;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A computed chance lies within its stated error of closed forms and of quadratures in Apfloat, and that error is small. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class ComputedChanceTest {
    private static Selection all(double capacity, double correlation, List<Size> sizes) {
        Problem.Builder builder = Problem.builder()
                .probability(0.9)
                .resource("r", capacity, Distribution.estimates().withCorrelation(correlation));
        for (int j = 0; j < sizes.size(); j++) builder.item("" + j, 1, sizes.get(j));
        Problem problem = builder.build();
        return problem.evaluate(problem.items().stream().map(Item::name).toList());
    }

    /** The references are good to 1e-11 of the chance, or to 1e-15. */
    private static void assertOverflow(double truth, Selection plan) {
        double slack = 1e-11 * truth + 1e-15;
        double most = plan.resources().get(0).overflowProbability();
        String found = truth + " against " + most + " - " + plan.probabilityError();
        assertTrue(truth <= most + slack && truth >= most - plan.probabilityError() - slack, found);
        assertTrue(plan.probabilityError() <= 1e-6, found);
        assertTrue(truth < 1e-9 || plan.probabilityError() <= 5e-4 * truth, found);
    }

    @Property(tries = 60, seed = "1")
    void gammaSizesOfOneScaleAddUpToAGammaSize(@ForAll Random random) {
        double scale = Math.pow(10, random.nextDouble(-3, 3));
        double[] shapes = random.doubles(random.nextInt(1, random.nextInt(5) == 0 ? 100 : 8), -1, 2)
                .map(x -> Math.pow(10, x))
                .toArray();
        double shape = DoubleStream.of(shapes).sum();
        double x = Math.max(random.nextDouble() * shape, shape + random.nextDouble(-3, 8) * (Math.sqrt(shape) + 1));
        List<Size> sizes = DoubleStream.of(shapes)
                .mapToObj(a -> Size.gamma(a * scale, Math.sqrt(a) * scale))
                .toList();

        Selection plan = all(x * scale, 0, sizes);

        double overflow = RegularizedGamma.Q.value(shape, x);
        assertOverflow(overflow, plan);
        ResourceUse use = plan.resources().get(0);
        assertEquals(0.9, RegularizedGamma.P.value(shape, use.needed() / scale), 1e-6);
        double overrun = scale * (shape * RegularizedGamma.Q.value(shape + 1, x) / overflow - x);
        if (overflow > 1e-9) assertEquals(overrun, use.expectedOverrun(), 1e-3 * overrun);
    }

    /** Inclusion and exclusion give the volume of the part of a box that lies over a plane. */
    @Property(tries = 150, seed = "2")
    void uniformSizesCutACornerOffABox(@ForAll Random random) {
        int[] widths = random.ints(random.nextInt(1, 9), 1, 40)
                .map(width -> random.nextInt(12) == 0 ? width * 1_000_000 : width)
                .toArray();
        BigDecimal most = BigDecimal.valueOf(IntStream.of(widths).asLongStream().sum());
        BigDecimal depth = most.multiply(BigDecimal.valueOf(Math.pow(random.nextDouble(), 2)), new MathContext(3))
                .setScale(4, RoundingMode.UP);
        BigDecimal corner = BigDecimal.ZERO;
        BigDecimal box = BigDecimal.ONE;
        for (int j = 0; j < widths.length; j++) box = box.multiply(BigDecimal.valueOf((j + 1L) * widths[j]));
        for (int subset = 0; subset < 1 << widths.length; subset++) {
            BigDecimal left = depth;
            for (int j = 0; j < widths.length; j++) {
                left = left.subtract(BigDecimal.valueOf((subset >> j & 1) * widths[j]));
            }
            BigDecimal term = left.max(BigDecimal.ZERO).pow(widths.length);
            corner = Integer.bitCount(subset) % 2 == 0 ? corner.add(term) : corner.subtract(term);
        }

        Selection plan = all(
                most.subtract(depth).doubleValue(),
                0,
                IntStream.of(widths).mapToObj(width -> Size.uniform(0, width)).toList());

        double truth = corner.divide(box, MathContext.DECIMAL64).doubleValue();
        assertOverflow(truth, plan);
    }

    /** Two scores are both positive with the chance ¼ + asin(ρ) / 2π (Sheppard 1899), and three with ⅛ + 3 asin(ρ) / 4π. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-6, 0.3, 0.9, 0.999999, 1})
    void correlatedCoinsFollowSheppardsFormula(double correlation) {
        Size coin = Size.discrete(List.of(0, 1), List.of(0.5, 0.5));
        double angle = Math.asin(correlation) / Math.PI;

        assertOverflow(0.25 + angle / 2, all(1, correlation, List.of(coin, coin)));
        assertOverflow(0.125 + 0.75 * angle, all(2.5, correlation, List.of(coin, coin, coin)));
    }

    /** Turning every score round turns each symmetric size round, so the total is as often over its mean as under it. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.05, 0.5, 0.99, 1})
    void symmetricSizesFitTheirMeanHalfOfTheTime(double correlation) {
        assertOverflow(
                0.5,
                all(31.5, correlation, List.of(Size.pert(2, 10, 18), Size.triangular(5, 6, 7), Size.uniform(0, 31))));
    }

    @Test
    void inLockstepThePercentilesAddUp() {
        Selection plan = all(
                520 + 90 + 9,
                1,
                List.of(Size.percentiles(340, 520), Size.percentiles(10, 50, 90), Size.uniform(0, 10)));

        assertOverflow(0.1, plan);
        assertEquals(619, plan.resources().get(0).needed(), 1e-3);
    }

    @ParameterizedTest
    @CsvSource({"0, 30", "0.3, 400", "0.9, 25"})
    void twoCorrelatedLognormalSizesAgreeWithApfloat(double correlation, double capacity) {
        Apfloat rho = real(correlation);
        Apfloat slope = ApfloatMath.sqrt(real(1).subtract(rho.multiply(rho)));
        PreciseSums.Lognormal first = PreciseSums.Lognormal.of(10, 8);
        PreciseSums.Lognormal second = PreciseSums.Lognormal.of(15, 6);
        Apfloat last = first.score(real(capacity));
        Apfloat[] points = DoubleStream.of(9, 6, 4, 2.5, 1.5, 0.8, 0.4, 0.15, 0.05, 0.015, 0)
                .mapToObj(back -> last.subtract(real(back)))
                .toArray(Apfloat[]::new);

        Apfloat over = PreciseSums.integral(
                        score -> {
                            Apfloat most = second.score(real(capacity).subtract(first.at(score)));
                            return PreciseSums.density(score)
                                    .multiply(PreciseSums.phi(
                                            rho.multiply(score).subtract(most).divide(slope)));
                        },
                        points)
                .add(PreciseSums.phi(last.negate()));

        assertOverflow(
                over.doubleValue(), all(capacity, correlation, List.of(Size.lognormal(10, 8), Size.lognormal(15, 6))));
    }

    private static Apfloat meanOverThirdOfTriangle(UnaryOperator<Apfloat> function) {
        return PreciseSums.integral(
                x -> (x.doubleValue() < 2
                                ? x.divide(real(8))
                                : real(8).subtract(x).divide(real(24)))
                        .multiply(function.apply(x.divide(real(3)))),
                real(0),
                real(2),
                real(8));
    }

    /** The PERT size is 10 + 20 Beta(1.5, 4.5), and the gamma size has the shape 2 and the scale 3. The beta size is sin² t. */
    @ParameterizedTest
    @ValueSource(doubles = {38, 90})
    void threeSizesOfDifferentKindsAgreeWithApfloat(double capacity) {
        UnaryOperator<Apfloat> beta =
                t -> ApfloatMath.pow(ApfloatMath.sin(t), 2).multiply(ApfloatMath.pow(ApfloatMath.cos(t), 8));
        Apfloat[] angles = {real(0), real(Math.PI / 4), real(Math.PI / 2)};
        // The gamma size exceeds 3(r - y) with the chance (1 + r - y) exp(y - r), so the triangular one, 3y, factors
        // out.
        Apfloat growth = meanOverThirdOfTriangle(ApfloatMath::exp);
        Apfloat tilt = meanOverThirdOfTriangle(y -> y.multiply(ApfloatMath.exp(y)));
        Apfloat over = PreciseSums.integral(
                        t -> {
                            Apfloat pert =
                                    ApfloatMath.pow(ApfloatMath.sin(t), 2).multiply(real(20));
                            Apfloat r = real(capacity - 10).subtract(pert).divide(real(3));
                            return beta.apply(t)
                                    .multiply(real(1).add(r).multiply(growth).subtract(tilt))
                                    .multiply(ApfloatMath.exp(r.negate()));
                        },
                        angles)
                .divide(PreciseSums.integral(beta, angles));
        assertOverflow(
                over.doubleValue(),
                all(
                        capacity,
                        0,
                        List.of(Size.pert(10, 12.5, 30), Size.triangular(0, 2, 8), Size.gamma(6, Math.sqrt(18)))));
    }

    @Test
    void discreteSizesAddAsDecimalsAndTheirChanceHasNoError() {
        Size size = Size.discrete(List.of(0.1, 0.2, 0.7), List.of(0.7, 0.2, 0.1));

        Selection plan = all(0.3, 0, List.of(size, Size.mean(0.1)));

        assertTrue(plan.isFeasible());
        assertEquals(List.of(0.9, 0.0), List.of(plan.probability(), plan.probabilityError()));
        assertEquals(0.3, plan.resources().get(0).needed());
        assertEquals(0.5, plan.resources().get(0).expectedOverrun(), 1e-15);
    }

    /** The sums are listed in two groups, and in each of them one rare outcome alone is over the capacity. */
    @Test
    void bothGroupsOfDiscreteSizesCountWhatOverflowsByItself() {
        List<Size> sizes = IntStream.range(0, 14)
                .mapToObj(j -> Size.discrete(List.of(0, 1 << j, 1 << 15), List.of(0.5, 0.49, 0.01)))
                .toList();

        assertOverflow(1 - Math.pow(0.99, 14), all(1 << 14, 0, sizes));
    }

    /** Sixty sizes with distinct outcomes have too many sums to list. Each is all but a coin, so the sum is binomial. */
    @Test
    void manyDiscreteSizesAgreeWithTheBinomialTail() {
        Random random = new Random(1);
        List<Size> sizes = IntStream.range(0, 60)
                .mapToObj(j -> Size.discrete(List.of(0, 1000 + random.nextInt(1_000_000) / 1e6), List.of(0.7, 0.3)))
                .toList();

        assertOverflow(RegularizedBeta.value(0.3, 23, 38), all(22_500, 0, sizes));
    }

    @Test
    void aSelectionWithinItsErrorOfTheRequirementIsNotAcceptedAndNotRuledOut() {
        Problem problem = Problem.builder()
                .probability(0.5)
                .resource("r", 20, Distribution.estimates())
                .item("a", 3, Size.pert(2, 10, 18))
                .item("b", 2, Size.uniform(5, 15))
                .build();

        Result result = Solver.standard().solve(problem);

        assertFalse(problem.evaluate(List.of("a", "b")).isFeasible());
        assertEquals(
                List.of(Status.FEASIBLE, true, 3.0, 5.0),
                List.of(
                        result.status(),
                        result.isTooCloseToCall(),
                        result.selection().orElseThrow().value(),
                        result.bound()));
    }

    /** Two lognormal sizes have the covariance m m′ (exp(ρ σ σ′) - 1). */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.4, 0.99, 1})
    void theDeviationOfASumIncludesItsCovariances(double correlation) {
        double sigmas = Math.sqrt(Math.log1p(0.8 * 0.8) * Math.log1p(0.4 * 0.4));
        double variance = 8 * 8 + 6 * 6 + 2 * 10 * 15 * Math.expm1(correlation * sigmas);

        ResourceUse use = all(30, correlation, List.of(Size.lognormal(10, 8), Size.lognormal(15, 6)))
                .resources()
                .get(0);

        assertEquals(Math.sqrt(variance), use.sd(), Margins.MOMENT * use.sd());
        assertEquals(1 - use.overflowProbability(), use.total().cdf(30), 1e-3, "good for a chart");
    }

    /** Three coins show two heads or more half of the time, and Sheppard's formula says how often they show three. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, 0.9, 0.999999, 1})
    void theOverrunOfCorrelatedCoinsFollowsFromIt(double correlation) {
        Size coin = Size.discrete(List.of(0, 1), List.of(0.5, 0.5));
        double three = 0.125 + 0.75 * Math.asin(correlation) / Math.PI;

        ResourceUse use =
                all(1.5, correlation, List.of(coin, coin, coin)).resources().get(0);

        assertEquals(0.5 + 2 * three, use.expectedOverrun(), 1e-3 * use.expectedOverrun());
    }

    @Test
    void aSimulationAddsDiscreteSizesAsDecimals() {
        Selection plan = all(
                0.3,
                0,
                List.of(
                        Size.discrete(List.of(0, 0.1), List.of(0.5, 0.5)),
                        Size.discrete(List.of(0, 0.2), List.of(0.5, 0.5))));

        assertEquals(1, Solver.standard().simulate(plan, 100, 1).probability());
    }

    @Test
    void andSeesAnExcessThatNoDoubleHolds() {
        Size size = Size.discrete(List.of(0, new BigDecimal("1.00000000000000000001")), List.of(1e-9, 1 - 1e-9));

        assertEquals(
                0, Solver.standard().simulate(all(1, 0, List.of(size)), 100, 1).probability());
    }
}
