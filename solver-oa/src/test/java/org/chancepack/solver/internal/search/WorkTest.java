package org.chancepack.solver.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.tree.SearchSettings;
import org.chancepack.solver.reference.Benchmarks;
import org.chancepack.solver.reference.Searches;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * A search on one thread repeats exactly, so its nodes show a change in speed with no clock. A tactic that stops
 * working takes more of them, and one that drops too much takes fewer. After a change that was meant, copy the new
 * figures from the failures into {@code work.csv}.
 */
class WorkTest {
    /** Another platform's logarithms may differ in the last bit, and then break a few ties otherwise. */
    private static final double DRIFT = 0.02;

    private static Problem problem(String kind, int items, int resources, long seed) {
        Distribution gamma = Distribution.gamma(0.1);
        return switch (kind) {
            case "fixed" -> Benchmarks.correlated(seed, items, resources, Distribution.fixed(), 0.9);
            case "gamma" -> Benchmarks.correlated(seed, items, resources, gamma, 0.9);
            case "wide" -> Benchmarks.correlated(seed, items, resources, Distribution.gamma(300), 0.8);
            case "concave" -> Benchmarks.correlated(seed, items, resources, Distribution.proportionalNormal(3e4), 0.1);
            case "variances" -> Benchmarks.freeVariances(seed, items, resources, 0.95);
            case "long shot" -> Benchmarks.freeVariances(seed, items, resources, 0.05);
            case "rules" -> Benchmarks.withRules(Benchmarks.correlated(seed, items, resources, gamma, 0.9), seed);
            case "conflicts" ->
                Benchmarks.withConflicts(Benchmarks.correlated(seed, items, resources, gamma, 0.9), seed);
            case "subset sum" -> Benchmarks.subsetSum(seed, items, resources);
            case "2 knapsacks" -> Benchmarks.knapsacks(seed, items, resources, 2, Distribution.poisson());
            case "4 knapsacks" -> Benchmarks.knapsacks(seed, items, resources, 4, gamma);
            case "5 fixed knapsacks" -> Benchmarks.knapsacks(seed, items, resources, 5, Distribution.fixed());
            default -> throw new AssertionError(kind);
        };
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/work.csv", numLinesToSkip = 1)
    void takesItsRecordedWork(
            String kind, int items, int resources, long seed, boolean eager, double value, long nodes, long looks) {
        Instance instance = problem(kind, items, resources, seed).compiled().instance();
        BranchAndBound search = eager ? Searches.eagerButDeep(0, 1) : new BranchAndBound(SearchSettings.STANDARD, 0, 1);
        Searches.Countdown monitor = Searches.stopAfter(2 * looks + 100);

        Outcome outcome = search.solve(instance, monitor);

        String figures = outcome.roundedBound() + "," + outcome.nodes() + "," + monitor.looks();
        assertEquals(value, outcome.roundedBound(), figures);
        assertEquals(nodes, outcome.nodes(), DRIFT * nodes, figures);
        assertEquals(looks, monitor.looks(), DRIFT * looks, figures);
    }
}
