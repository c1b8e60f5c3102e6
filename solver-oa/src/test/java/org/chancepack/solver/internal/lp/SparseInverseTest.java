package org.chancepack.solver.internal.lp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.provider.ValueSource;

/** A solution within its rows and a true bound that meets its value show together that a program was solved. */
class SparseInverseTest {
    private static final int COLUMNS = 80;
    private static final double NO_CUTOFF = -1e3;

    /** The simplex stops within its tolerances of the optimum. */
    private static final double NEAR = 1e-6;

    @org.junit.jupiter.params.ParameterizedTest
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
}
