package org.chancepack.solver.internal.lp;

import java.util.Arrays;
import org.chancepack.solver.internal.numeric.Margins;

/**
 * A bounded dual simplex with steepest-edge pricing (Forrest and Goldfarb 1992) and a
 * bound-flipping ratio test (Kostina 2002).
 *
 * <p>Each segment of an envelope acts as a bounded column, with -1 in its own row and its slope in the risk row.
 * Convexity keeps the segments filled in order, so only the two beside a nonbasic load are ever priced, as in Fourer's
 * piecewise-linear simplex (1985).
 *
 * <p>The tolerances here steer the iterations and nothing else: what a solve reports is the {@link SafeBound} of the
 * multipliers that it ends with. Belongs to one thread.
 */
public final class DualSimplex {
    /** A basic variable may be this far outside its bounds, in units of a typical coefficient. */
    private static final double PRIMAL_TOLERANCE = 1e-9;

    /**
     * Added to each reduced cost, relative to a typical value, so that ties in the ratio test go to the larger pivot.
     */
    private static final double DUAL_TOLERANCE = 1e-11;

    private static final double LEAST_PIVOT = 1e-9;

    /** The work of an iteration beside its pricing, for each row. */
    private static final int WORK_PER_ROW = 40;

    private enum Ending {
        OPTIMAL,
        CUT_OFF,
        STOPPED,
        STALLED
    }

    private final LinearProgram program;
    private final WorkLimit work;
    private final double dualTolerance;

    /** How far under the cutoff the iterations stop, so that the bound's margin seldom undoes their verdict. */
    private final double aimLower;

    private final RatioQueue queue;

    /** By candidate number: the slots first, then the segments above and below each row's load. */
    private final double[] pivots;

    private final int[] passed;
    private int passedCount;
    private double step;
    /** What the flips of a ratio test add to each row, and whether there were any. */
    private final double[] shift;

    private boolean shifted;
    private final double[] enteringColumn;
    private final double[] segmentColumn;

    /** Prepares to solve the nodes of a program. */
    public DualSimplex(LinearProgram program, WorkLimit work) {
        this.program = program;
        this.work = work;
        dualTolerance = DUAL_TOLERANCE * program.typicalValue;
        aimLower = 1e4 * dualTolerance + 16 * Margins.ofSum(program.columns) * program.valueMagnitude;
        int candidates = program.columns + 2 * program.rows;
        queue = new RatioQueue(candidates);
        pivots = new double[candidates];
        passed = new int[program.columns];
        shift = new double[program.width];
        enteringColumn = new double[program.width];
        segmentColumn = new double[program.width];
    }

    /**
     * Solves a node, leaving its safe bound and reduced costs in it, and returns whether that bound reaches the cutoff.
     * If it does, the primal solution is optimal unless the work ran out or the arithmetic broke down.
     */
    public boolean solve(NodeLp node, double cutoff) {
        Ending ending = iterate(node, cutoff - aimLower);
        SafeBound.compute(node, pivots);
        if (node.objective < cutoff) return false;
        if (ending == Ending.OPTIMAL || ending == Ending.STOPPED) return true;

        // The simplex and the bound disagree. Solve from scratch, aiming lower by what the margin may have cost.
        double excess = Double.isFinite(node.objective) ? node.objective - cutoff : 0;
        node.restart();
        ending = iterate(node, cutoff - 2 * excess - program.typicalValue);
        SafeBound.compute(node, pivots);
        if (node.objective < cutoff) return false;
        if (ending == Ending.CUT_OFF) {
            // A cutoff ends an iteration halfway, and branching needs a consistent basis.
            node.restart();
            SafeBound.compute(node, pivots);
        }
        return node.objective >= cutoff;
    }

