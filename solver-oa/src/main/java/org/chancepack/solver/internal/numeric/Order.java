package org.chancepack.solver.internal.numeric;

import java.util.Arrays;

/** Sorts indices by their keys, without boxing. */
public final class Order {

    /** The low bits of a key give way to its index. */
    private static final long INDEX_MASK = (1L << 20) - 1;

    private Order() {}

    /** Returns the indices from 0 to one under a count. */
    public static int[] identity(int count) {
        int[] order = new int[count];
        for (int k = 0; k < count; k++) order[k] = k;
        return order;
    }

    /**
     * Returns the indices of fewer than a million keys, least key first. Keys that agree to 2⁻³¹ of their size may
     * count as equal, and equal keys keep their order.
     */
    public static int[] ascending(double[] keys) {
        long[] packed = new long[keys.length];
        for (int k = 0; k < keys.length; k++) {
            long bits = Double.doubleToRawLongBits(keys[k] + 0.0);
            long ordered = bits < 0 ? bits ^ Long.MAX_VALUE : bits;
            packed[k] = (ordered & ~INDEX_MASK) | k;
        }
        Arrays.sort(packed);
        int[] order = new int[keys.length];
        for (int k = 0; k < keys.length; k++) order[k] = (int) (packed[k] & INDEX_MASK);
        return order;
    }
}
