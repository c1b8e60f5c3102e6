package org.chancepack.cli.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.chancepack.formats.internal.text.NumberText;
import org.chancepack.solver.Result;
import org.chancepack.solver.Selection;
import org.chancepack.solver.Status;
import org.chancepack.solver.internal.numeric.Decimals;
import org.jspecify.annotations.Nullable;

/** Finite numbers as people read them, the same in every locale. */
public final class Numbers {

    private static final int FEWEST_DIGITS = 2;
    private static final int LEVEL_DIGITS = 4;
    private static final MathContext PERCENT_DIGITS = new MathContext(3, RoundingMode.HALF_EVEN);
    private static final MathContext MEASURE_DIGITS = new MathContext(6, RoundingMode.HALF_EVEN);

    private Numbers() {}

    /** Returns the shortest decimal that reads back as the number, in a form that is valid JSON. */
    public static String exact(double number) {
        return NumberText.shortest(number);
    }

    /** Returns a selection's value with all its digits. */
    public static String value(Selection selection) {
        return NumberText.exact(selection.exactValue());
    }

    /** Returns a finite bound. That of an exact optimum has all the digits of its value. */
    public static String bound(Result result) {
        boolean exact = result.status() == Status.OPTIMAL && result.tolerance() == 0;
        return exact ? value(result.selection().orElseThrow()) : exact(result.bound());
    }

    public static BigDecimal decimal(double number) {
        return Decimals.shortest(number);
    }

    /** Returns six significant digits, or all those before the point if they are more. */
    public static String rounded(double number) {
        BigDecimal decimal = decimal(number);
        if (Math.abs(number) >= NumberText.LARGEST_PLAIN
                || decimal.precision() - decimal.scale() < MEASURE_DIGITS.getPrecision()) {
            return significant(number, MEASURE_DIGITS.getPrecision());
        }
        return exact(Math.rint(number));
    }

    /** Returns the decimal places that keep so many significant digits of a number; they are negative for tens and up. */
    public static int places(BigDecimal number, int digits) {
        return digits + number.scale() - number.precision();
    }

    /** Returns a number rounded to so many places, or to two significant digits if those are finer. */
    public static BigDecimal toPlaces(BigDecimal number, int places, RoundingMode mode) {
        return number.setScale(Math.max(places, places(number, FEWEST_DIGITS)), mode);
    }

    public static String significant(double number, int digits) {
        double near = decimal(number)
                .round(new MathContext(digits, RoundingMode.HALF_EVEN))
                .doubleValue();
        return exact(Double.isFinite(near) ? near : number);
    }

    /** Returns a fraction as a percentage with all its digits. */
    public static String exactPercent(double fraction) {
        BigDecimal percent = decimal(fraction).movePointRight(2);
        return (fraction < 1 / NumberText.LARGEST_PLAIN ? exact(percent.doubleValue()) : plain(percent)) + " %";
    }

    /** Returns a fraction as a percentage with three significant digits. */
    public static String percent(double fraction) {
        return plain(decimal(fraction).round(PERCENT_DIGITS).movePointRight(2)) + " %";
    }

    /**
     * Returns the chance of something that is neither certain nor impossible, and never as 0 % or 100 %: the digits
     * kept are those of its distance from the nearer end.
     *
     * @param negligible the distance under which only that fact is shown
     */
    public static String chance(double probability, BigDecimal negligible) {
        BigDecimal chance = decimal(probability);
        BigDecimal rest = BigDecimal.ONE.subtract(chance);
        if (chance.compareTo(negligible) < 0) return "< " + plain(negligible.movePointRight(2)) + " %";
        if (rest.compareTo(negligible) < 0) return "> " + complementPercent(negligible);
        return chance.compareTo(rest) <= 0 ? percent(probability) : complementPercent(rest.round(PERCENT_DIGITS));
    }

    /**
     * Returns a chance that is not certain, rounded down so that asking for it is met. It keeps four digits of its
     * distance from the nearer end.
     */
    public static String atLeast(double probability) {
        BigDecimal chance = decimal(Math.min(probability, Math.nextDown(1.0)));
        BigDecimal rest = BigDecimal.ONE.subtract(chance);
        if (chance.compareTo(rest) > 0) {
            return complementPercent(rest.round(new MathContext(LEVEL_DIGITS, RoundingMode.UP)));
        }
        return exactPercent(
                chance.round(new MathContext(LEVEL_DIGITS, RoundingMode.DOWN)).doubleValue());
    }

    /**
     * Returns a chance that lies from a least one to that plus an error, rounded down to the digits that are known. It is
     * null if the error leaves all that {@link #chance} shows.
     */
    public static @Nullable String blurred(double least, double error) {
        if (error == 0) return null;
        if (least <= error) {
            return "< "
                    + exactPercent(decimal(least + error)
                            .round(new MathContext(1, RoundingMode.UP))
                            .doubleValue());
        }
        BigDecimal chance = decimal(Math.min(least, Math.nextDown(1.0)));
        int known = Math.max((int) -Math.log10(error), places(chance, 1));
        if (known >= places(chance.min(BigDecimal.ONE.subtract(chance)), PERCENT_DIGITS.getPrecision())) return null;
        return exactPercent(chance.setScale(known, RoundingMode.FLOOR).doubleValue());
    }

    private static String complementPercent(BigDecimal rest) {
        return plain(BigDecimal.ONE.subtract(rest).movePointRight(2)) + " %";
    }

    /** Returns a decimal with no exponent, and no zeros at the end of its fraction. */
    public static String plain(BigDecimal decimal) {
        return decimal.stripTrailingZeros().toPlainString();
    }
}
