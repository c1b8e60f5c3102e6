package org.chancepack.solver.internal.packing;

import java.util.Arrays;
import org.chancepack.solver.internal.lp.Envelope;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.ResourceRelaxation;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Order;

/** The knapsacks of an instance as bins, smallest first and with identical ones together. Immutable. */
public final class Bins {

    /** The merged envelopes hold about this many segments in all, which sets those of each curve within two limits. */
    private static final int ALL_SEGMENTS = 2_000_000;

    private static final int FEWEST_SEGMENTS = 4;
    private static final int MOST_SEGMENTS = 500;

    final Instance instance;
    final int count;
    final int resources;

    /** The knapsack of each bin. */
    final int[] knapsack;

    /** Whether each bin is identical to the one before. */
    final boolean[] repeats;

    /** By resource: each item's load. */
    final DecimalVector[] loads;

    /** By bin and resource: the envelope of that bin. */
    final Envelope[][] envelope;

    /** By bin and resource: the merged envelope of that bin and all later ones. */
    final Envelope[][] onward;

    /** Each item's place when the items are sorted bulkiest first. */
    private final int[] rank;

    private final int[] itemOfRank;

    /** Prepares the bins for selections from a fixings. */
    public Bins(Instance instance, Fixings fixings) {
        this.instance = instance;
        count = instance.knapsacks();
        resources = instance.resources().size();
        loads = new DecimalVector[resources];
        ResourceRelaxation[] relaxations = new ResourceRelaxation[resources];
        int segments =
                Math.max(FEWEST_SEGMENTS, Math.min(MOST_SEGMENTS, ALL_SEGMENTS / (count * count * resources + 1)));
        for (int r = 0; r < resources; r++) {
            relaxations[r] = instance.resource(r).relaxFinely(fixings, segments);
            loads[r] = relaxations[r].loads();
        }

        knapsack = new int[count];
        repeats = new boolean[count];
        orderKnapsacks(relaxations);
        envelope = new Envelope[count][resources];
        onward = new Envelope[count][resources];
        for (int bin = count - 1; bin >= 0; bin--) {
            for (int r = 0; r < resources; r++) {
                envelope[bin][r] = instance.charged(r, relaxations[r].envelope(knapsack[bin]));
                onward[bin][r] = bin == count - 1 ? envelope[bin][r] : envelope[bin][r].plus(onward[bin + 1][r]);
            }
        }

        double[] smallness = new double[instance.items()];
        for (int r = 0; r < resources; r++) {
            for (int j = 0; j < smallness.length; j++) smallness[j] -= fraction(loads[r].get(j), onward[0][r].limit());
        }
        itemOfRank = Order.ascending(smallness);
        rank = new int[smallness.length];
        for (int place = 0; place < rank.length; place++) rank[itemOfRank[place]] = place;
    }

    private void orderKnapsacks(ResourceRelaxation[] relaxations) {
        double[] sizes = new double[count];
        for (int k = 0; k < count; k++) {
            for (ResourceRelaxation relaxation : relaxations) {
                sizes[k] += fraction(
                        relaxation.envelope(k).limit(), relaxation.loads().magnitude());
            }
        }
        boolean[] placed = new boolean[count];
        int bin = 0;
        for (int first : Order.ascending(sizes)) {
            for (int k = first; k < count; k++) {
                if (placed[k] || !areAlike(first, k)) continue;
                placed[k] = true;
                repeats[bin] = bin > 0 && areAlike(knapsack[bin - 1], k);
                knapsack[bin++] = k;
            }
        }
    }

    private boolean areAlike(int a, int b) {
        for (int r = 0; r < resources; r++) {
            if (instance.resource(r).firstAlike(a) != instance.resource(r).firstAlike(b)) return false;
        }
        return true;
    }

    /** Returns part / whole, kept finite. */
    static double fraction(double part, double whole) {
        return part <= 0 ? 0 : Math.min(1e9, part / Math.max(0, whole));
    }

    /** Returns the items, bulkiest first. The order of two items is the same in every selection. */
    int[] bulkiestFirst(int[] items) {
        int[] sorted = new int[items.length];
        for (int k = 0; k < items.length; k++) sorted[k] = rank[items[k]];
        Arrays.sort(sorted);
        for (int k = 0; k < items.length; k++) sorted[k] = itemOfRank[sorted[k]];
        return sorted;
    }

    /** Returns the least true risk of these items in a bin, in budgets. */
    double risk(int bin, int[] items) {
        return instance.leastRisk(knapsack[bin], items) / instance.joint().budget();
    }
}
