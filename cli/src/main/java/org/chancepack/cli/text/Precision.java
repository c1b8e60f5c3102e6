package org.chancepack.cli.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.chancepack.formats.internal.text.NumberText;

/**
 * How finely the figures of an uncertain amount are worth showing: to the second digit of its deviation, as in 769 ± 62.
 * Whole digits are dropped only after the fourth of the mean.
 */
public record Precision(int places) {
    private static final int DEVIATION_DIGITS = 2;
    private static final int MEAN_DIGITS = 4;

    public static Precision of(double mean, double sd) {
        int whole = Math.min(0, Numbers.places(Numbers.decimal(mean), MEAN_DIGITS));
        return new Precision(Math.max(whole, Numbers.places(Numbers.decimal(sd), DEVIATION_DIGITS)));
    }

    public String nearest(double figure) {
        return NumberText.exact(Numbers.toPlaces(Numbers.decimal(figure), places, RoundingMode.HALF_UP));
    }

    /** Returns a need, rounded up so that it is enough, but not past a capacity that is. */
    public String enough(double need, double capacity) {
        BigDecimal up = Numbers.toPlaces(Numbers.decimal(need), places, RoundingMode.CEILING);
        return NumberText.exact(need <= capacity ? up.min(Numbers.decimal(capacity)) : up);
    }
}
