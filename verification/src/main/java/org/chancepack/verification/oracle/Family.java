package org.chancepack.verification.oracle;

import java.util.Locale;

/** The three distributions of core-special. */
public enum Family {
    GAMMA(1),
    BETA(2),
    NORMAL(0);

    private final int shapeCount;

    Family(int shapeCount) {
        this.shapeCount = shapeCount;
    }

    /** The number of shape parameters. */
    public int shapeCount() {
        return shapeCount;
    }

    /** Whether x is inside the support. */
    public boolean supports(double x) {
        return Double.isFinite(x) && (this == NORMAL || distanceToEdge(x) > 0);
    }

    /** The distance from x to the nearest point at which a relative change in x means nothing. */
    double distanceToEdge(double x) {
        return switch (this) {
            case GAMMA -> x;
            case BETA -> Math.min(x, 1 - x);
            case NORMAL -> Math.abs(x);
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