    private Ending iterate(NodeLp node, double cutoff) {
        for (int left = 200 + 50 * program.rows; left > 0; left--) {
            if (node.objective < cutoff) return Ending.CUT_OFF;
            int position = leavingPosition(node);
            if (position < 0) return Ending.OPTIMAL;
            if (!work.spend(program.cost(node.slots) + WORK_PER_ROW * program.rows)) return Ending.STOPPED;

            boolean above = node.primal[position] > node.upper[position];
            double sign = above ? 1 : -1;
            double target = above ? node.upper[position] : node.lower[position];
            int leaving = node.head[position];
            if (leaving < 0) node.piece[~leaving] += above ? 1 : -1;

            double[] rho = node.inverse.row(position);
            int entering = ratioTest(node, rho, sign, Math.abs(node.primal[position] - target), cutoff);
            Vectors.subtract(node.multipliers, step * sign, rho, node.multipliers);
            if (entering < 0) return Ending.CUT_OFF;
            pivot(node, position, entering, sign, target);
        }
        return Ending.STALLED;
    }

    /** Returns the position that is furthest outside its bounds for the length of its edge, or -1 if none is. */
    private int leavingPosition(NodeLp node) {
        int best = -1;
        double bestScore = 0;
        for (int position = 0; position < program.rows; position++) {
            double over = node.primal[position] - node.upper[position] - PRIMAL_TOLERANCE;
            double under = node.lower[position] - node.primal[position] - PRIMAL_TOLERANCE;
            // Twice the violation, or 0, with no branch: which variables are outside cannot be predicted.
            double violation = (over + Math.abs(over)) + (under + Math.abs(under));
            double score = violation * violation / node.weight[position];
            if (score > bestScore) {
                bestScore = score;
                best = position;
            }
        }
        return best;
    }

    /**
     * Walks the multipliers along the leaving row for as long as the objective falls. A candidate that is passed on the
     * way flips to its other bound, which lessens the violation, and that is the rate at which the objective falls.
     *
     * @return the candidate that enters, or -1 if the objective falls under the cutoff first; sets {@link #step}
     */
    private int ratioTest(NodeLp node, double[] rho, double sign, double violation, double cutoff) {
        int slots = node.slots;
        program.multiply(rho, node.column, slots, pivots);
        for (int s = 0; s < slots; s++) pivots[s] *= sign * node.direction[s];
        queue.start(node.reducedCost, dualTolerance, pivots, LEAST_PIVOT, slots);
        for (int i = 0; i < program.rows; i++) {
            if ((i >= program.denseRows && rho[i] == 0) || (node.piece[i] & 1) != 0) continue;
            offerSegment(node, rho, sign, i, true);
            offerSegment(node, rho, sign, i, false);
        }

        if (shifted) Arrays.fill(shift, 0);
        shifted = false;
        passedCount = 0;
        step = 0;
        double rate = violation;
        while (!queue.isEmpty()) {
            int candidate = queue.poll();
            int row = (candidate - slots) >> 1;
            boolean up = ((candidate - slots) & 1) != 0;
            boolean isSlot = candidate < slots;
            // Once a load has moved one way, its segment on the other side is no longer beside it.
            if (!isSlot && (up ? shift[row] > 0 : shift[row] < 0)) continue;

            double reducedCost = isSlot ? node.reducedCost[candidate] : segmentReducedCost(node, row, up);
            double next = reducedCost / pivots[candidate];
            if (next > step) {
                node.objective -= rate * (next - step);
                step = next;
                if (node.objective < cutoff) return -1;
            }
            double range = isSlot ? 1 : segmentLength(node, row, up);
            rate -= pivots[candidate] * range;
            if (rate <= PRIMAL_TOLERANCE) return candidate;

            shifted = true;
            if (isSlot) {
                passed[passedCount++] = candidate;
            } else {
                double move = up ? range : -range;
                shift[row] -= move;
                shift[program.riskRow] += move * program.envelopes[row].slopes[segment(node, row, up)];
                node.piece[row] += up ? 2 : -2;
                offerSegment(node, rho, sign, row, up);
            }
        }
        // Nothing mends the violation, so the objective falls without end: go well past the cutoff.
        step += (2 * (node.objective - cutoff) + program.typicalValue) / rate;
        return -1;
    }

