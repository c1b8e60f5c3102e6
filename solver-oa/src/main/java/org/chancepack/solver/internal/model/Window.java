package org.chancepack.solver.internal.model;

/**
 * The part of one resource's range that a relaxation must cover, and where it should be tightest.
 *
 * <p>What the numbers measure is up to the resource's model.
 *
 * @param low the start of an interval of the load or of the variance
 * @param high its end
 * @param focus where, or how closely, the relaxation touches the true risk; NaN leaves it to the model
 */
public record Window(double low, double high, double focus) {
    /** The whole range. */
    public static final Window WHOLE = new Window(0, Double.POSITIVE_INFINITY, Double.NaN);

    boolean isWhole() {
        return low == 0 && high == Double.POSITIVE_INFINITY;
    }
}
