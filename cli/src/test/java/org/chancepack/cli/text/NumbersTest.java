package org.chancepack.cli.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "0.92540385, 1e-8, 0.9254", "0.8999999, 1e-8, 0.8999", "0.99999876543, 1e-12, 0.999998765",
        "0.99999876543, 5e-8, 0.9999987", "0.000123456, 1e-9, 0.0001234", "0, 2.1e-12, under 3e-12"
    })
    void aComputedChanceIsRoundedDownToWhatIsKnown(double least, double error, String shown) {
        assertEquals(shown, Numbers.computed(least, error));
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