    /** Returns the segment above or below a nonbasic load. */
    private static int segment(NodeLp node, int row, boolean up) {
        return (node.piece[row] >> 1) - (up ? 0 : 1);
    }

    private double segmentLength(NodeLp node, int row, boolean up) {
        double[] breaks = program.envelopes[row].breaks;
        int k = segment(node, row, up);
        return breaks[k + 1] - breaks[k];
    }

    private double segmentReducedCost(NodeLp node, int row, boolean up) {
        double slope = program.envelopes[row].slopes[segment(node, row, up)];
        double reduced = node.multipliers[row] - node.multipliers[program.riskRow] * slope;
        return up ? -reduced : reduced;
    }

    private void offerSegment(NodeLp node, double[] rho, double sign, int row, boolean up) {
        double[] slopes = program.envelopes[row].slopes;
        int k = segment(node, row, up);
        if (k < 0 || k == slopes.length) return;
        double pivot = (up ? sign : -sign) * (slopes[k] * rho[program.riskRow] - rho[row]);
        if (!(pivot > LEAST_PIVOT)) return;
        int candidate = node.slots + 2 * row + (up ? 1 : 0);
        pivots[candidate] = pivot;
        queue.add((Math.abs(segmentReducedCost(node, row, up)) + dualTolerance) / pivot, candidate);
    }

    private void pivot(NodeLp node, int position, int entering, double sign, double target) {
        int slots = node.slots;
        for (int s = 0; s < slots; s++) node.reducedCost[s] = Math.abs(node.reducedCost[s] - step * pivots[s]);
        if (shifted) flipPassed(node);

        boolean staysFree = node.isFreeColumn(position);
        int leaving = node.head[position];
        double start = entering < slots
                ? enterColumn(node, position, entering)
                : enterSegment(node, position, (entering - slots) >> 1, ((entering - slots) & 1) != 0);
        if (staysFree) {
            node.column[node.slots] = leaving;
            node.direction[node.slots] = -sign;
            node.reducedCost[node.slots++] = step;
        }

        double move = (node.primal[position] - target) / enteringColumn[position];
        Vectors.subtract(node.primal, move, enteringColumn, node.primal);
        node.primal[position] = start + move;
        work.spend(node.inverse.update(position, enteringColumn, node.weight));
    }

    private void flipPassed(NodeLp node) {
        for (int k = 0; k < passedCount; k++) {
            int slot = passed[k];
            program.add(node.column[slot], node.direction[slot], shift);
            node.direction[slot] = -node.direction[slot];
        }
        node.inverse.solve(shift, enteringColumn);
        Vectors.subtract(node.primal, 1, enteringColumn, node.primal);
    }

    /** Seats a slot's column at a position, computes the entering column, and returns the value it starts from. */
    private double enterColumn(NodeLp node, int position, int slot) {
        int column = node.column[slot];
        double start = node.isAtOne(slot) ? 1 : 0;
        node.inverse.solve(column, enteringColumn);
        node.head[position] = column;
        node.lower[position] = 0;
        node.upper[position] = 1;
        int last = --node.slots;
        node.column[slot] = node.column[last];
        node.direction[slot] = node.direction[last];
        node.reducedCost[slot] = node.reducedCost[last];
        return start;
    }

    /** As {@link #enterColumn}, for the segment above or below a row's load. */
    private double enterSegment(NodeLp node, int position, int row, boolean up) {
        Envelope envelope = program.envelopes[row];
        int k = segment(node, row, up);
        double start = envelope.breaks[node.piece[row] >> 1];
        segmentColumn[program.riskRow] = envelope.slopes[k];
        segmentColumn[row] = -1;
        node.inverse.solve(segmentColumn, enteringColumn);
        segmentColumn[row] = 0;
        node.seatLoad(position, row, k);
        return start;
    }
}
