package org.chancepack.cli.report;

import static org.chancepack.cli.report.Pages.AMPLE;
import static org.chancepack.cli.report.Pages.all;
import static org.chancepack.cli.report.Pages.assertOmits;
import static org.chancepack.cli.report.Pages.assertSays;
import static org.chancepack.cli.report.Pages.input;
import static org.chancepack.cli.report.Pages.page;
import static org.chancepack.cli.report.Pages.problem;
import static org.chancepack.cli.report.Pages.sections;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.chancepack.formats.internal.input.Input;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Result;
import org.chancepack.solver.Rule;
import org.chancepack.solver.Size;
import org.chancepack.solver.Solver;
import org.chancepack.solver.Status;
import org.junit.jupiter.api.Test;

class ReportTest {
    /** A fits with a chance of Φ(2) = 0.97725, B with Φ(1.5) = 0.93319, and the two with Φ(-1/√20) = 0.41153. */
    private static Problem.Builder pair(double probability) {
        return problem(probability)
                .resource("cost", 11, Distribution.normal())
                .item("A", 10, Size.meanAndSd(7, 2))
                .item("B", 7, Size.meanAndSd(5, 4));
    }

    /** Values that follow the sizes in several resources keep the first plans found from being the best. */
    private static Problem tangled() {
        Random random = new Random(1);
        Problem.Builder problem = problem(0.9);
        for (int r = 0; r < 4; r++) problem.resource("r" + r, 750, Distribution.gamma(1));
        for (int i = 0; i < 30; i++) {
            int[] means = random.ints(4, 1, 100).toArray();
            Size[] sizes = Arrays.stream(means).mapToObj(Size::mean).toArray(Size[]::new);
            problem.item("item " + i, Arrays.stream(means).sum() + random.nextInt(100), sizes);
        }
        return problem.build();
    }

    @Test
    void tellsTheRoadmapsStory() {
        String page = page(Pages.roadmap(), 3, AMPLE);
        assertEquals(
                List.of("decision", "resources", "frontier", "averages", "alternatives", "left-out", "assumptions"),
                sections(page));
        assertSays(
                page,
                "decision",
                "Choose 6 of the 12 items",
                "worth 3420",
                "95.74 %",
                "90 % required (assumed)",
                "Proved best",
                "Mobile app | 1250 | 760 ± 210 | 36 ± 9 | 0 |");
        assertSays(
                page,
                "resources",
                "greatest risk lies in cost",
                "3.98 %",
                "93 % of the plan's risk",
                "Use of racks: 3 against a capacity of 12. Chance of overflow: none.");
        assertSays(
                page,
                "frontier",
                "99 % would cost 180",
                "50 % would gain 430",
                "50 % | 3850 | +430 |",
                "90 % this plan | 3420 |",
                "99 % | 3240 | −180 |");
        assertSays(page, "averages", "promises 3930", "only 30.7 %", "Drops Mobile app");
        assertSays(page, "alternatives", "1 this plan | 3420 |", "2 | 3340 | −80 |", "3 | 3330 | −90 |");
        assertSays(
                page,
                "left-out",
                "Fraud scoring | 940 | 80 |",
                "\"Fraud scoring\" needs \"Data platform\"",
                "would displace Mobile app and Partner API",
                "cuts the chance of fitting to 71.3 %");
        assertSays(
                page,
                "assumptions",
                "independent",
                "this one was assumed",
                "play no part: notes",
                "\"Audit fixes\" must be chosen");
        assertFalse(page.contains("not proved") || page.contains("class=\"caveat\""));
    }

    @Test
    void namesTheFileButNotItsFolderAndPassesOnTheReadersNotes() {
        Input input = new Input(Path.of("secret", "a.csv"), pair(0.9).build(), false, List.of("Row 9 is a total."));
        String page = page(input, 0, AMPLE);
        assertTrue(page.contains("a.csv") && !page.contains("secret"));
        assertSays(page, "assumptions", "Row 9 is a total.");
        assertOmits(page, "assumptions", "assumed");
    }

