package org.chancepack.solver.internal.packing;

import java.util.Arrays;
import org.chancepack.solver.internal.lp.Envelope;
import org.chancepack.solver.internal.lp.WorkLimit;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.model.Verdict;
import org.chancepack.solver.internal.numeric.Margins;

/**
 * Decides whether a selection can be packed, by trying every content for one bin after another: Korf's bin completion
 * (2002), with the nogoods of Fukunaga and Korf (2007).
 *
 * <p>What the later bins can take at best confines each of a bin's loads to a range, from below as well as from above,
 * and few subsets land in it. Identical bins are ordered by their bulkiest items. Belongs to one thread.
 */
final class BinCompletion {
    /** Each round narrows a range, and any number of them is safe. */
    private static final int NARROWING_ROUNDS = 6;

    private static final int WORK_PER_STEP = 20;

    /** A model whose risks are slow to compute remembers them, and so computes only about one in this many. */
    private static final int REMEMBERED = 64;

    /** After this many steps in one bin and those behind it, the splits of the load are worth trying. */
    private static final int PATIENCE = 20_000;

    private final Bins bins;
    private final LoadSplits splits;
    private final WorkLimit work;
    private final int resources;
    private final NogoodTable nogoods = new NogoodTable();

    /** By bin: the items that are not in an earlier bin, bulkiest first. */
    private final int[][] waiting;

    /** By bin and resource: the load of the waiting items, and the range in which the bin's load must lie. */
    private final double[][] total;

    private final double[][] least;
    private final double[][] most;

    /**
     * A stack that the bins share: the position of each item put in, and the loads put in and passed over before it.
     */
    private int[] positions = new int[0];

    private double[] filled = new double[0];
    private double[] passed = new double[0];

    private int[] knapsackOfItem = new int[0];
    private long stepsLeft;

    /** The best verdict on any placement of the selection so far. */
    private Verdict best = Verdict.OVERFLOWS;

    /** How many placements were rejected by a marginal verdict. A part of the search that has one gives no nogood. */
    private long marginals;

    BinCompletion(Bins bins, WorkLimit work) {
        this.bins = bins;
        this.work = work;
        splits = new LoadSplits(bins, work);
        resources = bins.resources;
        waiting = new int[bins.count][0];
        total = new double[bins.count][resources];
        least = new double[bins.count][resources];
        most = new double[bins.count][resources];
    }

    /** Packs the items, given bulkiest first, into the placement, within a number of steps. */
    Verdict pack(int[] items, int[] placement, long steps) {
        knapsackOfItem = placement;
        stepsLeft = steps;
        best = Verdict.OVERFLOWS;
        if (positions.length < items.length + bins.count) {
            positions = new int[items.length + bins.count];
            filled = new double[positions.length * resources];
            passed = new double[positions.length * resources];
        }
        waiting[0] = items;
        if (fill(0, items.length, 0, 0, Margins.BUDGET)) return Verdict.FITS;
        return stepsLeft < 0 ? Verdict.UNKNOWN : best;
    }

    /** Packs the waiting items from this bin on, within a risk. This bin takes none of those before {@code first}. */
    private boolean fill(int bin, int count, int first, int base, double risk) {
        int[] items = waiting[bin];
        double slack = risk;
        for (int r = 0; r < resources; r++) {
            double sum = 0;
            for (int k = 0; k < count; k++) sum += bins.loads[r].get(items[k]);
            total[bin][r] = sum;
            slack -= leastRisk(bin, r);
        }
        if (!(slack >= 0)) return false;
        if (count == 0 || bin == bins.count - 1) {
            for (int k = 0; k < count; k++) knapsackOfItem[items[k]] = bins.knapsack[bin];
            return bins.risk(bin, Arrays.copyOf(items, count)) <= risk && isAccepted();
        }

        boolean remembers = first == 0 && bins.instance.items() <= NogoodTable.MOST_ITEMS;
        long low = remembers ? NogoodTable.mask(items, count, 0) : 0;
        long high = remembers ? NogoodTable.mask(items, count, 1) : 0;
        if (remembers && nogoods.contains(low, high, bin, risk)) return false;
        for (int r = 0; r < resources; r++) {
            if (!narrow(bin, r, slack + leastRisk(bin, r))) return false;
        }

        long marginalsBefore = marginals;
        if (tryContents(bin, count, first, base, risk)) return true;
        if (remembers && stepsLeft >= 0 && marginals == marginalsBefore) nogoods.add(low, high, bin, risk);
        return false;
    }

    private boolean isAccepted() {
        Verdict verdict = new Evaluation(bins.instance, knapsackOfItem).verdict();
        best = best.or(verdict);
        if (verdict.isMarginal()) marginals++;
        return verdict == Verdict.FITS;
    }

    private double leastRisk(int bin, int r) {
        return bins.onward[bin][r].risk(Margins.below(total[bin][r], Margins.PACKING_SUM));
    }

