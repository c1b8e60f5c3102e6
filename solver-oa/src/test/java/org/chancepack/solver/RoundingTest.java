package org.chancepack.solver;

import static org.chancepack.solver.Size.mean;
import static org.chancepack.solver.Size.meanAndSd;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Problems in which rounding alone decides, each of which a careless proof gets wrong. */
class RoundingTest {
    private static List<String> optimum(Problem.Builder builder) {
        Result result = Solver.standard().solve(builder.build());
        assertEquals(Status.OPTIMAL, result.status());
        return result.selection().orElseThrow().items();
    }

    /** Three steps of 0.1 are more than 0.3. */
    @Test
    void aChordIsTakenAtTheLoadThatASumGives() {
        Problem.Builder builder = Problem.builder()
                .probability(0.5)
                .resource("r", 0.3, Distribution.proportionalNormal(1e-15))
                .item("a", 5, mean(0.3))
                .item("b", 1, mean(0.1))
                .rule(Rule.include("a"));

        assertEquals(List.of("a"), optimum(builder));
    }

    @Test
    void atOneHalfAVastSpreadHidesATinyExcess() {
        Problem.Builder builder = Problem.builder()
                .probability(0.5)
                .resource("r", 1, Distribution.normal())
                .item("just too large", 5, meanAndSd(1.0000000001, 1e-6))
                .item("noise", -1, meanAndSd(0, 1e9));

        assertEquals(List.of("just too large", "noise"), optimum(builder));
    }

    @Test
    void theDecimalsSayOnWhichSideOfItsCapacityANormalMeanLies() {
        Problem problem = Problem.builder()
                .probability(0.5)
                .resource("r", 0.3, Distribution.normal())
                .item("a", 1, meanAndSd(0.1, 1e-30))
                .item("b", 1, meanAndSd(0.2, 1e-30))
                .item("long", 1, mean(1.0 / 3))
                .build();

        assertEquals(0.5, problem.evaluate(List.of("a", "b")).probability());
    }

    @Test
    void subnormalSizesAddAsTheirDecimalsToo() {
        Problem.Builder fixed = Problem.builder().probability(0.9).resource("r", 1.7e-314, Distribution.fixed());
        Problem.Builder ruled = Problem.builder().probability(0.9);
        Map<String, Double> weights = new TreeMap<>(Map.of("a", 6e-315, "b", 6e-315, "c", 5e-315));
        Map<String, Double> negated = new TreeMap<>();
        weights.forEach((name, weight) -> {
            fixed.item(name, 1, mean(weight));
            ruled.item(name, 1);
            negated.put(name, -weight);
        });
        ruled.rule(Rule.linear(weights, null, 1.7e-314)).rule(Rule.linear(negated, -1.7e-314, null));

        assertEquals(List.of("a", "b", "c"), optimum(fixed));
        assertEquals(List.of("a", "b", "c"), optimum(ruled));
    }

    @Test
    void aSubnormalLoadFitsItsOwnCapacityHalfOfTheTime() {
        Problem.Builder builder = Problem.builder()
                .probability(0.5)
                .resource("r", 1e-319, Distribution.proportionalNormal(5e-306))
                .item("a", 3, mean(1e-319))
                .item("b", 2, mean(1e-319));

        assertEquals(List.of("a"), optimum(builder));
    }

    @Test
    void exchangingIdenticalKnapsacksChangesNoDigit() {
        Problem.Builder builder = Problem.builder().probability(0.5).resource("r", Distribution.poisson());
        for (int k = 0; k < 6; k++) builder.knapsack("k" + k, Map.of("r", 10));
        for (int j = 0; j < 6; j++) builder.item("i" + j, 1, mean(5 + j * 2.3));
        Problem problem = builder.build();

        Set<Double> chances = new HashSet<>();
        for (int turn = 0; turn < 6; turn++) {
            Map<String, String> placement = new HashMap<>();
            for (int j = 0; j < 6; j++) placement.put("i" + j, "k" + (j + turn) % 6);
            chances.add(problem.evaluate(placement).probability());
        }

        assertEquals(1, chances.size());
    }
}
