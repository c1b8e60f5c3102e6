package org.chancepack.solver.internal.dynamic;

import java.util.Arrays;
import java.util.Comparator;
import org.chancepack.solver.internal.numeric.Margins;
import org.jspecify.annotations.Nullable;

/**
 * Solves a 0-1 knapsack in whole numbers by Pisinger's minimal algorithm (1997), one step at a time.
 *
 * <p>The items are in order of value for load, and the greedy selection takes those before the <em>break</em>. The core
 * grows from there in both directions, and a {@link StateList} holds the selections that differ from the greedy one only
 * inside it. Identical items go in bundles of 1, 2, 4 and so on, of which any number can be made up.
 */
final class ExpandingCore {
    private final long capacity;
    private final Integer[] order;

    /** By bundle: its first place in that order, and its totals. */
    private final int[] starts;

    private final long[] loads;
    private final long[] values;
    private int bundles;
    private int greedyBundles;

    /** The price of load at the break, and the Lagrangian bound at that price. */
    private final double price;

    private final double bound;

    private final StateList states;

    /** The bundle of each step. */
    private final int[] changed;

    private int steps;

    /** The core runs from the first bundle to the one before the last. */
    private int first;

    private int last;

    /** Takes items of positive load and value. The sum of either, and the capacity, must be under 2⁶². */
    ExpandingCore(long[] itemLoads, long[] itemValues, long capacity) {
        this.capacity = capacity;
        order = new Integer[itemLoads.length];
        for (int item = 0; item < order.length; item++) order[item] = item;
        Arrays.sort(order, new ByRate(itemLoads, itemValues));
        int greedyItems = 0;
        long load = 0;
        long value = 0;
        for (; greedyItems < order.length && load + itemLoads[order[greedyItems]] <= capacity; greedyItems++) {
            load += itemLoads[order[greedyItems]];
            value += itemValues[order[greedyItems]];
        }
        states = new StateList(load, value);

        starts = new int[order.length + 1];
        loads = new long[order.length];
        values = new long[order.length];
        bundle(itemLoads, itemValues, greedyItems);
        greedyBundles = bundles;
        bundle(itemLoads, itemValues, order.length);
        first = greedyBundles;
        last = greedyBundles;
        changed = new int[bundles];

        price = greedyBundles < bundles ? rate(greedyBundles) : 0;
        double sum = price * (double) capacity;
        double magnitude = sum;
        for (int b = 0; b < bundles; b++) {
            sum += Math.max(0, reducedCost(b));
            magnitude += (double) values[b] + price * (double) loads[b];
        }
        bound = sum + Margins.ofSum(bundles) * magnitude;
    }

    /** Orders items by falling rate, exactly, as the bound on a state needs. Identical ones come to stand together. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record ByRate(long[] loads, long[] values) implements Comparator<Integer> {
        @Override
        public int compare(Integer a, Integer b) {
            int high = Long.compare(Math.multiplyHigh(loads[a], values[b]), Math.multiplyHigh(loads[b], values[a]));
            int low = Long.compareUnsigned(loads[a] * values[b], loads[b] * values[a]);
            return high != 0 ? high : low != 0 ? low : Long.compare(loads[a], loads[b]);
        }
    }

    /** Bundles the items that are left before a place in the order. */
    private void bundle(long[] itemLoads, long[] itemValues, int end) {
        for (int at = starts[bundles]; at < end; ) {
            long load = itemLoads[order[at]];
            long value = itemValues[order[at]];
            int runEnd = at + 1;
            while (runEnd < end && itemLoads[order[runEnd]] == load && itemValues[order[runEnd]] == value) runEnd++;
            for (int size = 1; at < runEnd; size *= 2) {
                int count = Math.min(size, runEnd - at);
                loads[bundles] = count * load;
                values[bundles] = count * value;
                at += count;
                starts[++bundles] = at;
            }
        }
    }

    private double rate(int bundle) {
        return (double) values[bundle] / (double) loads[bundle];
    }

    private double reducedCost(int bundle) {
        return (double) values[bundle] - price * (double) loads[bundle];
    }

    /** Returns whether no selection that reaches the wanted value is left, other than the {@link #best} one. */
    boolean isDone() {
        return states.size() == 0 || (first == 0 && last == bundles);
    }

    /** Returns the number of states, to which the work of a step is proportional. */
    int size() {
        return states.size();
    }

    /** Returns the most bytes that the states take during the next step. */
    long bytesNeeded() {
        return states.bytesNeeded();
    }

    /** Takes one more bundle into the core, unless its reduced cost forbids a change (Dembo and Hammer 1980). */
    void step(long wanted) {
        boolean adds = first == 0 || (last < bundles && last - greedyBundles <= greedyBundles - first);
        int bundle = adds ? last++ : --first;
        int sign = adds ? 1 : -1;
        if (bound + Math.min(0, sign * reducedCost(bundle)) < (double) wanted) return;
        changed[steps++] = bundle;
        double fillRate = last < bundles ? Margins.above(rate(last), Margins.SUM) : 0;
        double shedRate = first > 0 ? Margins.below(rate(first - 1), Margins.SUM) : Double.POSITIVE_INFINITY;
        states.step(sign * loads[bundle], sign * values[bundle], capacity, wanted, fillRate, shedRate);
    }

    /** Returns the items of the best state that fits, or null unless it reaches the wanted value. */
    int @Nullable [] best(long wanted) {
        int state = states.bestWithin(capacity);
        if (state < 0 || states.value(state) < wanted) return null;
        boolean[] chosen = new boolean[bundles];
        Arrays.fill(chosen, 0, greedyBundles, true);
        boolean[] changes = states.changes(state);
        for (int step = 0; step < steps; step++) chosen[changed[step]] ^= changes[step];
        int[] items = new int[order.length];
        int count = 0;
        for (int b = 0; b < bundles; b++) {
            for (int at = starts[b]; chosen[b] && at < starts[b + 1]; at++) items[count++] = order[at];
        }
        return Arrays.copyOf(items, count);
    }
}
