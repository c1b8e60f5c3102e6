package org.chancepack.solver.internal.tree;

import org.chancepack.solver.internal.lp.NodeLp;
import org.chancepack.solver.internal.presolve.Dominance;

/**
 * Carries a branch through the dominance order. Choosing an item also chooses all that dominate it, and leaving it out
 * also leaves out all that it dominates.
 */
final class DominancePropagator {
    private static final byte UNKNOWN = 0;
    private static final byte NONE = 1;
    private static final byte SOME = 2;

    private final Dominance dominance;
    private final int[] items;

    /** By column, twice: whether dropping it, and whether choosing it, implies anything for another column. */
    private final byte[] known;

    DominancePropagator(Dominance dominance, int[] items) {
        this.dominance = dominance;
        this.items = items;
        known = new byte[2 * items.length];
    }

    /** Fixes the free columns that follow from fixing one column. */
    void apply(NodeLp node, int column, boolean one) {
        int at = 2 * column + (one ? 1 : 0);
        if (known[at] == UNKNOWN) known[at] = impliesAny(column, one) ? SOME : NONE;
        if (known[at] == NONE) return;
        for (int slot = node.slots() - 1; slot >= 0; slot--) {
            if (implies(column, one, node.column(slot))) node.fixNonbasic(slot, one);
        }
        for (int position = 0; position < node.positions(); position++) {
            if (node.isFreeColumn(position) && implies(column, one, node.basicColumn(position))) {
                node.fixBasic(position, one);
            }
        }
    }

    private boolean impliesAny(int column, boolean one) {
        for (int other = 0; other < items.length; other++) {
            if (implies(column, one, other)) return true;
        }
        return false;
    }

    private boolean implies(int column, boolean one, int other) {
        return one
                ? dominance.dominates(items[other], items[column])
                : dominance.dominates(items[column], items[other]);
    }
}
