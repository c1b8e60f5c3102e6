package org.chancepack.solver.internal.presolve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Rule;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.LinearRule;
import org.junit.jupiter.api.Test;

class CliqueMergingTest {
    private static final int ITEMS = 8;

    private static Instance instance(List<Rule> rules) {
        Problem.Builder builder = Problem.builder().probability(0.9);
        for (int j = 0; j < ITEMS; j++) builder.item("" + j, j + 1);
        rules.forEach(builder::rule);
        return builder.build().compiled().instance();
    }

    @Test
    void thePairsOfAGroupBecomeOneRule() {
        List<Rule> pairs = new ArrayList<>();
        for (int a = 0; a < 5; a++) {
            for (int b = 0; b < a; b++) pairs.add(Rule.count(0, 1, "" + a, "" + b));
        }

        List<LinearRule> merged = CliqueMerging.apply(instance(pairs)).rules();

        assertEquals(1, merged.size());
        assertArrayEquals(
                new int[] {0, 1, 2, 3, 4},
                IntStream.of(merged.get(0).items()).sorted().toArray());
    }

    /** The first item of the large rule conflicts with two more, of which only one conflicts with the others too. */
    @Test
    void aRuleGrowsOnlyByWhatConflictsWithAllOfIt() {
        List<Rule> rules = List.of(
                Rule.count(0, 1, "0", "1", "2", "3"),
                Rule.count(0, 1, "0", "4", "5"),
                Rule.count(0, 1, "1", "2", "3", "4"));

        List<LinearRule> merged = CliqueMerging.apply(instance(rules)).rules();

        assertEquals(
                List.of(5, 3), merged.stream().map(rule -> rule.items().length).toList());
    }

    @Test
    void theSameSelectionsObeyTheRules() {
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            List<Rule> rules = new ArrayList<>();
            for (int left = random.nextInt(20); left > 0; left--) {
                String[] some = random.ints(0, ITEMS)
                        .distinct()
                        .limit(random.nextInt(2, 4))
                        .mapToObj(j -> "" + j)
                        .toArray(String[]::new);
                rules.add(
                        switch (random.nextInt(12)) {
                            case 0 -> Rule.count(1, 1, some);
                            case 1 -> Rule.count(0, 2, some);
                            case 2 ->
                                Rule.linear(
                                        Map.of(some[0], BigDecimal.ONE, some[1], new BigDecimal("-1")),
                                        null,
                                        BigDecimal.ONE);
                            case 3 ->
                                Rule.linear(
                                        Map.of(
                                                some[0],
                                                BigDecimal.ONE,
                                                some[1],
                                                new BigDecimal("1.00000000000000000001")),
                                        null,
                                        BigDecimal.ONE);
                            case 4 ->
                                Rule.linear(
                                        Map.of(some[0], BigDecimal.ONE, some[1], BigDecimal.ONE),
                                        new BigDecimal("1e-30"),
                                        BigDecimal.ONE);
                            case 5 ->
                                Rule.linear(
                                        Map.of(some[0], BigDecimal.ONE, some[1], BigDecimal.ONE),
                                        null,
                                        new BigDecimal("0.99999999999999999999"));
                            default -> Rule.count(0, 1, some);
                        });
            }
            Instance given = instance(rules);
            Instance merged = CliqueMerging.apply(given);
            for (int subset = 0; subset < 1 << ITEMS; subset++) {
                int[] placement = new int[ITEMS];
                for (int j = 0; j < ITEMS; j++) placement[j] = (subset >> j & 1) - 1;
                assertEquals(given.obeysRules(placement), merged.obeysRules(placement));
            }
        }
    }

    /** Both of the last items conflict with the largest rule, but not with each other. */
    @Test
    void theLargestRuleGrowsFirstAndByTheMostValuableItem() {
        List<Rule> rules = new ArrayList<>();
        for (String item : List.of("0", "1", "2")) {
            rules.addAll(List.of(Rule.count(0, 1, "3", item), Rule.count(0, 1, "4", item)));
        }
        rules.add(Rule.count(0, 1, "0", "1", "2"));

        List<LinearRule> merged = CliqueMerging.apply(instance(rules)).rules();

        assertArrayEquals(new int[] {0, 1, 2, 4}, merged.get(merged.size() - 1).items());
    }
}
