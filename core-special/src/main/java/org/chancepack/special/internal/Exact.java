package org.chancepack.special.internal;

/**
 * The rounding errors of sums, products and quotients, found exactly.
 *
 * <p>A number that needs more than 53 bits travels as a <i>head</i> and a smaller <i>tail</i> in two doubles, so that
 * nothing is allocated. Products use Dekker's splitting, because {@link Math#fma} is hundreds of times slower on a
 * processor that lacks the instruction.
 */
public final class Exact {
    private static final long UPPER_BITS = -1L << 27;
    private static final long HALF_OF_LOWER_BITS = 1L << 26;

    /** Adding this leaves no bit below 2^-20. */
    private static final double COARSE_GRID = 0x1.8p32;

    /** Adding this leaves no bit below 2^-40. */
    private static final double FINE_GRID = 0x1.8p12;

    private Exact() {}

    /** x + y, less the double that it rounds to (Knuth's two-sum). */
    public static double sumError(double x, double y) {
        double sum = x + y;
        double yPart = sum - x;
        return (x - (sum - yPart)) + (y - yPart);
    }

    /** x y, less the double that it rounds to. Of the two, only x may be in the top binade. */
    static double productError(double x, double y) {
        double xUpper = upperHalf(x);
        double xLower = x - xUpper;
        // One factor is rounded, so that the lower halves have 53 bits between them.
        double yUpper = Double.longBitsToDouble((Double.doubleToRawLongBits(y) + HALF_OF_LOWER_BITS) & UPPER_BITS);
        double yLower = y - yUpper;
        return (((xUpper * yUpper - x * y) + xLower * yUpper) + xUpper * yLower) + xLower * yLower;
    }

    /** dividend - divisor quotient, for a quotient that is right to a few ulp. */
    static double remainder(double dividend, double divisor, double quotient) {
        return (dividend - divisor * quotient) - productError(divisor, quotient);
    }

    /** What the rounded product of x + xTail and y + yTail lacks, to 2^-75 of that product. */
    static double productTail(double x, double xTail, double y, double yTail) {
        double xUpper = upperHalf(x);
        double yUpper = upperHalf(y);
        return (xUpper * yUpper - x * y) + (xUpper * (y - yUpper) + ((x - xUpper) + xTail) * y + x * yTail);
    }

    /** The same for their quotient, where y is normal. The reciprocal need not wait for the remainder. */
    static double quotientTail(double x, double xTail, double y, double yTail) {
        double quotient = x / y;
        double upper = upperHalf(quotient);
        double yUpper = upperHalf(y);
        double remainder = ((x - upper * yUpper) - upper * (y - yUpper)) + (xTail - quotient * yTail);
        return remainder * (1 / y) + (upper - quotient);
    }

    /** The same for the square root of a positive x + xTail, given that of x. */
    static double rootTail(double x, double xTail, double root) {
        double upper = upperHalf(root);
        return ((x - upper * upper) + xTail) * (1 / (root + upper)) + (upper - root);
    }

    /** The first 26 bits of x. */
    static double upperHalf(double x) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(x) & UPPER_BITS);
    }

    /** The multiple of 2^-20 nearest to a small x. */
    static double coarse(double x) {
        return (x + COARSE_GRID) - COARSE_GRID;
    }

    /** The multiple of 2^-40 nearest to a small x. Such numbers add exactly up to 8192. */
    static double fine(double x) {
        return (x + FINE_GRID) - FINE_GRID;
    }
}
