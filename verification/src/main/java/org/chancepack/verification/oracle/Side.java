package org.chancepack.verification.oracle;

/** One of a distribution's two tails. */
enum Side {
    LOWER,
    UPPER;

    Side opposite() {
        return this == LOWER ? UPPER : LOWER;
    }

    /** Gives a magnitude the sign of this tail's derivative in x. */
    Real signed(Real magnitude) {
        return this == LOWER ? magnitude : magnitude.negate();
    }
}
