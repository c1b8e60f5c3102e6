package org.chancepack.solver.internal.heuristics;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.chancepack.solver.internal.lp.Envelope;
import org.chancepack.solver.internal.lp.RowLoads;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Order;
import org.chancepack.solver.internal.tree.LpRelaxation;
import org.chancepack.solver.internal.tree.ThreadState;

/**
 * Tabu search among the selections of one number of items, near the solution of their relaxation (Vasquez and Hao 2001).
 *
 * <p>Each move exchanges two items of a core. It keeps the value over the incumbent's and leaves the least overflow, so
 * that a selection with none is a better one. Its reduced costs must stay within the gap (Vimont, Boussier and Vasquez 2008). No selection is visited twice (Woodruff and Zemel 1993).
 */
public final class TabuSearch {
    /** The core has from this many items to twice as many, and one more for each row. */
    private static final int CORE = 20;

    private static final int MOVES = 3000;

    /** Overflow is counted from where a row would take the share of the risk that each of this many rows can have. */
    private static final double BINDING_ROWS = 3;

    /** Each round solves a relaxation of all items. Where that is larger, rounding it already leaves next to no gap. */
    private static final int MOST_ENTRIES = 100_000;

    /** The running loads may have drifted by this much of a typical item's. */
    private static final double DRIFT = 1e-9;

    private static final int BLOCK = 4;

    /** The visited selections are a set of this many bits, by their hashes. */
    private static final int VISITED_BITS = 20;

    private final ThreadState thread;
    private final LpRelaxation plane;
    private final RowLoads all;

    /** The columns outside the core that are chosen. */
    private final int[] settled;

    /** By member of the core. A load is weighted, and so are those of the rows, which are ordered by weight. */
    private final int[] columns;

    private final double[] values;
    private final double[] reducedCosts;
    private final double[][] loads;
    private final int[] hashes;

    private final int[] rows;
    private final double[] weights;
    private final double[] limits;

    /** The members that are chosen, and then the others. */
    private final int[] members;

    private final int chosen;
    private final double[] excess;
    private final double[] without;
    private final long[] visited = new long[1 << (VISITED_BITS - 6)];
    private double value;

    /** By how much the reduced costs of the selection lower the relaxation's bound. */
    private double loss;

    private int hash;

    /** Returns whether a root relaxation has several resources and few rules, and says truly what fits. */
    public static boolean suits(LpRelaxation root) {
        long entries = (long) root.program.columns() * root.relaxations.length;
        return root.relaxations.length > 1 && entries <= MOST_ENTRIES && !root.program.isSparse() && !root.isLocal();
    }

    /** Searches one plane for a while. */
    public static void round(ThreadState thread, SplittableRandom random) {
        LpRelaxation plane =
                Planes.solve(thread, Planes.nearIncumbent(thread.shared, thread.shared.rootStates, random));
        if (plane != null) new TabuSearch(thread, plane, random).run();
    }

    /** Starts from the rounded solution of a solved relaxation, with some noise. */
    private TabuSearch(ThreadState thread, LpRelaxation plane, SplittableRandom random) {
        this.thread = thread;
        this.plane = plane;
        all = new RowLoads(plane.program);
        double[] fractions = plane.root.solution();
        double[] costs = plane.reducedCosts();
        double[] keys = new double[costs.length];
        for (int column = 0; column < keys.length; column++) {
            keys[column] = Math.abs(costs[column]) * (0.5 + random.nextDouble());
        }
        int[] byCost = Order.ascending(keys);
        columns = Arrays.copyOf(byCost, Math.min(byCost.length, CORE + random.nextInt(CORE) + all.rows()));
        settled = settled(byCost, fractions);
        chosen = Math.max(
                0,
                Math.min(
                        columns.length, plane.subproblem.fewestItems - plane.fixings.chosen().length - settled.length));

        double[] byRow = weights();
        rows = Order.ascending(negated(byRow));
        weights = new double[rows.length];
        limits = new double[rows.length];
        excess = new double[(rows.length + BLOCK - 1) / BLOCK * BLOCK];
        without = new double[excess.length];
        for (int column : settled) all.add(column, 1);
        for (int i = 0; i < rows.length; i++) {
            Envelope envelope = all.envelope(rows[i]);
            weights[i] = byRow[rows[i]];
            limits[i] = Math.max(envelope.load(1), envelope.loadAt(Math.min(1, BINDING_ROWS / rows.length)));
            excess[i] = weights[i] * (all.get(rows[i]) - limits[i]);
        }

        DecimalVector coefficients = thread.shared.instance.objective().coefficients();
        value = coefficients.sum(plane.selection(settled, settled.length));
        values = new double[columns.length];
        reducedCosts = new double[columns.length];
        loads = new double[columns.length][excess.length];
        hashes = new int[columns.length];
        keys = new double[columns.length];
        for (int k = 0; k < columns.length; k++) {
            values[k] = coefficients.get(plane.item(columns[k]));
            reducedCosts[k] = costs[columns[k]];
            loss += Math.max(0, reducedCosts[k]);
            hashes[k] = random.nextInt(1 << VISITED_BITS);
            double[] entries = all.column(columns[k]);
            for (int i = 0; i < rows.length; i++) loads[k][i] = weights[i] * entries[rows[i]];
            keys[k] = random.nextDouble() - fractions[columns[k]];
        }
        members = Order.ascending(keys);
        for (int k = 0; k < chosen; k++) change(members[k], 1);
        thread.work.spend(visited.length);
    }

