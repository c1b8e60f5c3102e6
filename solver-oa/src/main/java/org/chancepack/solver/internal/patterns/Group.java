package org.chancepack.solver.internal.patterns;

import java.util.BitSet;
import org.chancepack.solver.internal.pricing.Contents;

/**
 * Knapsacks of one type that a node does not tell apart.
 *
 * @param held what each of them holds already; if that is anything, all are used
 * @param risk the least joint risk of that, in budgets
 * @param forbidden the kinds of which they take no more; it must not change
 * @param fewest how many of them are used at least, and paid for
 * @param most how many may be used
 * @param full whether they take nothing more
 */
record Group(int type, Contents held, double risk, BitSet forbidden, int fewest, int most, boolean full) {
    boolean isOpen() {
        return most > 0 && !full;
    }

    Group withUse(int newFewest, int newMost) {
        return new Group(type, held, risk, forbidden, newFewest, newMost, full);
    }

    Group without(int kind) {
        BitSet more = (BitSet) forbidden.clone();
        more.set(kind);
        return new Group(type, held, risk, more, fewest, most, full);
    }
}
