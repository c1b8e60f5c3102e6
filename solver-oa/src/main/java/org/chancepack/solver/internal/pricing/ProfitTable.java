package org.chancepack.solver.internal.pricing;

import java.util.Arrays;
import org.chancepack.solver.internal.lp.WorkLimit;
import org.chancepack.solver.internal.numeric.Margins;

/**
 * For each rank of a {@link Surrogate} and each room, the most profit that the kinds from that rank on can make, by
 * Bellman's recursion. Loads are rounded down to cells, so the table is exact if a cell is their unit, and otherwise a bound.
 * Belongs to one thread.
 */
final class ProfitTable {
    private static final int MOST_ENTRIES = 4_000_000;

    /** Up to this many cells, the loads' own unit is the cell however few were asked for. */
    private static final int EXACT_CELLS = 20_000;

    /** A quotient that is whole but for rounding must not lose a cell. */
    private static final double WHOLE = 1 + 1e-12;

    private int[][] rows = new int[0][];
    private int[] scratch = new int[0];

    /** The load of one cell. */
    double cell;

    /** Fills the table for rooms up to a greatest one, in about this many cells. */
    void fill(Surrogate surrogate, Profits profits, double room, int wanted, WorkLimit work) {
        int ranks = surrogate.kinds.length;
        int allowed = MOST_ENTRIES / (profits.ofKind.length + 1);
        boolean exact = room <= surrogate.unit() * Math.min(allowed, Math.max(wanted, EXACT_CELLS));
        cell = exact && room > 0 ? surrogate.unit() : Math.max(room, Margins.PLAIN_SUM) / Math.min(allowed, wanted);
        int width = (int) (room / cell) + 2;
        if (scratch.length < width || rows.length <= ranks) {
            scratch = new int[Math.max(scratch.length, width + width / 8)];
            rows = new int[profits.ofKind.length + 1][scratch.length];
        }
        Arrays.fill(rows[ranks], 0, width, 0);
        for (int rank = ranks - 1; rank >= 0; rank--) {
            int kind = surrogate.kinds[rank];
            long cells = (long) Math.min(width, WHOLE * surrogate.loads[rank] / cell);
            int[] from = rows[rank + 1];
            // Bundles of 1, 2, 4 and so on, and one of the rest, make up every count.
            for (int left = profits.available[kind], bundle = 1;
                    left > 0;
                    left -= bundle, bundle = Math.min(left, 2 * bundle)) {
                if (left < profits.available[kind]) {
                    System.arraycopy(rows[rank], 0, scratch, 0, width);
                    from = scratch;
                }
                extend(
                        from,
                        rows[rank],
                        (int) Math.min(width, bundle * cells),
                        bundle * (int) profits.ofKind[kind],
                        width);
                work.spend(width / 3 + 20);
            }
        }
    }

    /** The copy lines the two operands up, so that the compiler can use vector instructions. */
    private static void extend(int[] from, int[] to, int cells, int profit, int width) {
        System.arraycopy(from, 0, to, 0, cells);
        System.arraycopy(from, 0, to, cells, width - cells);
        for (int room = cells; room < width; room++) to[room] = Math.max(from[room], to[room] + profit);
    }

    /** Returns the most profit from a rank on, in a room of this many cells. */
    int best(int rank, int room) {
        return rows[rank][room];
    }
}
