package org.chancepack.cli.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "0.92540385, 1e-8,", "0.92549, 2e-4, 92.5 %", "0.8999999, 2e-3, 89 %", "0.99999876543, 1e-12,",
        "0.99999876543, 5e-8, 99.99987 %", "0.000129, 5e-6, 0.012 %", "0, 2.1e-12, < 0.0000000003 %", "0.5, 0,"
    })
    void aComputedChanceIsRoundedDownToWhatIsKnown(double least, double error, String shown) {
        assertEquals(shown, Numbers.blurred(least, error));
    }

    @ParameterizedTest
    @CsvSource({
        "768.75, 62.1867, 769, 62", "31.5, 1.68375, 31.5, 1.7", "1255, 125, 1255, 125",
        "1234567, 62187, 1235000, 62000", "0.0412, 2.03, 0.041, 2", "1.2345e-9, 1.11e-10, 1.23e-9, 1.1e-10"
    })
    void anUncertainAmountEndsAtTheSecondDigitOfItsDeviation(double mean, double sd, String shown, String deviation) {
        assertEquals(shown, Precision.of(mean, sd).nearest(mean));
        assertEquals(deviation, Precision.of(mean, sd).nearest(sd));
    }

    @ParameterizedTest
    @CsvSource({"113.01, 130, 114", "113.01, 113.5, 113.5", "113.01, 113, 114", "113, 130, 113"})
    void aNeedIsRoundedUpButNotPastACapacityThatMeetsIt(double need, double capacity, String shown) {
        assertEquals(shown, Precision.of(99, 11.3).enough(need, capacity));
    }

    @ParameterizedTest
    @CsvSource({
        "790, 790",
        "-0.0, 0",
        "6.6, 6.6",
        "3.19e-7, 3.19e-7",
        "2e23, 2e23",
        "0.0002, 0.0002",
        "12345678.5, 12345678.5"
    })
    void exactNumbersAreShortest(double number, String text) {
        assertEquals(text, Numbers.exact(number));
    }

    @ParameterizedTest
    @CsvSource({
        "1.68374582, 1.68375",
        "123456789.4, 123456789",
        "1.23456789e-9, 1.23457e-9",
        "1.23456789e20, 1.23457e20"
    })
    void measurementsKeepSixDigits(double number, String text) {
        assertEquals(text, Numbers.rounded(number));
    }

    @ParameterizedTest
    @CsvSource({
        "0, < 0.0001 %",
        "1e-300, < 0.0001 %",
        "0.0000012345, 0.000123 %",
        "0.5, 50 %",
        "0.994973, 99.497 %",
        "0.99999, 99.999 %",
        "0.9999999, > 99.9999 %",
        "1, > 99.9999 %"
    })
    void aChanceIsNeverRoundedToCertainty(double probability, String text) {
        assertEquals(text, Numbers.chance(probability, new BigDecimal("1e-6")));
    }
}
