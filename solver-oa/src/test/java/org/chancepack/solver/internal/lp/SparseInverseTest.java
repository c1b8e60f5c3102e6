package org.chancepack.solver.internal.lp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A solution within its rows and a true bound that meets its value show together that a program was solved. */
class SparseInverseTest {
    private static final int COLUMNS = 80;
    private static final double NO_CUTOFF = -1e3;

    /** The simplex stops within its tolerances of the optimum. */
    private static final double NEAR = 1e-6;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void everyNodeOfADiveIsSolved(long seed) {
        Random random = new Random(seed);
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            Envelope envelope = Envelope.under(new double[] {8, 10, 12}, new double[] {0.1, 0.3, 1}, 3, 0);
            rows.add(Row.dense(random.doubles(COLUMNS).toArray(), 0, 0, envelope));
        }
        for (int i = 0; i < 150; i++) {
            int[] columns = random.ints(0, COLUMNS).distinct().limit(4).toArray();
            rows.add(Row.sparse(columns, random.doubles(4, -1, 3).toArray(), 0, 0, Envelope.upTo(1)));
        }
        LinearProgram program = new LinearProgram(random.doubles(COLUMNS, 1, 10).toArray(), 0, 0, rows);
        DualSimplex simplex = new DualSimplex(program, work -> true);
        assertTrue(program.isSparse());

        NodeLp node = NodeLp.root(program);
        for (int depth = 0; depth < 8; depth++) {
            assertTrue(simplex.solve(node, NO_CUTOFF));
            assertSolved(program, node);
            NodeLp child = node.deeper();
            child.copy(node);
            child.fixNonbasic(0, false);
            child.fixBasic(
                    IntStream.range(0, child.positions())
                            .filter(child::isFreeColumn)
                            .findFirst()
                            .orElseThrow(),
                    false);
            node = child;
        }
    }

    private static void assertSolved(LinearProgram program, NodeLp node) {
        double[] x = node.solution();
        double[] loads = new double[program.width];
        double value = 0;
        for (int j = 0; j < COLUMNS; j++) {
            assertTrue(x[j] >= -NEAR && x[j] <= 1 + NEAR);
            program.add(j, x[j], loads);
            value += x[j] * program.values[j];
        }
        double risk = IntStream.range(0, program.riskRow)
                .mapToDouble(i -> program.envelopes[i].risk(loads[i] - NEAR))
                .sum();
        assertTrue(risk <= 1 + NEAR);
        assertEquals(value, node.bound(), NEAR * value);
    }

    private static LinearProgram withRules(int rules) {
        List<Row> rows = new ArrayList<>(List.of(Row.dense(new double[] {1, 1, 1}, 0, 0, Envelope.upTo(2))));
        for (int i = 0; i < rules; i++) {
            rows.add(Row.sparse(new int[] {0, 2}, new double[] {1, 1}, 0, 0, Envelope.upTo(1)));
        }
        return new LinearProgram(new double[] {30, 20, 10}, 0, 0, rows);
    }

    @Test
    void theInverseIsSparseWithOverSixtyRules() {
        LinearProgram program = withRules(61);

        assertTrue(program.isSparse() && !withRules(60).isSparse());
        assertTrue(program.isInSparseRow(0) && !program.isInSparseRow(1));
        assertEquals(16, program.typicalValue());
    }

    /** The footprint decides when a dive is spilt into the queue, and so bounds the memory. */
    @Test
    void aDivePaysForTheFactorsThatItsNodesDoNotShareWithTheRoot() {
        LinearProgram program = withRules(61);
        NodeLp root = NodeLp.root(program);
        NodeLp child = root.deeper();
        NodeLp grandchild = root.deeper();
        child.copy(root);
        long level = child.footprint();

        grandchild.copy(child);
        assertEquals(2 * level, grandchild.footprint());
        child.restart();
        grandchild.copy(child);

        assertEquals(2 * level + program.rows * (Double.BYTES + Integer.BYTES) / Double.BYTES, grandchild.footprint());
    }

    /** Two equal columns cannot both be basic. */
    @Test
    void aSingularBasisIsNotInverted() {
        LinearProgram program = withRules(1);

        assertFalse(new Reinversion(program, new int[] {0, 2, ~2}, new int[] {0, 0, 1}).run());
        assertTrue(new Reinversion(program, new int[] {0, 1, ~2}, new int[] {0, 0, 1}).run());
    }
}
