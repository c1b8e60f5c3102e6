package org.chancepack.solver.internal.numeric;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Reads doubles as the decimals that were written. */
public final class Decimals {
    /** Two decimals of at most 15 digits never round to the same double. */
    static final double SHORT_LIMIT = 1e15;

    /** The powers of ten that a double holds exactly. */
    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    /** Stands for +∞ among exact values and bounds: it exceeds every sum of doubles, and rounds to +∞. */
    public static final BigDecimal INFINITY = BigDecimal.ONE.scaleByPowerOfTen(400);

    /** Stands for -∞. */
    public static final BigDecimal MINUS_INFINITY = INFINITY.negate();

    private Decimals() {}

    /** Returns the shortest decimal that rounds to a finite double, which {@link Double#toString} may miss. */
    public static BigDecimal shortest(double number) {
        int places = places(number, 0);
        if (places >= 0) return BigDecimal.valueOf((long) Math.rint(number * POWERS[places]), places);
        BigDecimal exact = new BigDecimal(number);
        BigDecimal spacing = new BigDecimal(Math.abs(number) - Math.nextDown(Math.abs(number)));
        for (int digits = Math.abs(number) < Double.MIN_NORMAL ? 1 : 15; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits));
            // Converting to a double is slow, and only needed near the middle between two doubles.
            BigDecimal miss = rounded.subtract(exact).abs();
            if (miss.compareTo(spacing) > 0) continue;
            if (miss.add(miss).compareTo(spacing) < 0 || rounded.doubleValue() == number) {
                return rounded.stripTrailingZeros();
            }
        }
    }

    /** Returns a decimal if the double nearest to it stands for another one, and otherwise null. */
    public static @Nullable BigDecimal ifLong(BigDecimal decimal, double nearest) {
        return shortest(nearest).compareTo(decimal) == 0 ? null : decimal;
    }

    /** Returns the least double that stands for at least a decimal. */
    public static double roundUp(BigDecimal decimal) {
        double nearest = decimal.doubleValue();
        return Double.isFinite(nearest) && shortest(nearest).compareTo(decimal) < 0 ? Math.nextUp(nearest) : nearest;
    }

    /** Returns a finite double that is under a decimal, or the lowest one. */
    public static double under(BigDecimal decimal) {
        return Math.max(-Double.MAX_VALUE, Math.nextDown(Math.nextDown(decimal.doubleValue())));
    }

    /** Returns the binary value of a double, which may be infinite. */
    public static BigDecimal exact(double number) {
        return Double.isFinite(number) ? new BigDecimal(number) : number < 0 ? MINUS_INFINITY : INFINITY;
    }

    /** Returns the greatest multiple of a positive unit that is at most a number. */
    public static BigDecimal floor(BigDecimal number, BigDecimal unit) {
        return number.divide(unit, 0, RoundingMode.FLOOR).multiply(unit);
    }

    /** Returns the greatest common divisor of two numbers that are not negative. */
    public static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }

    /** Returns the largest decimal of which all these are multiples, or 0 if they all are 0. */
    public static BigDecimal greatestCommonDivisor(BigDecimal[] numbers) {
        int scale = 0;
        for (BigDecimal number : numbers) scale = Math.max(scale, number.scale());
        BigInteger divisor = BigInteger.ZERO;
        for (BigDecimal number : numbers) {
            divisor = divisor.gcd(number.setScale(scale).unscaledValue());
        }
        return new BigDecimal(divisor, scale);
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
