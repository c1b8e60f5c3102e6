package org.chancepack.solver.internal.numeric;

/**
 * Every margin for rounding that a proof relies on. {@code docs/proofs.md} derives each of them, and lists the rules
 * that use it. Tolerances that only steer the search stand where they are used.
 */
public final class Margins {
    /** The spacing of doubles at 1. One rounding changes a number by at most half of this, relative to its size. */
    public static final double EPSILON = 0x1p-52;

    /** The relative error of two computed risks together. */
    public static final double RISK = 16 * EPSILON;

    /** The error of a decimal vector's rounded sum against the decimals' sum, relative to the sum of the magnitudes. */
    public static final double SUM = 4 * EPSILON;

    /** The error of a plain sum over all the items, relative to the sum of the magnitudes. */
    public static final double PLAIN_SUM = 1e-9;

    /** The error of the running sums of loads in packing, relative to the total load. */
    public static final double PACKING_SUM = 1e-10;

    /** The relative error of the load at a break of an envelope. */
    private static final double LOAD = 1e-14;

    /** The risk budget of every relaxation, in true budgets. The excess over 1 covers the errors of the heights. */
    public static final double BUDGET = 1 + 1e-9;

    /** The relative error of a normal quantile. */
    public static final double SCORE = 1e-11;

    /** The relative error of a fractional knapsack over means and variances, with the ties of its sorting. */
    public static final double SPREAD = 1e-8;

    /** The error of a sum of integrated moments or lattice points, relative to the capacity. */
    public static final double MOMENT = 1e-7;

    /** The error of a bound on a computed risk, from its quadratures: relative to the risk, and absolute. */
    public static final double QUADRATURE = 1e-4;

    public static final double LATTICE = 1e-12;

    /** The roundings of a bound that do not grow with its size: of the decimal data, of products, and of the cutoff. */
    private static final int SPARE_ROUNDINGS = 16;

    private Margins() {}

    /** Returns a bound on the error of a sum of this many products, relative to the sum of their magnitudes. */
    public static double ofSum(int terms) {
        return (terms + SPARE_ROUNDINGS) * EPSILON;
    }

    /** Returns a bound on the error of a load that is computed from terms of this size, underflow included. */
    public static double ofLoad(double magnitude) {
        return LOAD * Math.abs(magnitude) + Double.MIN_NORMAL;
    }

    /** Returns a number moved upwards by a fraction of its magnitude. */
    public static double above(double number, double fraction) {
        return number * (1 + Math.copySign(fraction, number));
    }

    /** Returns a number moved downwards by a fraction of its magnitude. */
    public static double below(double number, double fraction) {
        return number * (1 - Math.copySign(fraction, number));
    }
}
