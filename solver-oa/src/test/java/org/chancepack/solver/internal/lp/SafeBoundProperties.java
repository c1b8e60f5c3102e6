package org.chancepack.solver.internal.lp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chancepack.solver.internal.numeric.Margins;
import org.junit.jupiter.api.Test;

class SafeBoundProperties {
    private static final int COLUMNS = 8;

    /** A random program in which the empty selection is feasible. */
    private record Sample(double[] values, List<Row> rows) {
        static Sample of(Random random) {
            List<Row> rows = new ArrayList<>();
            for (int left = 1 + random.nextInt(8); left > 0; left--) {
                double start = 1 + 2 * random.nextDouble();
                Envelope envelope =
                        Envelope.under(new double[] {start, start + 0.5, start + 0.7}, new double[] {0, 0.3, 1}, 3, 0);
                rows.add(Row.dense(random.doubles(COLUMNS).toArray(), 0, 0, envelope));
            }
            rows.add(Row.sparse(new int[] {0, 3}, new double[] {1, -1}, 0, 0, Envelope.between(0, random.nextInt(2))));
            return new Sample(random.doubles(COLUMNS, -1, 10).toArray(), rows);
        }

        LinearProgram program() {
            return new LinearProgram(values, 0, 0, rows);
        }

        double risk(double[] x, double slack) {
            double risk = 0;
            for (Row row : rows) {
                double load = 0;
                for (int e = 0; e < row.coefficients.length; e++) {
                    load += row.coefficients[e] * x[row.columns == null ? e : row.columns[e]];
                }
                risk += load < row.envelope.load(0) - slack
                        ? Double.POSITIVE_INFINITY
                        : row.envelope.risk(load - slack);
            }
            return risk;
        }

        double value(double[] x) {
            double value = 0;
            for (int j = 0; j < COLUMNS; j++) value += values[j] * x[j];
            return value;
        }
    }

    @Property(tries = 1000, seed = "1")
    void anyMultipliersBoundEverySelectionLessItsPenalties(@ForAll Random random) {
        Sample sample = Sample.of(random);
        LinearProgram program = sample.program();
        NodeLp node = NodeLp.root(program);
        new DualSimplex(program, work -> true).solve(node, -1);
        double optimum = sample.value(node.solution());
        double noise = Math.pow(10, -6 * random.nextDouble());
        for (int i = 0; i < program.rows; i++) node.multipliers[i] += noise * random.nextGaussian();

        SafeBound.compute(node, new double[COLUMNS]);

        assertTrue(node.bound() >= optimum - 1e-8, "the fractional optimum, to the tolerance of the simplex");
        for (int subset = 0; subset < 1 << COLUMNS; subset++) {
            double[] x = new double[COLUMNS];
            for (int j = 0; j < COLUMNS; j++) x[j] = subset >> j & 1;
            double bound = node.bound();
            for (int slot = 0; slot < node.slots(); slot++) {
                if (node.isAtOne(slot) != (x[node.column(slot)] == 1)) bound -= node.reducedCost(slot);
            }
            assertTrue(sample.risk(x, 0) > 1 || sample.value(x) <= bound);
        }
    }

    /** A feasible point whose value equals a true bound is optimal. */
    @Property(tries = 1000, seed = "2")
    void theSimplexClosesTheDualityGap(@ForAll Random random) {
        Sample sample = Sample.of(random);
        LinearProgram program = sample.program();
        NodeLp node = NodeLp.root(program);

        assertTrue(new DualSimplex(program, work -> true).solve(node, -1));

        assertTrue(sample.risk(node.solution(), 1e-8) <= Margins.BUDGET);
        assertEquals(node.bound(), sample.value(node.solution()), 1e-8);
    }

    @Test
    void theBoundCoversASelectionWhoseRiskTheEnvelopeOverstatesByRounding() {
        Envelope envelope = Envelope.under(new double[] {0, 2}, new double[] {0, 2 + 1e-9}, 2, 0);
        LinearProgram program =
                new LinearProgram(new double[] {1, 0.5}, 0, 0, List.of(Row.dense(new double[] {1, 1}, 0, 0, envelope)));
        NodeLp node = NodeLp.root(program);

        new DualSimplex(program, work -> true).solve(node, -1);

        assertTrue(node.bound() >= 1);
    }

    @Test
    void theBoundCoversSubnormalValues() {
        double[] values = {3 * Double.MIN_VALUE, 5 * Double.MIN_VALUE};
        NodeLp node = NodeLp.root(new LinearProgram(values, 0, 0, List.of()));

        SafeBound.compute(node, new double[2]);

        assertTrue(node.bound() > values[0] + values[1]);
    }
}
