package org.chancepack.verification.oracle;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.jspecify.annotations.Nullable;

/**
 * The exponentials of whole numbers of steps of 10⁻⁹, as products of one entry for each three digits. Apfloat's own
 * {@code exp} and {@code log} are made for millions of digits, and at thirty they take a hundred times as long as this.
 */
final class ExponentialTable {
    /** The greatest argument. Nothing that a tail is multiplied by brings e^-RANGE back among the doubles. */
    static final double RANGE = 1e4;

    private static final int STEP_DECADES = 9;
    private static final double STEPS_PER_UNIT = 1e9;
    private static final int RADIX = 1000;
    private static final int PLACES = 5;

    /** An entry is a power below the radix, which multiplies the error of its base by as much. */
    private static final int GUARD_DIGITS = 5;

    private final Precision precision;
    private final Real step;
    private final AtomicReferenceArray<@Nullable Apfloat> entries = new AtomicReferenceArray<>(2 * RADIX * PLACES);

    ExponentialTable(Precision precision) {
        this.precision = precision;
        step = new Real(ApfloatMath.scale(Apfloat.ONE, -STEP_DECADES), precision);
    }

    static long stepsIn(double argument) {
        if (!(Math.abs(argument) <= RANGE)) throw new ArithmeticException("exponent out of range: " + argument);
        return Math.round(argument * STEPS_PER_UNIT);
    }

    Real length(long steps) {
        return step.times(steps);
    }

    Real exp(long steps) {
        Apfloat product = Apfloat.ONE;
        long rest = steps;
        for (int place = 0; rest != 0; place++, rest /= RADIX) {
            int digit = (int) (rest % RADIX);
            if (digit != 0) product = product.multiply(entry(place, digit));
        }
        return new Real(product, precision);
    }

    private Apfloat entry(int place, int digit) {
        int index = (2 * place + 1) * RADIX + digit;
        Apfloat entry = entries.get(index);
        if (entry == null) {
            entry = Math.abs(digit) == 1
                    ? ApfloatMath.exp(ApfloatMath.scale(
                            new Apfloat(digit, precision.digits() + 2L * GUARD_DIGITS), 3L * place - STEP_DECADES))
                    : entry(place, digit / 2).multiply(entry(place, digit - digit / 2));
            entry = entry.precision(precision.digits() + (long) GUARD_DIGITS);
            entries.set(index, entry);
        }
        return entry;
    }
}
