package org.chancepack.cli.report;

import static org.chancepack.cli.report.Pages.AMPLE;
import static org.chancepack.cli.report.Pages.assertOmits;
import static org.chancepack.cli.report.Pages.assertSays;
import static org.chancepack.cli.report.Pages.input;
import static org.chancepack.cli.report.Pages.page;
import static org.chancepack.cli.report.Pages.problem;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.chancepack.cli.text.Sense;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Size;
import org.junit.jupiter.api.Test;

/** How the page rounds values, and adds them up. */
class ValuesTest {
    private static Problem.Builder budget(double capacity) {
        return problem(0.9).resource("cost", capacity, Distribution.normal());
    }

    @Test
    void valuesAreRoundedAlikeButNoDifferenceReadsAsNone() {
        Problem problem = budget(28)
                .item("A", 955.0917, Size.meanAndSd(10, 3))
                .item("B", 700, Size.meanAndSd(10, 4))
                .item("C", 699.9968, Size.meanAndSd(10, 4))
                .build();
        String page = page(input(problem), 2, AMPLE);
        assertSays(page, "decision", "is worth 1655.1,", "B | 700.0 |", "Total | 1655.1 | 20 ± 5 |", "are rounded");
        assertSays(page, "alternatives", "2 | 1655.1 | −0.0032 |");
        assertSays(page, "left-out", "C | 700.0 | 0.0032 |");
    }

    @Test
    void wholeDigitsAndShortValuesStay() {
        String large = page(budget(9).item("A", 1234567, Size.mean(1)).item("B", 0.25, Size.mean(1)));
        assertSays(large, "decision", "A | 1,234,567 |", "B | 0.25 |");
        String small = page(budget(9).item("A", 12.5, Size.mean(1)).item("B", 0.25, Size.mean(1)));
        assertSays(small, "decision", "A | 12.50 |", "Total | 12.75 | 2 |");
        assertOmits(small, "decision", "rounded");
    }

    @Test
    void aRoundedBoundStillHolds() {
        assertEquals(
                "It is proved that no plan is worth more than 100.1 (k€).",
                new Values(Sense.MAXIMIZE, "k€", 1).ceiling(100.01));
        assertEquals(
                "It is proved that no plan costs less than 100.0.", new Values(Sense.MINIMIZE, "", 1).ceiling(100.09));
        assertEquals(
                "It is proved that no plan costs less than 27.", new Values(Sense.ONLY_COSTS, "", 0).ceiling(-27.9));
    }

    @Test
    void theTotalsCountEveryCopyInEveryKnapsack() {
        Problem one = budget(30)
                .item("web", 3, Size.meanAndSd(10, 1))
                .copies("web", 7)
                .build();
        assertSays(page(input(one.withKnapsacks(3)), 0, AMPLE), "decision", "Total | 6 | 3 knapsacks | 18 | 60 |");
    }

    @Test
    void theFewestKnapsacksAreACostAndThoseAlikeAreShownOnce() {
        Problem one = budget(30)
                .item("web", 3, Size.meanAndSd(10, 1))
                .copies("web", 60)
                .build();
        String page = page(input(one.onFewestKnapsacks()), 0, AMPLE);
        assertSays(page, "decision", "Use 30 knapsacks. The plan costs 30,", "no acceptable plan costs less");
        assertSays(page, "knapsacks", "knapsack 1 to knapsack 30 | 30 | web ×2 | 67 % | 1 |");
        assertSays(page, "resources", "The risk is shared.", "cost in each of knapsack 1 to knapsack 30");
        assertSays(page, "averages", "promises a cost of 20,");
    }
}
