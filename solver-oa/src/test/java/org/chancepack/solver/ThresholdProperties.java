package org.chancepack.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.search.BranchAndBound;
import org.chancepack.solver.internal.search.Outcome;
import org.chancepack.solver.internal.tree.SearchSettings;
import org.chancepack.solver.reference.Enumeration;
import org.chancepack.solver.reference.Searches;
import org.chancepack.solver.reference.ThresholdCase;
import org.junit.jupiter.api.Test;

/** On problems that sit on the threshold, solve agrees exactly with evaluate. {@code solver-oa/long-run} tries more. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class ThresholdProperties {
    private static void assertAgrees(long seed) {
        ThresholdCase data = ThresholdCase.of(seed);
        Enumeration truth = new Enumeration(data);
        assertEquals(
                Optional.empty(),
                truth.fault(Solver.standard().solve(data.problem())).or(truth::faultOfOtherMethods));
    }

    @Property(seed = "1")
    void solveAgreesExactlyWithEvaluate(@ForAll Random random) {
        random.longs(20).forEach(ThresholdProperties::assertAgrees);
    }

    @Property(seed = "2")
    void soDoesEveryTacticAndEveryStoppedBound(@ForAll Random random) {
        for (long seed : random.longs(8).toArray()) {
            ThresholdCase data = ThresholdCase.of(seed);
            BigDecimal optimum = new Enumeration(data).optimum();
            Instance instance = data.problem().compiled().instance();

            Outcome whole = Searches.eager(null).solve(instance, Searches.neverStop());
            Outcome stopped = Searches.eager(null).solve(instance, Searches.stopAfter(random.nextInt(12)));

            assertTrue(whole.isProved() && whole.value().compareTo(optimum) == 0, "seed " + seed);
            assertTrue(stopped.bound().compareTo(optimum) >= 0, "seed " + seed);
        }
    }

    /** The variances are the two least doubles, and no split lies between them. */
    @Test
    void subnormalVariancesAreNotSplitForEver() {
        ThresholdCase data = ThresholdCase.of(4_867_623);
        assertEquals(Double.MIN_VALUE, data.problem().items().get(3).variance(1));

        Outcome outcome = new BranchAndBound(SearchSettings.STANDARD, 0, 1)
                .solve(data.problem().compiled().instance(), Searches.stopAfter(1000));

        assertTrue(outcome.isProved());
        assertEquals(0, outcome.value().compareTo(new Enumeration(data).optimum()));
    }

    /** The loads are so small that the envelope's margin is all of its width. */
    @Test
    void subnormalLoadsAreNotSplitForEver() {
        assertAgrees(6_085_294_715_124_834_287L);
    }

    /** The values' unit rounds to 0, and a pass must lower the bound all the same. */
    @Test
    void passesOverSubnormalValuesEnd() {
        LongStream.of(59_394, 131_301, 145_073).forEach(ThresholdProperties::assertAgrees);
    }

    @Test
    void aFirstBoundCoversTheDecimalsOfSubnormalValues() {
        Problem.Builder builder = Problem.builder().probability(0.9);
        for (int j = 0; j < 300; j++) builder.item("" + j, Double.MIN_VALUE);
        Instance instance = builder.build().compiled().instance();

        for (int looks = 0; looks < 4; looks++) {
            Outcome stopped = Searches.eager(null).solve(instance, Searches.stopAfter(looks));
            assertTrue(stopped.bound().compareTo(new BigDecimal("1500e-324")) >= 0);
        }
    }

    @Test
    void theEnumerationNoticesAnAnswerThatIsNotOptimal() {
        long noticed = LongStream.range(0, 50)
                .mapToObj(ThresholdCase::of)
                .filter(data -> new Enumeration(data)
                        .fault(Solver.standard()
                                .solve(data.problem().toBuilder()
                                        .rule(Rule.exclude("0"))
                                        .build()))
                        .isPresent())
                .count();

        assertTrue(noticed > 10);
    }
}
