package org.chancepack.solver.internal.lp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.solver.internal.numeric.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the search does to a node, and the recovery from a basis that has gone wrong. */
class NodeLpTest {
    private static final int COLUMNS = 10;
    private static final double NO_CUTOFF = -1e3;

    /** The simplex stops within its tolerances of the optimum. */
    private static final double NEAR = 1e-7;

    private LinearProgram program;
    private DualSimplex simplex;
    private NodeLp node;

    private void solve(long seed) {
        Random random = new Random(seed);
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            Envelope envelope = Envelope.under(new double[] {2, 3, 3.5}, new double[] {0.1, 0.3, 1}, 3, 0);
            rows.add(Row.dense(random.doubles(COLUMNS).toArray(), 0, 0, envelope));
        }
        program = new LinearProgram(random.doubles(COLUMNS, -1, 10).toArray(), 0, 0, rows);
        simplex = new DualSimplex(program, work -> true);
        node = NodeLp.root(program);
        assertTrue(simplex.solve(node, NO_CUTOFF));
    }

    private NodeLp child() {
        NodeLp child = node.deeper();
        child.copy(node);
        return child;
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void flippingAColumnCostsItsReducedCostAndSolvesAsFromScratch(long seed) {
        solve(seed);
        for (int slot = 0; slot < node.slots(); slot++) {
            NodeLp child = child();

            child.fixNonbasic(slot, !node.isAtOne(slot));

            assertEquals(node.bound() - node.reducedCost(slot), child.bound());
            simplex.solve(child, NO_CUTOFF);
            double warm = child.bound();
            child.restart();
            simplex.solve(child, NO_CUTOFF);
            assertEquals(child.bound(), warm, NEAR);
            assertEquals(warm, value(child.solution()), NEAR);
        }
    }

    private double value(double[] x) {
        return IntStream.range(0, COLUMNS)
                .mapToDouble(j -> x[j] * program.values[j])
                .sum();
    }

    @Test
    void releasingUndoesFixing() {
        solve(1);
        double bound = node.bound();
        int slots = node.slots();
        for (int slot = slots - 1; slot >= 0; slot--) node.fixNonbasic(slot, node.isAtOne(slot));

        for (int slot = 0; slot < slots; slot++) node.release();

        SafeBound.compute(node, new double[COLUMNS]);
        assertEquals(bound, node.bound(), node.margin());
        assertEquals(program.valueMagnitude(), node.freeMagnitude(), node.margin());
    }

    @Test
    void aColumnIsFixedOnlyIfItsOtherValueFallsUnderTheCutoff() {
        solve(1);
        node.arrange(Order.ascending(Arrays.copyOf(node.reducedCost, node.slots())));
        node.objective = node.reducedCost(2);

        node.fixByReducedCost(0);

        assertEquals(3, node.slots());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aFalseCutoffOfTheSimplexIsOverruled(long seed) {
        solve(seed);
        double optimum = node.bound();
        for (double miss : new double[] {-100, -0.01, 0.01}) {
            NodeLp wrong = NodeLp.root(program);
            wrong.objective = 2 * NO_CUTOFF;

            assertEquals(miss < 0, simplex.solve(wrong, optimum + miss));

            if (miss < 0) assertEquals(optimum, wrong.bound(), NEAR);
        }
    }

    @Test
    void aBoundThatEqualsTheCutoffKeepsItsNode() {
        solve(1);
        NodeLp wrong = NodeLp.root(program);
        wrong.objective = 2 * NO_CUTOFF;

        assertTrue(simplex.solve(NodeLp.root(program), node.bound()));
        assertTrue(simplex.solve(wrong, node.bound()));
    }

    @Test
    void multipliersThatAreNotFiniteProveNothing() {
        solve(1);
        double optimum = node.bound();
        node.multipliers[0] = Double.NaN;

        SafeBound.compute(node, new double[COLUMNS]);

        assertEquals(Double.POSITIVE_INFINITY, node.bound());
        for (int slot = 0; slot < node.slots(); slot++) assertEquals(0, node.reducedCost(slot));
        node.objective = 2 * NO_CUTOFF;
        assertTrue(simplex.solve(node, optimum - 1));
        assertEquals(optimum, node.bound(), NEAR);
    }

    /** The row is scaled by 1 / 4. Its terms are the constant, two coefficients and the limit. */
    @Test
    void theMarginCoversTheMagnitudeOfEveryTerm() {
        Row row = Row.dense(new double[] {4, 8}, 12, 20, Envelope.upTo(16));
        NodeLp root = NodeLp.root(new LinearProgram(new double[] {3, -5}, 7, 9, List.of(row)));
        root.multipliers[0] = 2;
        root.multipliers[1] = 11;

        SafeBound.compute(root, new double[2]);

        double magnitude = (9 + 3 + 5) + 2 * (20 + 4 + 8 + 16) / 4.0 + 11 * Margins.BUDGET;
        assertEquals(Margins.ofSum(2 * 2 + 2) * magnitude, root.margin(), 4 * Math.ulp(root.margin()));
        assertEquals(7 + 2 * (16 - 12) / 4.0 + 1 + 11 * Margins.BUDGET + root.margin(), root.bound(), 1e-14);
    }

    @Test
    void theMarginCoversUnderflow() {
        NodeLp root = NodeLp.root(new LinearProgram(new double[] {Double.MIN_VALUE}, 0, 0, List.of()));

        SafeBound.compute(root, new double[1]);

        assertTrue(root.margin() >= 16 * Double.MIN_VALUE);
    }

    /** Nothing fits, but the row's rounding is so coarse that no multiplier can show it. */
    @Test
    void aNodeThatTheSimplexGivesUpOnKeepsABoundWithItsMargin() {
        program = new LinearProgram(
                new double[] {3}, 0, 0, List.of(Row.dense(new double[] {1}, 0, 1e20, Envelope.upTo(-1))));
        node = NodeLp.root(program);

        assertTrue(new DualSimplex(program, work -> true).solve(node, 1));

        assertTrue(node.bound() > 3 && node.bound() < 3 + NEAR);
    }
}
