package org.chancepack.solver.internal.model;

import java.util.List;

/**
 * The part of one resource's range that a relaxation must cover, and where it should be tightest.
 *
 * <p>What the numbers measure is up to the resource's model.
 *
 * @param low the start of an interval of the load or of the variance
 * @param high its end
 * @param focus where, or how closely, the relaxation touches the true risk; NaN leaves it to the model
 * @param secondFocus the same for a relaxation that needs two numbers to say so
 */
public record SpatialInterval(double low, double high, double focus, double secondFocus) {
    /** The whole range. */
    public static final SpatialInterval WHOLE = new SpatialInterval(0, Double.POSITIVE_INFINITY, Double.NaN);

    /** Creates an interval with no second focus. */
    public SpatialInterval(double low, double high, double focus) {
        this(low, high, focus, Double.NaN);
    }

    /** Returns the two intervals that meet at a point, each with this one's focus. */
    public List<SpatialInterval> splitAt(double point) {
        return List.of(
                new SpatialInterval(low, point, focus, secondFocus),
                new SpatialInterval(point, high, focus, secondFocus));
    }

    /** Returns whether this covers the whole range. */
    public boolean isWhole() {
        return low == 0 && high == Double.POSITIVE_INFINITY;
    }
}