    @Test
    void withNoTimeLeftItSolvesNothingAndSaysSo() {
        Problem problem = pair(0.9).build();
        Solver unused = Solver.standard().withStopSignal(() -> {
            throw new AssertionError("a solve was started");
        });
        String page = Pages.page(input(problem), Solver.standard().solve(problem), null, unused, Duration.ZERO);
        assertSays(page, "decision", "97.72 %", "Proved best");
        for (String section : List.of("frontier", "averages", "left-out")) assertSays(page, section, "Not worked out");
        assertSays(page, "left-out", "B | 7 |");
    }

    @Test
    void marksWhatASolverLeavesUnproved() {
        Problem problem = tangled();
        Solver hasty = Solver.standard().withGap(0.5);
        Result result = hasty.solve(problem);
        assertEquals(Status.FEASIBLE, result.status());
        String page = Pages.page(input(problem), result, hasty.rank(problem, 2), hasty, AMPLE);
        assertSays(
                page,
                "decision",
                "The best plan so far",
                "Not proved",
                "no plan is worth more than " + Figures.exact(result.bound()));
        assertOmits(page, "decision", "Proved best");
        assertSays(page, "frontier", "Cut short", "not proved");
        assertSays(page, "averages", "Not proved");
        assertSays(page, "alternatives", "Cut short", "not proved");
        assertSays(page, "left-out", "not proved");

        String later = Pages.page(input(problem), result, null, Solver.standard(), AMPLE);
        assertTrue(Solver.standard().solve(problem).bound()
                > result.selection().orElseThrow().value());
        assertSays(later, "frontier", "A better plan turned up");
    }

    @Test
    void aStoppedSearchRecommendsNothing() {
        Problem problem = Pages.many(60).toBuilder()
                .rule(Rule.count(2, 2, "item 1", "item 2", "item 3"))
                .build();
        Solver stopped = Solver.standard().withStopSignal(() -> true);
        Result result = stopped.solve(problem);
        assertEquals(Status.UNKNOWN, result.status());
        String page = Pages.page(input(problem), result, null, stopped, AMPLE);
        assertEquals(List.of("decision", "assumptions"), sections(page));
        assertSays(page, "decision", "stopped before it found a plan", "recommends nothing");
    }

    @Test
    void anInfeasibleProblemGetsItsConflictAndTheChanceThatIsWithinReach() {
        String page = page(pair(0.9).rule(Rule.include("A", "B")));
        assertSays(page, "decision", "No plan is possible", "must be chosen", "\"cost\" must stay within");
        assertSays(
                page,
                "frontier",
                "safest plan fits with a chance of 41.2 %",
                "worth 17",
                "90 % | – | – | No plan is this safe");

        String contradiction = page(pair(0.9).rule(Rule.include("A")).rule(Rule.exclude("A")));
        assertEquals(List.of("decision", "assumptions"), sections(contradiction));
        assertOmits(contradiction, "decision", "cost");
    }

    @Test
    void saysWhyAnItemCanNeverBeChosen() {
        assertSays(
                page(pair(0.95)), "left-out", "B | 7 | impossible |", "\"cost\" must stay within its capacity of 11");
        assertSays(page(pair(0.9).rule(Rule.exclude("A"))), "left-out", "A | 10 | impossible |", "must be left out");
        assertSays(page(pair(0.9)), "left-out", "B | 7 | 3 |", "to 41.2 %", "displace A");
    }

    @Test
    void doesNotBlameAveragesWhenTheyDoNoHarm() {
        assertSays(page(pair(0.9)), "averages", "this same plan");
        assertSays(page(pair(0.4)), "averages", "safe enough too. It is worth 10, which is less than this plan");
        assertSays(page(pair(0.4).rule(Rule.include("A", "B"))), "averages", "finds no plan at all");
    }

