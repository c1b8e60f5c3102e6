package org.chancepack.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.numeric.Decimals;
import org.chancepack.solver.internal.search.Monitor;
import org.chancepack.solver.internal.search.Outcome;
import org.chancepack.solver.reference.Benchmarks;
import org.chancepack.solver.reference.EstimateCase;
import org.chancepack.solver.reference.PackingCase;
import org.chancepack.solver.reference.Searches;
import org.chancepack.solver.reference.ThresholdCase;
import org.junit.jupiter.api.Test;

/** Costs, copies and probabilities of their own, against brute force. {@code solver-oa/long-run} tries more. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class PackingProperties {
    private static final Solver SOLVER = Solver.standard();

    /** Returns the plans of a case at a probability, which must leave no doubt. */
    private static Map<List<Integer>, BigDecimal> plans(PackingCase data, double probability) {
        Map<List<Integer>, BigDecimal> plans = data.plans(probability, -1);
        Assume.that(plans.equals(data.plans(probability, 1)));
        return plans;
    }

    private static void assertSame(BigDecimal expected, Optional<Selection> found) {
        assertEquals(
                0,
                expected.compareTo(found.map(Selection::exactValue).orElse(Decimals.MINUS_INFINITY)),
                found + " for " + expected.doubleValue());
    }

    @Property(seed = "1")
    void everyMethodFindsTheOptimum(@ForAll Random random) {
        assertEquals(Optional.empty(), new PackingCase(random.nextLong()).fault(SOLVER));
    }

    @Property(seed = "2", tries = 150)
    void alternativesAreTheBestChoicesOfNumbersAndNeverAPermutation(@ForAll Random random) {
        PackingCase data = new PackingCase(random.nextLong());
        Map<List<Integer>, BigDecimal> plans = plans(data, data.problem.probability());
        List<BigDecimal> best = plans.values().stream()
                .sorted(Comparator.reverseOrder())
                .limit(7)
                .toList();
        Ranking ranking = SOLVER.rank(data.problem, 7);
        assertTrue(ranking.isComplete());
        assertEquals(
                best.size(),
                ranking.alternatives().stream()
                        .map(each -> each.selection().copies())
                        .distinct()
                        .count());
        for (int rank = 0; rank < best.size(); rank++) {
            Selection listed = ranking.alternatives().get(rank).selection();
            assertSame(best.get(rank), Optional.of(listed));
            assertTrue(data.isSound(listed, data.problem.probability()));
        }
    }

    @Property(seed = "3", tries = 150)
    void anItemIsForcedInWithAtLeastOneCopyAndAPlanIsPlacedAtTheLeastCost(@ForAll Random random) {
        PackingCase data = new PackingCase(random.nextLong());
        Map<List<Integer>, BigDecimal> plans = plans(data, data.problem.probability());
        Selection plan = SOLVER.solve(data.problem).selection().orElse(null);
        if (plan == null) {
            assertTrue(SOLVER.conflict(data.problem).orElseThrow().isMinimal());
            return;
        }
        List<String> named = new ArrayList<>();
        plan.copies().forEach((item, number) -> named.addAll(Collections.nCopies(number, item)));
        Selection placed = SOLVER.place(data.problem, named).selection();
        assertSame(plan.exactValue(), Optional.of(placed));
        assertTrue(placed.isFeasible() && placed.jointProbability() >= plan.jointProbability() * (1 - 1e-12));
        assertEquals(
                plan.probability(),
                data.problem.evaluateContents(plan.contents()).probability());
        int item = random.nextInt(data.problem.items().size());
        plans.keySet().removeIf(numbers -> numbers.get(item) == 0);
        assertSame(
                PackingCase.best(plans), SOLVER.whyOut(plan, "" + item).forced().selection());
    }

    @Property(seed = "4", tries = 60)
    void theFrontierMovesTheJointProbabilityAlone(@ForAll Random random) {
        PackingCase data = new PackingCase(random.nextLong());
        double probability = 0.3 + 0.69 * random.nextDouble();
        BigDecimal best = PackingCase.best(plans(data, probability));
        Frontier frontier = SOLVER.frontier(data.problem, 0.3, 0.99);
        assertTrue(frontier.isComplete());
        assertSame(
                best,
                frontier.points().stream()
                        .map(Finding::selection)
                        .filter(each -> each.jointProbability() >= probability)
                        .findFirst());
    }

    /** Brute force has no closed form for these sizes, so the tree, which is held to one elsewhere, is the judge. */
    @Property(seed = "5", tries = 40)
    void patternsAgreeWithTheTreeOnSkewedCorrelatedAndSampledSizes(@ForAll Random random) {
        Problem drawn = new EstimateCase(random.nextLong(), 5).problem;
        Problem.Builder builder = drawn.toBuilder();
        for (Resource resource : drawn.resources()) {
            if (resource.distribution() instanceof Distribution.Scenarios || random.nextBoolean()) {
                builder.probability(resource.name(), drawn.probability());
            }
        }
        Problem problem = drawn.knapsacks().isEmpty() ? builder.build().withKnapsacks(2) : builder.build();
        Outcome tree = Searches.eager(null).solve(problem.compiled().instance(), Searches.neverStop());
        Outcome patterns =
                Searches.byPatterns(random.nextInt(2)).solve(problem.compiled().instance(), Searches.neverStop());
        Assume.that(tree.isProved());
        assertEquals(0, tree.value().compareTo(patterns.value()));
        assertTrue(patterns.isProved() || patterns.tooCloseToCall());
    }

    @Property(seed = "6", tries = 25)
    void patternsAgreeWithTheTreeOnDozensOfItemsAndNeverReportAFalseBound(@ForAll Random random) {
        Distribution sizes = List.of(Distribution.fixed(), Distribution.gamma(3), Distribution.poisson())
                .get(random.nextInt(3));
        Problem problem = Benchmarks.knapsacks(
                random.nextLong(), 14 + random.nextInt(6), 1 + random.nextInt(2), 3 + random.nextInt(3), sizes);
        Instance instance = (random.nextBoolean() ? problem : Benchmarks.withRules(problem, random.nextLong()))
                .compiled()
                .instance();
        double optimum =
                Searches.treeAlone().solve(instance, Searches.neverStop()).roundedBound();
        Outcome patterns = Searches.byPatterns(0).solve(instance, new Monitor() {
            @Override
            public boolean wantsStop() {
                return false;
            }

            @Override
            public boolean wantsReport() {
                return true;
            }

            @Override
            public void report(Outcome soFar) {
                assertTrue(soFar.roundedBound() >= optimum);
            }
        });
        assertTrue(patterns.isProved());
        assertEquals(optimum, patterns.roundedBound());
    }

    /** The rule's weights are subnormal, and the master program cycles unless they are scaled up in full. */
    @Test
    void aRuleOfSubnormalWeightsDoesNotHoldUpTheSearch() {
        ThresholdCase data = ThresholdCase.of(8_106_613);
        Outcome outcome = Searches.byPatterns(0).solve(data.problem().compiled().instance(), Searches.stopAfter(1000));
        assertTrue(outcome.isProved());
        assertEquals(0, new BigDecimal("200000000000000000012.10").compareTo(outcome.value()));
    }
}
