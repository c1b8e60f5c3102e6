package org.chancepack.solver.internal.packing;

import java.util.SplittableRandom;
import org.chancepack.solver.internal.lp.Envelope;
import org.chancepack.solver.internal.lp.WorkLimit;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.model.Verdict;

/**
 * Looks for a packing by local search: an even start, then moves and exchanges that do not add risk.
 *
 * <p>With many items to a bin this finds in moments what enumeration would not. It proves nothing when it fails.
 */
final class LocalSearchPacking {
    private static final int TRIES_PER_ITEM = 40;
    private static final int MOST_ROUNDS = 16;
    private static final int WORK_PER_TRY = 60;

    /** The charge, in budgets, for passing a limit by its own size. */
    private static final double OVERFLOW_CHARGE = 1e4;

    /** A slight preference for even bins, which guides the search where the risk is flat. */
    private static final double EVENNESS = 1e-3;

    private final Bins bins;
    private final int[] items;
    private final int[] binOf;
    private final double[][] loads;
    private final double[] charges;

    /** Spreads the items, given bulkiest first, each to the bin that it leaves least full. */
    LocalSearchPacking(Bins bins, int[] items) {
        this.bins = bins;
        this.items = items;
        binOf = new int[items.length];
        loads = new double[bins.count][bins.resources];
        charges = new double[bins.count];
    }

    /** Returns whether it found a packing, which it then leaves in the placement. */
    boolean pack(int[] placement, WorkLimit work) {
        if (!spread(work)) return false;
        SplittableRandom random = new SplittableRandom(items.length);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            for (int k = 0; k < items.length; k++) placement[items[k]] = bins.knapsack[binOf[k]];
            double before = totalCharge();
            if (before <= 1 + EVENNESS * bins.count * bins.resources
                    && new Evaluation(bins.instance, placement).verdict() == Verdict.FITS) {
                return true;
            }
            for (int tries = TRIES_PER_ITEM * items.length; tries > 0; tries--) {
                if (!work.spend((long) WORK_PER_TRY * bins.resources)) return false;
                tryChange(random);
            }
            if (totalCharge() >= before) return false;
        }
        return false;
    }

    private boolean spread(WorkLimit work) {
        for (int k = 0; k < items.length; k++) {
            if (!work.spend((long) bins.count * bins.resources)) return false;
            double leastFullness = Double.POSITIVE_INFINITY;
            for (int bin = 0; bin < bins.count; bin++) {
                double fullness = 0;
                for (int r = 0; r < bins.resources; r++) {
                    double load = loads[bin][r] + bins.loads[r].get(items[k]);
                    fullness = Math.max(fullness, Bins.fraction(load, bins.envelope[bin][r].limit()));
                }
                if (fullness < leastFullness) {
                    leastFullness = fullness;
                    binOf[k] = bin;
                }
            }
            shift(binOf[k], items[k], -1);
        }
        for (int bin = 0; bin < bins.count; bin++) charges[bin] = charge(bin, -1, -1);
        return true;
    }

    /** Tries to move a random item to another's bin, or to exchange the two. */
    private void tryChange(SplittableRandom random) {
        int a = random.nextInt(items.length);
        int b = random.nextInt(items.length + bins.count);
        int from = binOf[a];
        int to = b < items.length ? binOf[b] : b - items.length;
        if (from == to) return;
        int other = b < items.length ? items[b] : -1;
        double fromCharge = charge(from, other, items[a]);
        double toCharge = charge(to, items[a], other);
        if (fromCharge + toCharge > charges[from] + charges[to]) return;
        shift(from, other, items[a]);
        shift(to, items[a], other);
        charges[from] = fromCharge;
        charges[to] = toCharge;
        binOf[a] = to;
        if (other >= 0) binOf[b] = from;
    }

    private void shift(int bin, int gained, int lost) {
        for (int r = 0; r < bins.resources; r++) loads[bin][r] = loadAfter(bin, r, gained, lost);
    }

    /** An item of -1 is none. */
    private double loadAfter(int bin, int r, int gained, int lost) {
        return loads[bin][r] + (gained < 0 ? 0 : bins.loads[r].get(gained)) - (lost < 0 ? 0 : bins.loads[r].get(lost));
    }

    private double charge(int bin, int gained, int lost) {
        double charge = 0;
        for (int r = 0; r < bins.resources; r++) {
            Envelope envelope = bins.envelope[bin][r];
            double load = loadAfter(bin, r, gained, lost);
            double fullness = Bins.fraction(load, envelope.limit());
            charge += envelope.risk(Math.min(load, envelope.limit())) + EVENNESS * fullness * fullness;
            if (fullness > 1) charge += OVERFLOW_CHARGE * (fullness - 1);
        }
        return charge;
    }

    private double totalCharge() {
        double total = 0;
        for (double charge : charges) total += charge;
        return total;
    }
}
