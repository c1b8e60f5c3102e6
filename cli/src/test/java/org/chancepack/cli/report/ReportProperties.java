package org.chancepack.cli.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Rule;
import org.chancepack.solver.Size;

class ReportProperties {
    private static final double[] CHANCES = {1e-300, 1e-9, 0.01, 0.3, 0.5, 0.9, 0.99, 1 - 1e-12, Math.nextDown(1.0)};
    private static final double[] UNITS = {1e-100, 1e-6, 0.01, 1, 1, 1e3, 1e9, 1e14};

    /** At any magnitude the page has real numbers, no chance of 0 % or 100 %, and charts that stay in their frames. */
    @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
    void everyProblemGetsASoundPage(@ForAll long seed) {
        assertSound(problem(new Random(seed)));
    }

    @Property(tries = 12, seed = "1", shrinking = ShrinkingMode.OFF)
    void soDoEstimatesAndScenarios(@ForAll long seed) {
        Random random = new Random(seed);
        double unit = UNITS[random.nextInt(1, UNITS.length)];
        boolean sampled = random.nextBoolean();
        Problem.Builder problem = Pages.problem(random.nextInt(1, 10) / 10.0)
                .resource(
                        "r",
                        unit * random.nextInt(20),
                        sampled
                                ? Distribution.scenarios()
                                : Distribution.estimates().withCorrelation(random.nextInt(3) / 2.0));
        for (int j = 0; j < 3; j++) {
            double low = unit * random.nextInt(5);
            double high = low + unit * random.nextInt(9);
            Size estimate = random.nextBoolean()
                    ? Size.pert(low, low, high)
                    : Size.discrete(List.of(low, high), List.of(0.9, 0.1));
            problem.item("item " + j, 1 + j, sampled ? Size.scenarios(low, high, low, unit) : estimate);
        }
        assertSound(problem.build());
    }

    private static void assertSound(Problem problem) {
        String page = Pages.page(Pages.input(problem), 3, Pages.AMPLE);
        assertEquals(
                List.of(), Pages.all(page, "(NaN|Infinity|\\bnull\\b|\\{}|(?<![\\d.e-])(0|100)\u00a0%(?! as seen))"));
        for (String across : Pages.all(page, " (?:x|x1|x2|cx|width)=\"([^\"]*)%\"")) {
            assertTrue(Double.parseDouble(across) >= 0 && Double.parseDouble(across) <= 100, across);
        }
    }

    private static Problem problem(Random random) {
        Problem.Builder problem = Pages.problem(CHANCES[random.nextInt(CHANCES.length)]);
        double unit = UNITS[random.nextInt(UNITS.length)];
        double spread = Math.pow(10, random.nextInt(-14, 4) / (random.nextBoolean() ? 1 : 7));
        List<Distribution> families = List.of(
                Distribution.gamma(unit * spread),
                Distribution.proportionalNormal(unit * spread),
                Distribution.normal(),
                Distribution.poisson(),
                Distribution.binomial(CHANCES[random.nextInt(1, CHANCES.length - 1)]),
                Distribution.fixed());
        Distribution[] sizes = new Distribution[random.nextInt(1, 3)];
        boolean knapsacks = random.nextInt(4) == 0;
        Map<String, Double> capacities = new HashMap<>();
        for (int r = 0; r < sizes.length; r++) {
            sizes[r] = families.get(random.nextInt(families.size()));
            double capacity = unit * random.nextInt(20);
            capacities.put("r" + r, capacity);
            if (knapsacks) problem.resource("r" + r, sizes[r]);
            else problem.resource("r" + r, capacity, sizes[r]);
        }
        if (knapsacks) problem.knapsack("fore", capacities).knapsack("aft", capacities);
        double worth = UNITS[random.nextInt(UNITS.length)];
        for (int j = 0; j < 4; j++) {
            Size[] item = new Size[sizes.length];
            for (int r = 0; r < sizes.length; r++) {
                double mean = unit * random.nextInt(9);
                item[r] = size(sizes[r], mean, unit * spread);
            }
            problem.item("item " + j, worth * random.nextInt(-2, 9), item);
        }
        if (random.nextInt(3) == 0) problem.rule(Rule.include("item 0", "item 1"));
        return problem.build();
    }

    private static Size size(Distribution sizes, double mean, double sd) {
        if (sizes instanceof Distribution.Binomial) return Size.trials((long) mean);
        return sizes instanceof Distribution.Normal ? Size.meanAndSd(mean, sd) : Size.mean(mean);
    }
}
