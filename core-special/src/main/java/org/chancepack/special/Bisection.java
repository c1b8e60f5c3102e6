package org.chancepack.special;

import java.util.function.DoublePredicate;

/** Searches the non-negative doubles in the order of their bits. */
final class Bisection {
    private Bisection() {}

    static double first(double limit, DoublePredicate reached) {
        long low = -1;
        long high = Double.doubleToLongBits(limit);
        while (high - low > 1) {
            long middle = low + (high - low) / 2;
            if (reached.test(Double.longBitsToDouble(middle))) high = middle;
            else low = middle;
        }
        return Double.longBitsToDouble(high);
    }
}
