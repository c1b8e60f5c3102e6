package org.chancepack.solver.internal.model;

import java.util.Arrays;

/** Sorts indices by their keys, without boxing. */
public final class Order {
    /** Keys that agree to this relative precision may count as equal. */
    static final double PRECISION = 0x1p-31;

    /** The low bits of a key give way to its index. */
    private static final long INDEX_MASK = (1L << 20) - 1;

    private Order() {}

    /** Returns the indices of fewer than a million keys, least key first; equal keys keep their order. */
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
