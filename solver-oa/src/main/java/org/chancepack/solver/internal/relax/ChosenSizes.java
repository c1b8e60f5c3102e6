package org.chancepack.solver.internal.relax;

import java.util.BitSet;
import org.chancepack.solver.internal.lp.WorkLimit;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.model.Goal;
import org.chancepack.solver.internal.numeric.Margins;
import org.jspecify.annotations.Nullable;

/**
 * The chosen items of a node, at each value of the common factor. The wide ones are convolved into a majorant, which gives
 * them full credit for their spread. The others are left to count as loads. Immutable.
 */
final class ChosenSizes {
    /**
     * The cell divides the deviation of a full selection into this many, for each root of its number of like items. A
     * majorant's excess grows with that number and with the square of the cell.
     */
    private static final double CELLS_PER_ROOT = 4;

    private static final double FEWEST_CELLS = 20;
    private static final double MOST_CELLS = 50;

    /** Cells get finer as the goal's lead shrinks from this to nothing, at most by the given factor. */
    private static final double COARSE_LEAD = 0.2;

    private static final double FINEST = 4;

    /** The convolution starts again when the cell that suits a node is this many levels away. */
    private static final int PATIENCE = 3;

    /** Products of the convolution, and points of a hull, in units of work. */
    private static final int PRODUCTS_PER_WORK = 4;

    private static final int WORK_PER_HULL = 4_000;

    final LogHull[] hulls;
    private final ConditionalSizes sizes;
    private final int level;
    private final double cell;
    private final BitSet convolved;
    private final Majorant @Nullable [] majorants;

    /** Starts with no item, on a level whose cell no item is wide enough for. */
    ChosenSizes(ConditionalSizes sizes) {
        this(sizes, 2 * Double.MAX_EXPONENT, new BitSet(), null, 0);
    }

    private ChosenSizes(
            ConditionalSizes sizes, int level, BitSet convolved, Majorant @Nullable [] majorants, double capacity) {
        this.sizes = sizes;
        this.level = level;
        this.convolved = convolved;
        this.majorants = majorants;
        cell = ConditionalSizes.cell(level);
        hulls = new LogHull[sizes.points.count()];
        for (int z = 0; z < hulls.length; z++) {
            hulls[z] = majorants == null ? LogHull.STEP : majorants[z].hull(capacity);
        }
    }

    /** Returns whether the majorants hold an item. */
    boolean holds(int item) {
        return convolved.get(item);
    }

    /** Returns whether the majorants would hold an item if it were chosen. */
    boolean wouldHold(int item) {
        return sizes.isWide(item, cell);
    }

    /** Returns about the chance that the held items, and one more unless that is -1, fit a room at a point. */
    double fit(int point, double room, int item) {
        if (majorants == null) return room >= (item < 0 ? 0 : sizes.mean(point, item)) ? 1 : 0;
        return item < 0 ? majorants[point].at(room) : majorants[point].atWith(sizes.kernels(item, level)[point], room);
    }

    /** Returns the sizes of a node under this one. */
    ChosenSizes at(Fixings fixings, Goal goal, double capacity, WorkLimit work) {
        int suited = suitedLevel(fixings, goal, capacity);
        boolean restarts = Math.abs(suited - level) >= (majorants == null ? 1 : PATIENCE);
        ChosenSizes base = restarts ? new ChosenSizes(sizes, suited, new BitSet(), null, capacity) : this;
        return base.plus(fixings.chosen(), capacity, work);
    }

    private int suitedLevel(Fixings fixings, Goal goal, double capacity) {
        double[] fractions = goal.fractions();
        double variance = 0;
        double sds = 0;
        for (int j = 0; j < fractions.length; j++) {
            byte state = fixings.state(j);
            if (state == Fixings.OUT) continue;
            double part = state == Fixings.IN ? 1 : fractions[j];
            variance += part * sizes.variance(j);
            sds += part * Math.sqrt(sizes.variance(j));
        }
        if (!(variance > 0)) return level;
        double sd = Math.sqrt(variance);
        double finer = Math.max(1, Math.min(FINEST, Math.sqrt(COARSE_LEAD / goal.lead())));
        double cells = Math.max(FEWEST_CELLS, finer * Math.min(MOST_CELLS, CELLS_PER_ROOT * sds / sd));
        return (int) Math.round(2 * Math.log(Math.max(sd / cells, Margins.MOMENT * capacity)) / Math.log(2));
    }

    private ChosenSizes plus(int[] chosen, double capacity, WorkLimit work) {
        BitSet more = (BitSet) convolved.clone();
        Majorant[] sums = majorants;
        for (int item : chosen) {
            if (holds(item) || !wouldHold(item)) continue;
            Majorant.Kernel[] kernels = sizes.kernels(item, level);
            Majorant[] next = new Majorant[kernels.length];
            long products = 0;
            for (int z = 0; z < next.length; z++) {
                next[z] = sums == null ? kernels[z].alone() : sums[z].plus(kernels[z], capacity, sizes.trim);
                products += next[z].work(kernels[z]);
            }
            sums = next;
            more.set(item);
            // An item that is left out of the majorants still counts as a load.
            if (!work.spend(products / PRODUCTS_PER_WORK)) break;
        }
        if (more.equals(convolved)) return this;
        work.spend((long) WORK_PER_HULL * hulls.length);
        return new ChosenSizes(sizes, level, more, sums, capacity);
    }
}
