package org.chancepack.solver.internal.pricing;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** How many items of each kind a knapsack holds: a pattern, or a part of one. Immutable. */
public final class Contents {
    public static final Contents EMPTY = new Contents(new long[0]);

    /** In rising order: a kind in the high half, and its positive count in the low half. */
    private final long[] entries;

    private Contents(long[] entries) {
        this.entries = entries;
    }

    /** Returns the contents of the first few of some kinds, in any order, with their counts. A kind may come again. */
    public static Contents of(int[] kinds, int[] counts, int size) {
        long[] sorted = new long[size];
        for (int e = 0; e < size; e++) sorted[e] = (long) kinds[e] << Integer.SIZE | counts[e];
        return merged(sorted);
    }

    /** Returns the contents of a single item. */
    public static Contents of(int kind) {
        return of(new int[] {kind}, new int[] {1}, 1);
    }

    private static Contents merged(long[] entries) {
        Arrays.sort(entries);
        int size = 0;
        for (long entry : entries) {
            boolean again = size > 0 && entries[size - 1] >> Integer.SIZE == entry >> Integer.SIZE;
            if (again) entries[size - 1] += (int) entry;
            if (!again && (int) entry > 0) entries[size++] = entry;
        }
        return new Contents(Arrays.copyOf(entries, size));
    }

    /** Returns the number of kinds. */
    public int size() {
        return entries.length;
    }

    /** Returns the kind of an entry. */
    public int kind(int entry) {
        return (int) (entries[entry] >> Integer.SIZE);
    }

    /** Returns the count of an entry. */
    public int count(int entry) {
        return (int) entries[entry];
    }

    /** Returns the number of items of a kind. */
    public int countOf(int kind) {
        int at = ~Arrays.binarySearch(entries, (long) kind << Integer.SIZE);
        return at < size() && kind(at) == kind ? count(at) : 0;
    }

    /** Returns the number of items. */
    public int items() {
        int items = 0;
        for (int e = 0; e < size(); e++) items += count(e);
        return items;
    }

    /** Returns the sum of some numbers, given by kind, over the items. */
    public double sum(double[] numbers) {
        double sum = 0;
        for (int e = 0; e < size(); e++) sum += count(e) * numbers[kind(e)];
        return sum;
    }

    public Contents plus(Contents other) {
        long[] both = Arrays.copyOf(entries, size() + other.size());
        System.arraycopy(other.entries, 0, both, size(), other.size());
        return merged(both);
    }

    /** Returns these contents with no more of each kind than a limit on it. */
    public Contents within(IntUnaryOperator most) {
        long[] fewer = null;
        for (int e = 0; e < size(); e++) {
            int excess = count(e) - Math.max(0, most.applyAsInt(kind(e)));
            if (excess <= 0) continue;
            if (fewer == null) fewer = entries.clone();
            fewer[e] -= excess;
        }
        return fewer == null ? this : merged(fewer);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Contents contents && Arrays.equals(entries, contents.entries);
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (int e = 0; e < size(); e++) hash = 1_000_003 * hash + 8191 * kind(e) + count(e);
        return hash;
    }
}
