package org.chancepack.solver.internal.model;

import org.chancepack.solver.internal.lp.Envelope;
import org.chancepack.solver.internal.lp.Row;
import org.chancepack.solver.internal.numeric.DecimalVector;

/** The items that a part of the search has chosen, and those still free, which are the columns of its relaxation. */
public final class Fixings {
    /** The state of an item on which nothing is decided. */
    public static final byte FREE = 0;

    /** The state of an item that is chosen. */
    public static final byte IN = 1;

    /** The state of an item that is left out. */
    public static final byte OUT = 2;

    private final byte[] states;
    private final int[] chosen;
    private final int[] free;
    private final int[] columnOfItem;

    /** Wraps the state of each item; the array must not change afterwards. */
    public Fixings(byte[] states) {
        this.states = states;
        chosen = itemsIn(states, IN);
        free = itemsIn(states, FREE);
        columnOfItem = new int[states.length];
        for (int column = 0; column < free.length; column++) columnOfItem[free[column]] = column;
    }

    private static int[] itemsIn(byte[] states, byte state) {
        int count = 0;
        for (byte each : states) count += each == state ? 1 : 0;
        int[] items = new int[count];
        for (int j = 0, k = 0; k < count; j++) {
            if (states[j] == state) items[k++] = j;
        }
        return items;
    }

    /** Returns the state of an item. */
    public byte state(int item) {
        return states[item];
    }

    /** Returns a copy of the states of all the items. */
    public byte[] states() {
        return states.clone();
    }

    /** Returns the chosen items. The array is shared. */
    public int[] chosen() {
        return chosen;
    }

    /** Returns the item of each column. The array is shared. */
    public int[] free() {
        return free;
    }

    /** Returns the column of a free item. */
    public int column(int item) {
        return columnOfItem[item];
    }

    /** Returns the row whose load is the sum of these numbers. */
    public Row row(DecimalVector numbers, Envelope envelope) {
        return Row.dense(numbers.gather(free), numbers.sum(chosen), numbers.magnitude(chosen), envelope);
    }

    /** Returns the sum of these numbers over the chosen items and the given fractions of the columns. */
    public double sum(DecimalVector numbers, double[] fractions) {
        double sum = numbers.sum(chosen);
        for (int column = 0; column < free.length; column++) sum += fractions[column] * numbers.get(free[column]);
        return sum;
    }
}
