package org.chancepack.solver.internal.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Rule;
import org.chancepack.solver.Size;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.Requirement;
import org.chancepack.solver.internal.model.ResourceModel;
import org.chancepack.solver.internal.model.ResourceRelaxation;
import org.chancepack.solver.internal.model.Risk;
import org.chancepack.solver.internal.model.SpatialInterval;
import org.chancepack.solver.internal.model.Verdict;
import org.chancepack.solver.internal.numeric.Decimals;
import org.chancepack.solver.internal.problem.CompiledProblem;
import org.chancepack.solver.internal.tree.SearchSettings;
import org.chancepack.solver.reference.Case;
import org.chancepack.solver.reference.RandomCases;
import org.chancepack.solver.reference.Searches;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The search under requirements on some of the resources, and with risks that are known only to an interval, against
 * the evaluation of every placement.
 */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class RequirementProperties {
    /** A resource whose risk is another's, changed by a function that never lowers it by more than rounding. */
    private static final class Blurred extends ResourceModel {
        private final ResourceModel sharp;
        private final BiFunction<Double, Double, Risk> blur;

        /** The function takes the load and the sharp risk. */
        Blurred(ResourceModel sharp, BiFunction<Double, Double, Risk> blur) {
            super(sharp.loads(), sharp.capacities());
            this.sharp = sharp;
            this.blur = blur;
        }

        @Override
        public Risk risk(int knapsack, int[] items) {
            return blur.apply(loads().sum(items), sharp.risk(knapsack, items).low());
        }

        @Override
        public double riskOfLoad(int knapsack, double load) {
            return Double.NaN;
        }

        @Override
        public boolean isMonotone() {
            return sharp.isMonotone();
        }

        @Override
        public boolean isNoBulkier(int a, int b) {
            return sharp.isNoBulkier(a, b);
        }

        @Override
        public double position(int[] items) {
            return sharp.position(items);
        }

        @Override
        public ResourceRelaxation relax(SpatialInterval interval, Fixings fixings) {
            return sharp.relax(interval, fixings);
        }

        @Override
        public ResourceRelaxation relaxFinely(Fixings fixings, int segments) {
            return sharp.relaxFinely(fixings, segments);
        }
    }

    private static CompiledProblem smallProblem(Random random) {
        while (true) {
            Case data = RandomCases.small(random.nextLong());
            if (!data.dimensions().isEmpty() && Math.pow(data.knapsacks() + 1, data.items()) <= 300) {
                return data.problem().compiled();
            }
        }
    }

    private static Instance with(
            Instance base, List<ResourceModel> models, Requirement joint, Requirement... separate) {
        return new Instance(base.objective(), models, base.rules(), base.knapsacks(), joint, List.of(separate));
    }

    private static Instance blurred(Instance sharp, BiFunction<Double, Double, Risk> blur) {
        return with(
                sharp,
                sharp.resources().stream()
                        .<ResourceModel>map(model -> new Blurred(model, blur))
                        .toList(),
                sharp.joint());
    }

    /** Returns the best value among the placements that obey the rules and pass a test. */
    private static BigDecimal best(Instance instance, Predicate<Evaluation> passes) {
        BigDecimal best = Decimals.MINUS_INFINITY;
        int places = instance.knapsacks() + 1;
        for (int code = 0; code < Math.pow(places, instance.items()); code++) {
            int[] placement = new int[instance.items()];
            for (int j = 0, rest = code; j < placement.length; j++, rest /= places) placement[j] = rest % places - 1;
            if (!instance.obeysRules(placement)) continue;
            Evaluation evaluation = new Evaluation(instance, placement);
            if (passes.test(evaluation)) best = best.max(evaluation.value());
        }
        return best;
    }

    private static Outcome solve(Instance instance, Random random) {
        BranchAndBound search =
                random.nextBoolean() ? Searches.eager(null) : new BranchAndBound(SearchSettings.STANDARD, 0, 1);
        return search.solve(instance, Searches.neverStop());
    }

    @Property(seed = "1")
    void aResourceMayHaveAProbabilityOfItsOwnInEachKnapsack(@ForAll Random random) {
        CompiledProblem problem = smallProblem(random);
        double own = random.nextBoolean() ? 0.3 : 0.99;
        int apart = random.nextInt(problem.resources().size());
        Instance base = problem.instance();
        List<ResourceModel> models = new ArrayList<>(base.resources());
        models.set(apart, problem.instance(own).resource(apart));
        BitSet alone = new BitSet();
        alone.set(apart);
        BitSet others = (BitSet) alone.clone();
        others.flip(0, models.size());
        Instance instance =
                with(base, models, new Requirement(problem.probability(), others), new Requirement(own, alone));

        Outcome outcome = solve(instance, random);

        BigDecimal optimum = best(instance, evaluation -> {
            double joint = 0;
            for (int k = 0; k < instance.knapsacks(); k++) {
                if (evaluation.risk(k, apart) > Requirement.budget(own)) return false;
                for (int r : others.stream().toArray()) joint += evaluation.risk(k, r);
            }
            return joint <= instance.joint().budget();
        });
        assertTrue(outcome.isProved() && outcome.value().compareTo(optimum) == 0, outcome + " " + optimum);
        if (outcome.best() == null) return;
        assertEquals(
                new Evaluation(base, outcome.best().placement()).risk(),
                outcome.best().risk(),
                1e-14 * outcome.best().risk());
        assertEquals(Math.exp(-outcome.best().risk()), outcome.best().probability(), 1e-12);
    }

    @Property(seed = "2")
    void whatIsTooCloseToCallIsNotAcceptedButStaysUnderTheBound(@ForAll Random random) {
        Instance sharp = smallProblem(random).instance();
        // The width is not monotone in the load, so an undecided selection may dominate one that is accepted.
        Instance instance = blurred(sharp, (load, risk) -> new Risk(risk, risk * (1 + 30 * (load.hashCode() & 3))));

        Outcome outcome = solve(instance, random);

        BigDecimal accepted = best(instance, evaluation -> evaluation.verdict() == Verdict.FITS);
        BigDecimal possible = best(sharp, evaluation -> evaluation.verdict() == Verdict.FITS);
        assertEquals(0, outcome.value().compareTo(accepted));
        assertEquals(0, outcome.bound().compareTo(possible));
    }

    /** The lighter item gets the greater risk, by an error that the special functions could make. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aNarrowMissHidesNoSelectionThatItDominates(int knapsacks) {
        Problem.Builder builder = Problem.builder().probability(0.5).resource("r", Distribution.proportionalNormal(1));
        for (int k = 0; k < knapsacks; k++) builder.knapsack("k" + k, Map.of("r", k == 0 ? 10 : 0));
        Instance sharp = builder.item("lighter", 2, Size.mean(Math.nextDown(10.0)))
                .item("heavier", 1, Size.mean(10))
                .item("worthless", 0, Size.mean(100))
                .build()
                .compiled()
                .instance();
        Instance instance = withNarrowMissUnderTen(sharp);

        for (long looks : new long[] {0, 1, 2, 3, 4, 5, 6, 7, 8, Long.MAX_VALUE}) {
            Outcome outcome = Searches.eager(null).solve(instance, Searches.stopAfter(looks));

            assertTrue(outcome.bound().compareTo(BigDecimal.ONE) >= 0);
            if (looks == Long.MAX_VALUE) {
                assertTrue(outcome.isProved() && outcome.value().intValue() == 1);
            }
        }
    }

    private static Instance withNarrowMissUnderTen(Instance sharp) {
        double over = Math.nextUp(sharp.joint().budget());
        return blurred(sharp, (load, risk) -> Risk.exactly(load == Math.nextDown(10.0) ? Math.max(risk, over) : risk));
    }

    /** The two items are worth the same, and that is just the least total that beats the empty selection. */
    @Test
    void norOneThatIsWorthJustWhatIsWanted() {
        Instance sharp = Problem.builder()
                .probability(0.5)
                .resource("r", 10, Distribution.proportionalNormal(1))
                .item("lighter", 1, Size.mean(Math.nextDown(10.0)))
                .item("heavier", 1, Size.mean(10))
                .build()
                .compiled()
                .instance();
        Instance instance = withNarrowMissUnderTen(sharp);

        for (BranchAndBound search : List.of(Searches.eager(null), Searches.treeAlone())) {
            Outcome outcome = search.solve(instance, Searches.neverStop());

            assertTrue(outcome.isProved());
            assertArrayEquals(new int[] {1}, outcome.best().items());
        }
    }

    /** The relaxation sees no risk in either item, and takes the cheaper one as the basic variable of the rule's row. */
    @Test
    void aSolutionThatOverflowsIsAlsoSearchedWithoutItsBasicItems() {
        Instance sharp = Problem.builder()
                .probability(0.5)
                .resource("r", 100, Distribution.fixed())
                .item("overflows", -1, Size.mean(2))
                .item("fits", -2, Size.mean(1))
                .rule(Rule.count(1, 2, "overflows", "fits"))
                .build()
                .compiled()
                .instance();
        Instance instance = blurred(sharp, (load, risk) -> load > 1 ? Risk.INFINITE : Risk.NONE);

        Outcome outcome = Searches.treeAlone().solve(instance, Searches.neverStop());

        assertEquals(-2, outcome.roundedBound());
    }
}