    private int[] settled(int[] byCost, double[] fractions) {
        int[] ones = new int[byCost.length];
        int count = 0;
        for (int k = columns.length; k < byCost.length; k++) {
            if (fractions[byCost[k]] > 0.5) ones[count++] = byCost[k];
        }
        return Arrays.copyOf(ones, count);
    }

    /** A row weighs 1, and as much more as its price is a multiple of the mean price. */
    private double[] weights() {
        double[] prices = new double[all.rows()];
        double mean = 0;
        for (int row = 0; row < prices.length; row++) {
            boolean isCount = all.envelope(row).load(0) == all.envelope(row).limit();
            prices[row] = isCount ? 0 : Math.abs(plane.root.multiplier(row));
            mean += prices[row] / prices.length;
        }
        for (int row = 0; row < prices.length; row++) prices[row] = 1 + (mean > 0 ? prices[row] / mean : 0);
        return prices;
    }

    private static double[] negated(double[] numbers) {
        double[] negated = new double[numbers.length];
        for (int i = 0; i < negated.length; i++) negated[i] = -numbers[i];
        return negated;
    }

    private void change(int member, int sign) {
        value += sign * values[member];
        loss -= sign * reducedCosts[member];
        hash ^= hashes[member];
        for (int i = 0; i < excess.length; i++) excess[i] += sign * loads[member][i];
    }

    /** Moves on, and offers each selection that the relaxation allows. */
    private void run() {
        for (int move = 0; move < MOVES && thread.work.isRunning() && exchange(); move++) {
            visited[hash >>> 6] |= 1L << hash;
            if (value >= thread.shared.incumbent.cutoff() && isWithinBudget()) offer();
        }
    }

    /** Makes the best exchange, and returns whether there was one. */
    private boolean exchange() {
        double cutoff = thread.shared.incumbent.cutoff();
        double leastGain = cutoff - value;
        double mostLoss = plane.root.bound() - cutoff - loss;
        double least = Double.POSITIVE_INFINITY;
        int bestOut = -1;
        int bestIn = -1;
        long work = 0;
        for (int out = 0; out < chosen; out++) {
            int leaving = members[out];
            double leastValue = leastGain + values[leaving];
            double leastReducedCost = reducedCosts[leaving] - mostLoss;
            for (int i = 0; i < excess.length; i++) without[i] = excess[i] - loads[leaving][i];
            for (int in = chosen; in < members.length; in++) {
                int entering = members[in];
                if (values[entering] < leastValue || reducedCosts[entering] < leastReducedCost) continue;
                work += excess.length;
                double overflow = overflow(loads[entering], least);
                int next = hash ^ hashes[leaving] ^ hashes[entering];
                if (overflow >= least || (visited[next >>> 6] & 1L << next) != 0) continue;
                least = overflow;
                bestOut = out;
                bestIn = in;
            }
        }
        thread.work.spend(work + (long) chosen * 2 * (members.length + excess.length));
        if (bestOut < 0) return false;
        int leaving = members[bestOut];
        members[bestOut] = members[bestIn];
        members[bestIn] = leaving;
        change(leaving, -1);
        change(members[bestOut], 1);
        return true;
    }

    /** Returns twice the weighted overflow with one more item, or any number that reaches a bound if that does. */
    private double overflow(double[] added, double bound) {
        double[] base = without;
        double sum = 0;
        for (int i = 0; i != base.length && sum < bound; i += BLOCK) {
            double a = base[i] + added[i];
            double b = base[i + 1] + added[i + 1];
            double c = base[i + 2] + added[i + 2];
            double d = base[i + 3] + added[i + 3];
            sum += (a + Math.abs(a) + (b + Math.abs(b))) + (c + Math.abs(c) + (d + Math.abs(d)));
        }
        return sum;
    }

    private boolean isWithinBudget() {
        double risk = 0;
        for (int i = 0; i < rows.length && risk <= 1; i++) {
            risk += all.envelope(rows[i]).risk(limits[i] + excess[i] / weights[i] - DRIFT);
        }
        return risk <= 1;
    }

    private void offer() {
        int[] ones = Arrays.copyOf(settled, settled.length + chosen);
        for (int k = 0; k < chosen; k++) ones[settled.length + k] = columns[members[k]];
        thread.checker.offer(plane.selection(ones, ones.length));
    }
}