    @Test
    void aChanceIsNeverRoundedToCertaintyOrOntoTheRequiredOne() {
        String safe =
                page(problem(0.9).resource("cost", 1e6, Distribution.poisson()).item("A", 1, Size.mean(1)));
        assertSays(safe, "decision", "> 99.9999 %");
        assertSays(safe, "resources", "Chance of overflow < 0.0001 %");
        assertSays(page(pair(0.9772)), "decision", "just over 97.72 %");
        assertSays(page(pair(0.412)), "left-out", "just under 41.2 %");

        // Φ(-10) = 7.62e-24
        Problem.Builder longShot =
                problem(1e-30).resource("cost", 0, Distribution.normal()).item("A", 1, Size.meanAndSd(10, 1));
        assertSays(page(longShot), "decision", "7.62e-22 %");
    }

    @Test
    void whatIsCertainIsCalledSo() {
        String seats = page(
                problem(0.9).resource("seats", 12, Distribution.binomial(0.9)).item("A", 1, Size.trials(12)));
        assertSays(seats, "decision", "certain to fit");

        String fixed = page(problem(0.9)
                .resource("kg", 5, Distribution.fixed())
                .item("A", 2, Size.mean(3))
                .item("B", 1, Size.mean(3)));
        assertEquals(List.of("decision", "resources", "left-out", "assumptions"), sections(fixed));
        assertSays(fixed, "left-out", "Simply adding it overflows kg");
        assertSays(fixed, "assumptions", "known exactly");
    }

    @Test
    void copesWithNothingToChooseAndNothingToShare() {
        assertSays(page(problem(0.9)), "decision", "nothing to choose from");
        assertSays(page(pair(0.999)), "decision", "Choose none of the 2 items");
        String free = page(problem(0.9).item("A", 1).item("B", -1));
        assertEquals(List.of("decision", "left-out", "assumptions"), sections(free));
        assertSays(free, "left-out", "B | −1 | 1 |", "adds no value");
    }

    @Test
    void showsEachKnapsack() {
        // The chances of overflow are 1 - 5/e² and 1 - 2.5/e.
        String page = page(problem(0.6)
                .resource("crates", Distribution.poisson())
                .knapsack("fore", Map.of("crates", 2))
                .knapsack("aft", Map.of("crates", 2))
                .item("A", 2, Size.mean(2))
                .item("B", 1, Size.mean(1)));
        assertSays(page, "decision", "Goes into", "62.2 %");
        assertSays(page, "resources", "crates in fore", "crates in aft", "32.3 %", "8.03 %", "82 % of the plan's risk");
    }

    @Test
    void aHugeListIsCutAndSaysWhere() {
        Problem.Builder problem = problem(0.9);
        for (int i = 0; i < 100_000; i++) problem.item("item " + i, i % 2 == 0 ? 1 : -1);
        String page = page(input(problem.build()), 0, Duration.ZERO);
        assertSays(page, "decision", "Choose 50,000 of the 100,000 items", "10 most valuable");
        assertSays(page, "appendix", "Chosen: 50,000 items", "Left out: 50,000 items", "Only the first 2000");
        assertSays(page, "left-out", "49,975 more items");
        assertTrue(page.length() < 200_000);
    }

    @Test
    void ofTenThousandCapacitiesTheRiskiestAreShown() {
        Problem.Builder problem = problem(0.9);
        Map<String, Integer> capacities = new HashMap<>();
        for (int r = 0; r < 100; r++) {
            problem.resource("r" + r, r == 0 ? Distribution.fixed() : Distribution.poisson());
            capacities.put("r" + r, 3);
        }
        for (int k = 0; k < 100; k++) {
            capacities.put("r1", k);
            problem.knapsack("k" + k, capacities);
        }
        problem.item("A", 1, Map.of("r77", Size.mean(1)));
        problem.item("one in each", 1, Map.of("r0", Size.mean(3))).copies("one in each", 100);
        String page = page(input(problem.build()), 0, Duration.ZERO);
        assertSays(page, "resources", "All the risk lies in r77 in k", "6 riskiest of 10,000", "9900 more");
        assertTrue(all(page, "<title>(Use of .*?)</title>").get(0).startsWith("Use of r77"));
    }
}
