package org.chancepack.solver.internal.lp;

import java.util.Arrays;
import org.chancepack.solver.internal.numeric.Margins;

/**
 * The Lagrangian bound of a node, computed from the data and the multipliers alone, with a margin for its own rounding.
 *
 * <p>For any multipliers y of the rows and μ ≥ 0 of the risk budget, no selection in the node is worth more than
 *
 * <pre>
 *   value taken - y·loads taken + Σ_j max(0, c_j - y·a_j) + Σ_i max_t (y_i t - μ envelope_i(t)) + μ budget,
 * </pre>
 *
 * where j runs over the free columns. So an error of the simplex can weaken the bound, but cannot make it false. The
 * method is that of Neumaier and Shcherbina (2004).
 */
final class SafeBound {

    private SafeBound() {}

    /** Stores the bound as the node's objective, and replaces its reduced costs by ones that hold for this bound. */
    static void compute(NodeLp node, double[] scratch) {
        LinearProgram program = node.program;
        double[] y = node.multipliers;
        double mu = Math.max(0, y[program.riskRow]);
        y[program.riskRow] = mu;

        double bound = node.takenValue + mu * Margins.BUDGET;
        double magnitude = program.valueMagnitude + mu * Margins.BUDGET;
        for (int i = 0; i < program.riskRow; i++) {
            Envelope envelope = program.envelopes[i];
            int best = bestBreak(envelope, node.piece[i] >> 1, y[i], mu);
            double load = envelope.breaks[best];
            double riskCost = mu * envelope.heights[best];
            bound += y[i] * (load - node.takenLoads[i]) - riskCost;
            magnitude += Math.abs(y[i]) * (Math.abs(load) + program.magnitudes[i]) + riskCost;
        }

        int[] column = node.column;
        double[] direction = node.direction;
        double[] reducedCost = node.reducedCost;
        program.multiply(y, column, node.slots, scratch);
        double gains = 0;
        for (int s = 0; s < node.slots; s++) {
            double reduced = program.values[column[s]] - scratch[s];
            gains += positivePart(reduced);
            reducedCost[s] = positivePart(-direction[s] * reduced);
        }
        for (int position = 0; position < program.rows; position++) {
            if (!node.isFreeColumn(position)) continue;
            int basic = node.head[position];
            double reduced = program.values[basic] - program.product(y, basic);
            gains += positivePart(reduced);
        }

        node.margin = program.relativeRounding * (magnitude + Double.MIN_NORMAL);
        bound += gains + node.margin;
        node.objective = bound;
        if (Double.isFinite(bound)) return;
        node.objective = Double.POSITIVE_INFINITY;
        node.margin = 0;
        Arrays.fill(reducedCost, 0, node.slots, 0);
    }

    /** Returns max(0, x) with no branch and no overflow. It is not finite unless x is, and so neither is the bound. */
    private static double positivePart(double x) {
        return 0.5 * x + 0.5 * Math.abs(x);
    }

    /** Climbs from a break to the one that maximizes y t - μ envelope(t), which is concave in t. */
    private static int bestBreak(Envelope envelope, int start, double y, double mu) {
        double[] slopes = envelope.slopes;
        int k = start;
        while (k < slopes.length && y > mu * slopes[k]) k++;
        while (k > 0 && y < mu * slopes[k - 1]) k--;
        return k;
    }
}
