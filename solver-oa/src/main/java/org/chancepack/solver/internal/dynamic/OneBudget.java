package org.chancepack.solver.internal.dynamic;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.ResourceRelaxation;
import org.chancepack.solver.internal.model.Verdict;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.solver.internal.tree.LpRelaxation;
import org.chancepack.solver.internal.tree.ThreadState;
import org.jspecify.annotations.Nullable;

/**
 * Relaxes an instance to the limit on the load of one resource, and solves that knapsack exactly. If the true functions
 * accept each better selection that it finds, the last of them is optimal. Otherwise it gives up.
 */
public final class OneBudget {
    /** How a search stands. */
    public enum Progress {
        OPEN,
        PROVED,
        GIVEN_UP
    }

    /** The states may take this many bytes, and at most half of the heap. */
    private static final long MOST_BYTES = 256L << 20;

    /** Loads are rounded down to whole numbers whose sum is under this power of 2. */
    private static final int LOAD_BITS = 60;

    private static final BigDecimal MOST_UNITS = BigDecimal.valueOf(1L << 62);
    private static final int WORK_PER_STATE = 6;
    private static final int WORK_PER_ITEM = 100;

    private final ThreadState thread;
    private final ExpandingCore core;
    private final long mostBytes = Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 2);

    /** The items that every selection holds, and their total. */
    private final int[] settled;

    private final BigDecimal settledTotal;

    /** The item that each of the core's stands for. */
    private final int[] items;

    /** Returns the search, or null unless at most one resource has a price at the solved root, and the numbers suit. */
    public static @Nullable OneBudget of(ThreadState thread, LpRelaxation root) {
        Instance instance = thread.shared.instance;
        DecimalVector values = instance.objective().coefficients();
        int resource = root.onlyBindingResource();
        if (resource < 0 || instance.knapsacks() > 1 || instance.objective().hasCosts() || !(values.unit() > 0)) {
            return null;
        }
        ResourceRelaxation relaxation = root.relaxations[resource];
        DecimalVector sizes = relaxation.loads();
        for (int item = 0; item < sizes.size(); item++) {
            if (sizes.get(item) < 0) return null;
        }
        double limit = Math.min(relaxation.merged().limit(), 2 * sizes.magnitude());
        return limit >= Double.MIN_NORMAL && limit < Double.POSITIVE_INFINITY
                ? new OneBudget(thread, root, sizes, limit)
                : null;
    }

    private OneBudget(ThreadState thread, LpRelaxation root, DecimalVector sizes, double limit) {
        this.thread = thread;
        DecimalVector coefficients = thread.shared.instance.objective().coefficients();
        int exponent = LOAD_BITS - 1 - Math.getExponent(sizes.magnitude());
        long capacity = (long) Math.scalb(Margins.above(limit, Margins.ofSum(0)) + sizes.underflow(), exponent);
        int[] taken = Arrays.copyOf(root.fixings.chosen(), sizes.size());
        int takenCount = root.fixings.chosen().length;
        for (int item : root.fixings.chosen()) capacity -= (long) Math.scalb(sizes.get(item), exponent);
        int[] free = root.fixings.free();
        int[] open = new int[free.length];
        long[] loads = new long[free.length];
        long[] values = new long[free.length];
        int count = 0;
        for (int item : free) {
            loads[count] = (long) Math.scalb(sizes.get(item), exponent);
            values[count] = coefficients.units(new int[] {item});
            if (values[count] <= 0) continue;
            if (loads[count] == 0) taken[takenCount++] = item;
            else open[count++] = item;
        }
        items = Arrays.copyOf(open, count);
        settled = Arrays.copyOf(taken, takenCount);
        settledTotal = thread.shared.instance.objective().total(settled);
        core = new ExpandingCore(Arrays.copyOf(loads, count), Arrays.copyOf(values, count), capacity);
        thread.work.spend((long) WORK_PER_ITEM * free.length);
    }

    /** Offers the best selection so far if it is wanted, and then widens the core by one item. */
    public Progress step() {
        int[] best = core.best(wanted());
        if (best != null) {
            int[] selection = Arrays.copyOf(settled, settled.length + best.length);
            for (int k = 0; k < best.length; k++) selection[settled.length + k] = items[best[k]];
            if (thread.checker.offer(selection) != Verdict.FITS) return Progress.GIVEN_UP;
        }
        if (core.isDone()) return Progress.PROVED;
        if (core.bytesNeeded() > mostBytes) return Progress.GIVEN_UP;
        thread.work.spend(WORK_PER_ITEM + (long) WORK_PER_STATE * core.size());
        try {
            core.step(wanted());
        } catch (OutOfMemoryError e) {
            // Others have taken the heap. Only this search's own arrays were being made, and the tree needs none of
            // them.
            return Progress.GIVEN_UP;
        }
        return Progress.OPEN;
    }

    /** Returns the units of value that the core's items must add up to. */
    private long wanted() {
        BigDecimal missing = thread.shared.incumbent.wanted().subtract(settledTotal);
        BigDecimal unit = thread.shared.instance.objective().coefficients().exactUnit();
        return missing.divide(unit, 0, RoundingMode.CEILING)
                .max(BigDecimal.ZERO)
                .min(MOST_UNITS)
                .longValue();
    }
}
