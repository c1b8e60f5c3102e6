package org.chancepack.special.internal;

import org.chancepack.special.RegularizedBeta.Derivatives;

/** Which logarithm a beta algorithm is to differentiate, and whether it sees the caller's point or its reflection. */
enum BetaRequest {
    LOWER(true, false),
    UPPER(false, false),
    REFLECTED_LOWER(true, true),
    REFLECTED_UPPER(false, true);

    private final boolean lower;
    private final boolean reflected;

    BetaRequest(boolean lower, boolean reflected) {
        this.lower = lower;
        this.reflected = reflected;
    }

    static BetaRequest direct(Quantity wanted) {
        return wanted == Quantity.LOG_LOWER ? LOWER : UPPER;
    }

    static BetaRequest reflected(Quantity wanted) {
        return wanted == Quantity.LOG_LOWER ? REFLECTED_UPPER : REFLECTED_LOWER;
    }

    /** Whether the lower tail is wanted, as the algorithm sees the point. */
    boolean isLower() {
        return lower;
    }

    /** The caller's record, from derivatives in the algorithm's x, a and b. */
    Derivatives answer(
            double value,
            double dx,
            double da,
            double db,
            double dxx,
            double dxa,
            double dxb,
            double daa,
            double dab,
            double dbb) {
        return reflected
                ? new Derivatives(value, -dx, db, da, dxx, -dxb, -dxa, dbb, dab, daa)
                : new Derivatives(value, dx, da, db, dxx, dxa, dxb, daa, dab, dbb);
    }
}
