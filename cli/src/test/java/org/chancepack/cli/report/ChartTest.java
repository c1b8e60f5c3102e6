package org.chancepack.cli.report;

import static org.chancepack.cli.report.Pages.all;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.chancepack.formats.internal.input.Input;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.ResourceUse;
import org.chancepack.solver.Result;
import org.chancepack.solver.Size;
import org.chancepack.solver.Solver;
import org.junit.jupiter.api.Test;

class ChartTest {
    private static ResourceUse use(Distribution sizes, double capacity, Size size) {
        return Pages.problem(0.5)
                .resource("r", capacity, sizes)
                .item("A", 1, size)
                .build()
                .evaluate(List.of("A"))
                .resources()
                .get(0);
    }

    private static String chart(Distribution sizes, double capacity, Size size) {
        return UseChart.of(use(sizes, capacity, size), "title").toString();
    }

    private static List<Double> numbers(String svg, String pattern) {
        return all(svg, pattern).stream().map(Double::valueOf).toList();
    }

    private static List<Double> heights(String svg, String kind) {
        return numbers(svg, "<rect class=\"" + kind + "\"[^>]* height=\"(.*?)\"");
    }

    /** Returns the area of a closed path, by the shoelace formula. */
    private static double area(String svg, String kind) {
        List<Double> xy =
                numbers(all(svg, "<path class=\"" + kind + "\" d=\"(.*?)\"").get(0), "([-.\\d]+)");
        double twice = 0;
        for (int i = 0; i < xy.size(); i += 2) {
            int next = (i + 2) % xy.size();
            twice += xy.get(i) * xy.get(next + 1) - xy.get(next) * xy.get(i + 1);
        }
        return Math.abs(twice) / 2;
    }

    @Test
    void barsStandAsHighAsTheirChances() {
        // 1 : 4 : 6 : 4 : 1, and a count that equals the capacity fits.
        String coins = chart(Distribution.binomial(0.5), 2, Size.trials(4));
        assertEquals(List.of(15.33, 61.33, 92.0), heights(coins, "fits"));
        assertEquals(List.of(61.33, 15.33), heights(coins, "overflows"));
        // 9 : 6 : 1
        assertEquals(
                List.of(92.0, 61.33, 10.22), heights(chart(Distribution.binomial(0.25), 2, Size.trials(2)), "fits"));
        // 1 : 2 : 2 : 4/3
        assertEquals(
                List.of(46.0, 92.0, 92.0, 61.33), heights(chart(Distribution.poisson(), 3.9, Size.mean(2)), "fits"));
    }

    @Test
    void theDarkShareOfACurveIsTheChanceOfOverflow() {
        assertDarkShare(0.158655, chart(Distribution.normal(), 12, Size.meanAndSd(10, 2)));
        assertDarkShare(0.158655, chart(Distribution.proportionalNormal(1e-9), 1.001e-3, Size.mean(1e-3)));
        assertDarkShare(0.158655, chart(Distribution.poisson(), 1e10 + 1e5, Size.mean(1e10)));
        // A normal of the same mean and deviation would give a half.
        assertDarkShare(3 * Math.exp(-2), chart(Distribution.gamma(5), 10, Size.shape(2)));
        assertDarkShare(0.25, chart(Distribution.estimates(), 5, Size.triangular(0, 0, 10)));
    }

    @Test
    void aLumpyTotalIsAHistogramThatPartsAtTheCapacity() {
        String past = chart(Distribution.scenarios(), 20.1, Size.scenarios(1, 20.1, 20.1, 20.1, 20.1, 20.2, 20.2, 40));
        assertEquals(List.of(23.0, 92.0), heights(past, "fits"));
        assertEquals(List.of(46.0, 23.0), heights(past, "overflows"));
        String risk = chart(Distribution.estimates(), 50, Size.discrete(List.of(0, 70), List.of(0.8, 0.2)));
        assertEquals(List.of(92.0), heights(risk, "fits"));
        assertEquals(List.of(23.0), heights(risk, "overflows"));
    }

    /** The picture leaves out the far tails, which hold 0.4 % of a gamma of shape 2. */
    private static void assertDarkShare(double chance, String svg) {
        assertEquals(chance, area(svg, "overflows") / (area(svg, "overflows") + area(svg, "fits")), 0.004);
    }

    @Test
    void aFixedSizeFillsItsShareOfTheGauge() {
        List<Double> widths = numbers(chart(Distribution.fixed(), 12, Size.mean(3)), "<rect[^>]* width=\"(.*?)%");
        assertEquals(List.of(92.59, 23.15), widths);
    }

    @Test
    void thePlanSitsAtTheEndOfItsStep() {
        String page = Pages.page(Pages.roadmap(), 0, Pages.AMPLE);
        String plan = all(page, "class=\"here\" cx=\"(.*?)\" r=").get(0).replace("%\" cy=\"", " ");
        assertTrue(all(page, "class=\"steps\" d=\"(.*?)\"").get(0).contains("L" + plan + "L"));
        // ln(0.9574 / 0.0426) / ln(99)
        assertEquals(67.7, Double.parseDouble(plan.split(" ")[0]), 0.05);
    }

    @Test
    void aFrontierThatIsCutShortStillPassesThroughThePlan() {
        Input input = Pages.input(Pages.many(500));
        Result result = Solver.standard().solve(input.problem());
        // The frontier comes last and takes the most solves, so a stop half way through the page falls in it.
        AtomicInteger looks = new AtomicInteger();
        Pages.page(
                input, result, null, Solver.standard().withStopSignal(() -> looks.incrementAndGet() < 0), Pages.AMPLE);
        Solver halfWay = Solver.standard().withStopSignal(() -> looks.addAndGet(-2) < 0);
        String page = Pages.page(input, result, null, halfWay, Pages.AMPLE);
        String plan = all(page, "class=\"here\" cx=\"(.*?)\" r=").get(0).replace("%\" cy=\"", " ");
        assertTrue(all(page, "class=\"steps open\" d=\"(.*?)\"").get(0).contains("L" + plan + "L"));
    }

    @Test
    void ticksAreRoundAtAnyMagnitude() {
        assertEquals(List.of(0.0, 5.0, 10.0), Axis.around(0, 12).ticks(6));
        assertEquals(List.of(1e-6, 2e-6, 3e-6, 4e-6), Axis.around(1e-6, 4e-6).ticks(6));
        assertEquals(
                List.of(-1e308, 0.0, 1e308),
                Axis.around(-Double.MAX_VALUE, Double.MAX_VALUE).ticks(6));
    }

    @Test
    void figuresAreGroupedOnlyBeforeThePoint() {
        assertEquals("3420", Figures.exact(3420));
        assertEquals("−1,234,567.123456", Figures.exact(-1234567.123456));
        Problem pair =
                Problem.builder().probability(0.9).item("a", 0.3).item("b", 0.1).build();
        assertEquals(
                "+0.2", Values.of(Pages.input(pair)).change(pair.evaluate(List.of("a")), pair.evaluate(List.of("b"))));
    }
}
