package org.chancepack.solver.internal.lp;

/**
 * The candidates of a ratio test, handed out in the order of their ratios.
 *
 * <p>Most tests end after one or two candidates, so the first few are found by scanning; after that the rest become a
 * heap. A key holds a ratio's leading bits and the candidate's number, so that a scan needs no branch.
 */
final class RatioQueue {
    private static final int NUMBER_BITS = 21;
    private static final long NUMBER_MASK = (1L << NUMBER_BITS) - 1;
    private static final int SCANS_BEFORE_HEAP = 8;

    private final long[] keys;
    private int size;
    private int scans;

    RatioQueue(int capacity) {
        if (capacity > NUMBER_MASK) throw new IllegalArgumentException("too many candidates: " + capacity);
        keys = new long[capacity + 1];
    }

    /** Starts a test with those of the first {@code count} candidates whose pivots exceed the least. */
    void start(double[] reducedCosts, double tolerance, double[] pivots, double leastPivot, int count) {
        int next = 0;
        for (int s = 0; s < count; s++) {
            keys[next] = key((reducedCosts[s] + tolerance) / pivots[s], s);
            next += (int) (Double.doubleToRawLongBits(leastPivot - pivots[s]) >>> 63);
        }
        size = next;
        scans = 0;
    }

    private static long key(double ratio, int number) {
        return (Double.doubleToRawLongBits(ratio) & ~NUMBER_MASK & Long.MAX_VALUE) | number;
    }

    void add(double ratio, int number) {
        long key = key(ratio, number);
        int at = size++;
        while (scans > SCANS_BEFORE_HEAP && at > 0 && keys[(at - 1) / 2] > key) {
            keys[at] = keys[(at - 1) / 2];
            at = (at - 1) / 2;
        }
        keys[at] = key;
    }

    boolean isEmpty() {
        return size == 0;
    }

    /** Removes the candidate of least ratio and returns its number. */
    int poll() {
        if (scans >= SCANS_BEFORE_HEAP) return pollHeap();
        scans++;
        // Carry the least key so far along, and leave the greater of each pair behind.
        long least = keys[--size];
        for (int k = 0; k < size; k++) {
            long difference = keys[k] - least;
            long exchange = difference & (difference >> 63);
            least += exchange;
            keys[k] -= exchange;
        }
        return (int) (least & NUMBER_MASK);
    }

    private int pollHeap() {
        if (scans == SCANS_BEFORE_HEAP) {
            scans++;
            for (int at = size / 2 - 1; at >= 0; at--) sink(at, keys[at]);
        }
        long least = keys[0];
        sink(0, keys[--size]);
        return (int) (least & NUMBER_MASK);
    }

    private void sink(int from, long key) {
        int at = from;
        for (int child = 2 * at + 1; child < size; child = 2 * at + 1) {
            if (child + 1 < size && keys[child + 1] < keys[child]) child++;
            if (keys[child] >= key) break;
            keys[at] = keys[child];
            at = child;
        }
        keys[at] = key;
    }
}
