package org.chancepack.solver.internal.problem;

import java.math.BigDecimal;
import java.util.Arrays;
import org.chancepack.solver.internal.model.LinearRule;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.jspecify.annotations.Nullable;

/** Which items of the search are the copies of each of a problem's items. Those of one item stand together. Immutable. */
public final class Copies {
    private final int[] first;

    /** Takes the number of copies of each item. */
    public Copies(int[] counts) {
        first = new int[counts.length + 1];
        for (int j = 0; j < counts.length; j++) first[j + 1] = first[j] + counts[j];
    }

    /** Returns the number of the problem's items. */
    public int items() {
        return first.length - 1;
    }

    /** Returns the number of all their copies. */
    public int total() {
        return first[items()];
    }

    /** Returns whether some item has more than one. */
    public boolean hasSeveral() {
        return total() > items();
    }

    /** Returns the first copy of an item. */
    public int first(int item) {
        return first[item];
    }

    /** Returns the number of copies of an item. */
    public int count(int item) {
        return first[item + 1] - first[item];
    }

    /** Returns the item of a copy. */
    public int itemOf(int copy) {
        int found = total() == items() ? copy : Arrays.binarySearch(first, copy);
        return found >= 0 ? found : ~found - 1;
    }

    /** Returns how many of each item some copies hold. */
    public int[] numbers(int[] chosen) {
        int[] numbers = new int[items()];
        for (int copy : chosen) numbers[itemOf(copy)]++;
        return numbers;
    }

    /** Returns the rule that a weighted sum of some items' numbers lies between limits. A null limit is no limit. */
    public LinearRule rule(int[] items, DecimalVector weights, @Nullable BigDecimal min, @Nullable BigDecimal max) {
        if (total() == items()) return new LinearRule(items, weights, min, max);
        int size = 0;
        for (int item : items) size += count(item);
        int[] copies = new int[size];
        int[] entries = new int[size];
        for (int e = 0, at = 0; e < items.length; e++) {
            for (int copy = first[items[e]]; copy < first[items[e] + 1]; copy++) {
                copies[at] = copy;
                entries[at++] = e;
            }
        }
        return new LinearRule(copies, weights.at(entries), min, max);
    }

    /** Returns the rule that from least to most copies of an item are chosen. */
    public LinearRule range(int item, int least, int most) {
        return rule(
                new int[] {item},
                new DecimalVector(new double[] {1}),
                BigDecimal.valueOf(least),
                BigDecimal.valueOf(most));
    }
}
