package org.chancepack.solver.internal.packing;

/**
 * Remembers sets of items that could not be packed into the last bins within some risk.
 *
 * <p>The selections of one search overlap, and so fail on the same sets. A set is kept exactly, as 128 bits, in a
 * table of fixed size where a new entry replaces an old one.
 */
final class NogoodTable {
    /** An instance with more items than this has no memory. */
    static final int MOST_ITEMS = 2 * Long.SIZE;

    private static final int FIRST_BITS = 8;
    private static final int MOST_BITS = 18;
    private static final int FIELDS = 4;

    private int bits = FIRST_BITS;
    private long[] table = new long[FIELDS << FIRST_BITS];
    private long added;

    /** Returns the set's items from {@code 64 × half} on, as the bits of a long. */
    static long mask(int[] items, int count, int half) {
        long mask = 0;
        for (int k = 0; k < count; k++) mask |= (long) (items[k] >> 6 == half ? 1 : 0) << items[k];
        return mask;
    }

    /** Returns whether the set is known not to fit from this bin on within this risk. */
    boolean contains(long low, long high, int bin, double risk) {
        int at = slot(low, high, bin);
        return table[at] == low
                && table[at + 1] == high
                && table[at + 2] == bin
                && risk <= Double.longBitsToDouble(table[at + 3]);
    }

    /** Records that a set, which is not empty, does not fit from this bin on within this risk. */
    void add(long low, long high, int bin, double risk) {
        if (++added > 1L << bits && bits < MOST_BITS) {
            bits += 2;
            table = new long[FIELDS << bits];
        }
        int at = slot(low, high, bin);
        table[at] = low;
        table[at + 1] = high;
        table[at + 2] = bin;
        table[at + 3] = Double.doubleToRawLongBits(risk);
    }

    private int slot(long low, long high, int bin) {
        long golden = 0x9E3779B97F4A7C15L;
        long hash = ((low * golden + high) * golden + bin) * golden;
        return FIELDS * (int) (((hash ^ (hash >>> 32)) * golden) >>> (Long.SIZE - bits));
    }
}
