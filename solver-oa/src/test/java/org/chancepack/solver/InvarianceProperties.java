package org.chancepack.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.chancepack.solver.reference.Case;
import org.chancepack.solver.reference.Case.Dimension;
import org.chancepack.solver.reference.RandomCases;

/** What must hold between the optima of related problems, at sizes that brute force cannot reach as well. */
@PropertyDefaults(tries = 300, shrinking = ShrinkingMode.OFF)
class InvarianceProperties {
    @Provide
    Arbitrary<Case> cases() {
        return Arbitraries.randomValue(random ->
                random.nextInt(3) == 0 ? RandomCases.medium(random.nextLong()) : RandomCases.small(random.nextLong()));
    }

    private static double optimum(Problem problem) {
        return Solver.standard()
                .solve(problem)
                .selection()
                .map(Selection::value)
                .orElse(Double.NEGATIVE_INFINITY);
    }

    /** What the rounding of each value to another unit, and of the optimum back again, can change. */
    private static double tie(Case problem) {
        return 4
                * Math.ulp(1.0)
                * problem.values().stream().mapToDouble(Math::abs).sum();
    }

    private static Case changed(Case problem, List<Double> values, UnaryOperator<Dimension> change) {
        List<Dimension> dimensions = problem.dimensions().stream().map(change).toList();
        return new Case(
                problem.seed(), problem.probability(), values, dimensions, problem.knapsacks(), problem.rules());
    }

    @Property(seed = "1")
    void theOrderOfTheItemsDoesNotMatter(@ForAll("cases") Case problem, @ForAll Random random) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, problem.items()).boxed().toList());
        Collections.shuffle(order, random);

        assertEquals(optimum(problem.problem()), optimum(problem.problem(order)), tie(problem));
    }

    @Property(seed = "2")
    void unitsDoNotMatter(@ForAll("cases") Case problem, @ForAll @IntRange(min = -40, max = 40) int power) {
        double factor = Math.pow(10, power);
        List<Double> values =
                problem.values().stream().map(value -> value * factor).toList();
        Case scaled = changed(problem, values, dimension -> inOtherUnit(dimension, -power));

        Result result = Solver.standard().solve(scaled.problem());
        assertEquals(optimum(problem.problem()), result.bound() / factor, tie(problem) + result.tolerance() / factor);
    }

    /** Counts have no unit, so Poisson and binomial sizes stay as they are. */
    private static Dimension inOtherUnit(Dimension dimension, int power) {
        Distribution distribution = dimension.distribution();
        if (distribution instanceof Distribution.Poisson || distribution instanceof Distribution.Binomial) {
            return dimension;
        }
        double factor = Math.pow(10, power);
        if (distribution instanceof Distribution.Gamma gamma) {
            distribution = Distribution.gamma(gamma.scale() * factor);
        } else if (distribution instanceof Distribution.ProportionalNormal normal) {
            distribution = Distribution.proportionalNormal(normal.varianceToMean() * factor);
        }
        return new Dimension(
                distribution,
                dimension.loads().stream()
                        .map(load -> load.scaleByPowerOfTen(power))
                        .toList(),
                dimension.variances().stream()
                        .map(variance -> variance * factor * factor)
                        .toList(),
                dimension.capacities().stream()
                        .map(capacity -> capacity.scaleByPowerOfTen(power))
                        .toList());
    }

    @Property(seed = "3")
    void moreCapacityNeverLowersTheValue(
            @ForAll("cases") Case problem, @ForAll @IntRange(min = 101, max = 130) int percent) {
        Case roomier = changed(
                problem,
                problem.values(),
                dimension -> new Dimension(
                        dimension.distribution(),
                        dimension.loads(),
                        dimension.variances(),
                        dimension.capacities().stream()
                                .map(capacity -> capacity.multiply(BigDecimal.valueOf(percent, 2)))
                                .toList()));

        assertTrue(optimum(roomier.problem()) >= optimum(problem.problem()) - tie(problem));
    }

    @Property(seed = "4")
    void aLowerProbabilityNeverLowersTheValue(
            @ForAll("cases") Case problem, @ForAll @IntRange(min = 1, max = 99) int percent) {
        Case bolder = problem.withProbability(problem.probability() * percent / 100);

        assertTrue(optimum(bolder.problem()) >= optimum(problem.problem()) - tie(problem));
    }

    @Property(seed = "5")
    void aStoppedRunBracketsTheOptimum(@ForAll("cases") Case problem, @ForAll @IntRange(max = 12) int looks) {
        int[] left = {looks};
        Result stopped = Solver.standard().withStopSignal(() -> left[0]-- <= 0).solve(problem.problem());

        double optimum = optimum(problem.problem());
        assertTrue(stopped.bound() >= optimum - tie(problem));
        stopped.selection().ifPresent(best -> assertTrue(best.isFeasible() && best.value() <= optimum + tie(problem)));
    }
}