    /**
     * Finds the range of a bin's load that leaves it and the later bins within a risk; returns whether there is one.
     */
    private boolean narrow(int bin, int r, double risk) {
        Envelope own = bins.envelope[bin][r];
        Envelope later = bins.onward[bin + 1][r];
        double sum = total[bin][r];
        double margin = Margins.PACKING_SUM * sum;
        double mine = sum;
        double theirs = sum;
        for (int round = 0; round < NARROWING_ROUNDS; round++) {
            double nextMine = bins.loads[r].floor(own.loadAt(risk - later.risk(sum - mine - margin)) + margin);
            double nextTheirs = bins.loads[r].floor(later.loadAt(risk - own.risk(sum - theirs - margin)) + margin);
            if (nextMine >= mine && nextTheirs >= theirs) break;
            mine = Math.min(mine, nextMine);
            theirs = Math.min(theirs, nextTheirs);
            if (mine + theirs < sum - margin) return false;
        }
        most[bin][r] = mine + margin;
        least[bin][r] = sum - theirs - margin;
        return true;
    }

    /** Walks the subsets of the waiting items that are within the ranges, fullest first. */
    private boolean tryContents(int bin, int count, int first, int base, double risk) {
        int[] items = waiting[bin];
        boolean takesBulkiest = isLastKind(bin);
        Arrays.fill(filled, base * resources, (base + 1) * resources, 0);
        Arrays.fill(passed, base * resources, (base + 1) * resources, 0);
        for (int k = 0; k < first; k++) passOver(items[k], base);
        int top = base;
        int next = first;
        long impatience = stepsLeft - PATIENCE;
        while (step()) {
            if (stepsLeft < impatience) {
                if (splits.refutes(Arrays.copyOf(items, count), bin, risk)) return false;
                impatience = Long.MIN_VALUE;
            }
            if (next < count && canReachLeast(bin, top)) {
                if (putIn(bin, items[next], top)) {
                    positions[top++] = next;
                } else {
                    if (top == base && takesBulkiest) return false;
                    passOver(items[next], top);
                }
                next++;
            } else {
                if (hasReachedLeast(bin, top) && tryContent(bin, count, base, top, risk)) return true;
                if (top == base || (top == base + 1 && takesBulkiest)) return false;
                next = positions[--top];
                passOver(items[next++], top);
            }
        }
        return false;
    }

    private boolean step() {
        if (!work.spend(WORK_PER_STEP)) stepsLeft = 0;
        return --stepsLeft >= 0;
    }

    /** Returns whether all later bins are identical to this one, so that it may as well hold the bulkiest item. */
    private boolean isLastKind(int bin) {
        for (int later = bin + 1; later < bins.count; later++) {
            if (!bins.repeats[later]) return false;
        }
        return true;
    }

    private boolean putIn(int bin, int item, int top) {
        for (int r = 0, at = top * resources; r < resources; r++, at++) {
            filled[at + resources] = filled[at] + bins.loads[r].get(item);
            passed[at + resources] = passed[at];
            if (filled[at + resources] > most[bin][r]) return false;
        }
        return true;
    }

    private void passOver(int item, int top) {
        for (int r = 0; r < resources; r++) passed[top * resources + r] += bins.loads[r].get(item);
    }

    private boolean canReachLeast(int bin, int top) {
        for (int r = 0; r < resources; r++) {
            if (total[bin][r] - passed[top * resources + r] < least[bin][r]) return false;
        }
        return true;
    }

    private boolean hasReachedLeast(int bin, int top) {
        for (int r = 0; r < resources; r++) {
            if (filled[top * resources + r] < least[bin][r]) return false;
        }
        return true;
    }

    /** Closes a bin with the items on its part of the stack, and goes on to the next. */
    private boolean tryContent(int bin, int count, int base, int top, double risk) {
        double estimate = 0;
        for (int r = 0; r < resources; r++) {
            double load = filled[top * resources + r];
            double margin = Margins.PACKING_SUM * total[bin][r];
            estimate += bins.envelope[bin][r].risk(load - margin);
            estimate += bins.onward[bin + 1][r].risk(total[bin][r] - load - margin);
        }
        if (estimate > risk) return false;

        int[] items = waiting[bin];
        int[] content = new int[top - base];
        if (waiting[bin + 1].length < count) waiting[bin + 1] = new int[count];
        int left = 0;
        for (int k = 0, in = 0; k < count; k++) {
            if (in < content.length && positions[base + in] == k) content[in++] = items[k];
            else waiting[bin + 1][left++] = items[k];
        }
        for (int item : content) knapsackOfItem[item] = bins.knapsack[bin];
        work.spend(Math.max((long) WORK_PER_STEP * resources * count, bins.instance.work(count) / REMEMBERED));
        int first = !bins.repeats[bin + 1] ? 0 : top == base ? left : positions[base];
        return fill(bin + 1, left, first, top + 1, risk - bins.risk(bin, content));
    }
}
