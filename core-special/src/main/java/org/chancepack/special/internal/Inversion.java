package org.chancepack.special.internal;

/**
 * Solves f(x) = target for a positive monotone f, so that the answer is exactly monotone in the target.
 *
 * <p>Newton's method alone is not: where it stops depends on where it began. Here it only finds the cell that holds
 * the root, in a fixed grid coarse enough for rounding errors not to reorder the values of f. Inside the cell the
 * answer comes from halving, while f is steep, and then from a straight line. Two targets share every step of that
 * until one goes left and the other right.
 */
final class Inversion {
    /** The doubles in a cell. Across one, the flattest f that has a root in range changes by some hundred ulp. */
    private static final long CELL = 1L << 20;

    /** Where f changes by less than this part across a cell, a straight line is right to the last bit. */
    private static final double STRAIGHT = 0x1p-22;

    /** After this many steps of Newton's method, halving finishes the search in at most 43 more. */
    private static final int NEWTON_STEPS = 24;

    private Inversion() {}

    /** Functions of x from 0 to {@link #end}, with two parameters, that rise or fall between 0 and infinity. */
    interface Curve {
        /** The quantity is the odds of a tail, or its logarithm, whose magnitude is then the value. */
        double at(double x, double a, double b, Quantity quantity);

        /** A step of Newton's method from x, where the curve has the given value. It may be NaN. */
        double step(double x, double a, double b, Quantity quantity, double value, double target);

        double end();
    }

    static boolean rises(Quantity quantity) {
        return quantity == Quantity.LOWER_ODDS || quantity == Quantity.LOG_UPPER;
    }

    static double solve(Curve curve, double a, double b, Quantity quantity, double target, double guess) {
        boolean rises = rises(quantity);
        long end = Double.doubleToRawLongBits(curve.end());
        long low = 0;
        long high = end;
        double atLow = rises ? 0 : Double.POSITIVE_INFINITY;
        double atHigh = rises ? Double.POSITIVE_INFINITY : 0;
        double proposal = guess;
        for (int step = 1; high - low > 1; step++) {
            long next;
            if (high - low > CELL) {
                next = nextOnGrid(low, high, end, proposal);
            } else if (isStraight(low, atLow, atHigh)) {
                break;
            } else {
                next = low + (high - low) / 2;
            }
            double x = Double.longBitsToDouble(next);
            double value = curve.at(x, a, b, quantity);
            if (rises ? value < target : value > target) {
                low = next;
                atLow = value;
            } else {
                high = next;
                atHigh = value;
            }
            proposal = step < NEWTON_STEPS && high - low > CELL
                    ? curve.step(x, a, b, quantity, value, target)
                    : Double.NaN;
        }

        double left = Double.longBitsToDouble(low);
        double right = Double.longBitsToDouble(high);
        // Below the smallest subnormal only the slope can tell which way to round.
        if (low == 0) return curve.step(right, a, b, quantity, atHigh, target) > 0 ? right : 0;
        if (high == end || isSaturated(atLow)) return right;
        if (isSaturated(atHigh)) return left;
        return left + (right - left) * ((target - atLow) / (atHigh - atLow));
    }

    /** The grid point strictly inside the bracket that is nearest to the proposal, or else the middle one. */
    private static long nextOnGrid(long low, long high, long end, double proposal) {
        long bits = Math.min(Double.doubleToRawLongBits(proposal), end);
        if (!(proposal >= 0) || bits < low - CELL || bits > high + CELL) return (low + (high - low) / 2) & -CELL;
        return Math.min(Math.max((bits + CELL / 2) & -CELL, low + CELL), high - CELL);
    }

    /** A cell of subnormals is wide for its size, so it is halved to the end. */
    private static boolean isStraight(long low, double atLow, double atHigh) {
        return Double.longBitsToDouble(low) >= Double.MIN_NORMAL
                && Math.abs(atHigh - atLow) < STRAIGHT * Math.min(atLow, atHigh);
    }

    static boolean isSaturated(double value) {
        return value == 0 || value == Double.POSITIVE_INFINITY;
    }
}
