package org.chancepack.solver.internal.model;

import java.math.BigDecimal;
import java.math.MathContext;

/** Reads doubles as the decimals that were written. */
public final class Decimals {
    /** Two decimals of at most 15 digits never round to the same double. */
    static final double SHORT_LIMIT = 1e15;

    /** The powers of ten that a double holds exactly. */
    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private Decimals() {}

    /** Returns the shortest decimal that rounds to a finite double, which {@link Double#toString} may miss. */
    public static BigDecimal shortest(double number) {
        int places = places(number, 0);
        if (places >= 0) return BigDecimal.valueOf((long) Math.rint(number * POWERS[places]), places);
        BigDecimal exact = new BigDecimal(number);
        for (int digits = Math.abs(number) < Double.MIN_NORMAL ? 1 : 15; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits));
            if (rounded.doubleValue() == number) return rounded.stripTrailingZeros();
        }
    }

    /** Returns the product of two decimals, rounded once if they are short: 210 × 0.09 is 18.9. */
    public static double product(double a, double b) {
        int placesA = places(a, 0);
        int placesB = places(b, 0);
        if (placesA < 0 || placesB < 0 || placesA + placesB >= POWERS.length) return a * b;
        return Math.rint(a * POWERS[placesA]) * Math.rint(b * POWERS[placesB]) / POWERS[placesA + placesB];
    }

    /** Returns the fewest decimal places, from {@code least} on, that write a number in 15 digits; otherwise -1. */
    static int places(double number, int least) {
        for (int places = least; places < POWERS.length; places++) {
            double scaled = Math.rint(number * POWERS[places]);
            if (!(Math.abs(scaled) < SHORT_LIMIT)) return -1;
            if (scaled / POWERS[places] == number) return places;
        }
        return -1;
    }

    static double powerOfTen(int exponent) {
        return POWERS[exponent];
    }
}
