package org.chancepack.formats.internal.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.chancepack.formats.Reading;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Item;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FiguresTest {
    private static Reading table(String delimiter, String value, String cost, String... options) {
        String text = "name~value~cost\ncapacity~~9\na~\"" + value + "\"~\"" + cost + "\"\n";
        return Reading.csv(text.replace("~", delimiter.equals("tab") ? "\t" : delimiter), options);
    }

    private static double value(Reading reading) throws BadInputException {
        return reading.problem().items().get(0).value();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1,234.5       | 1234.5
            1.234,5       | 1234.5
            1 234,5       | 1234.5
            1\u202f234    | 1234
            1'234'567.5   | 1234567.5
            1’234         | 1234
            12,34,567     | 1234567
            1.234.567     | 1234567
            0,125         | 0.125
            1234.567      | 1234.567
            .5            | 0.5
            007           | 7
            +1.234E+03    | 1234
            1,5e-2        | 0.015
            −12           | -12
            12-           | -12
            (12)          | -12
            $ (1,200.00)  | -1200
            (€12)         | -12
            -£12          | -12
            $-12          | -12
            12,- €        | 12
            CHF 12.–      | 12
            R$ 12,50      | 12.5
            Rs. 1,20,000  | 120000
            12 zł         | 12
            12.5 %        | 0.125
            １２．５      | 12.5
            —             | 0
            $ -           | 0
            """)
    void readsANumberThatHasOneMeaning(String text, double number) throws BadInputException {
        for (String delimiter : List.of(",", ";", "tab")) assertEquals(number, value(table(delimiter, text, "1")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,23,4",
                "1.2.3",
                "12 34",
                "1,2345.6",
                "10-20",
                "1/2",
                "2027-01-31",
                "31.01.2027",
                "12k",
                "1.2M €",
                "k€12",
                "120¹",
                "12*",
                "~12",
                "<5",
                "(-12)",
                "--12",
                "(12",
                "NaN",
                "Infinity",
                "0x1F",
                "1d",
                "12 kg",
                "$12%",
                "1e"
            })
    void refusesWhatIsNotPlainlyANumber(String text) {
        Reading.csv("name,value,cost\ncapacity,,9\na,\"" + text + "\",1")
                .assertRefused("row 3, column B ('value'): '" + text + "' is not a number");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,   | 1.234 | 1   | 1.234 | true
            ,   | 1,234 | 1   | 1234  | true
            ;   | 1,234 | 1   | 1.234 | true
            ,   | 1,234 | 0,5 | 1.234 | false
            ;   | 1,234 | 0.5 | 1234  | false
            ;   | 1.234 | 0,5 | 1234  | false
            tab | 1.234 | 0.5 | 1.234 | false
            """)
    void theRestOfTheFileAndThenTheDelimiterDecide(
            String delimiter, String text, String other, double number, boolean noted) throws BadInputException {
        Reading reading = table(delimiter, text, other);
        assertEquals(number, value(reading));
        assertEquals(noted, !reading.input().notes().isEmpty());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {";|1.234|1.234|1234", "tab|1.234|1.234|1234", "tab|1,234|1234|1.234"})
    void whatTheyLeaveOpenNeedsTheOption(String delimiter, String text, double point, double comma)
            throws BadInputException {
        table(delimiter, text, "1").assertRefused("say which with --decimal");
        assertEquals(point, value(table(delimiter, text, "1", "--decimal=point")));
        assertEquals(comma, value(table(delimiter, text, "1", "--decimal=comma")));
    }

    @Test
    void aNumberAgainstTheOptionIsRefused() {
        table(";", "1,5", "1", "--decimal=point").assertRefused("'1,5' does not have the decimal mark");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gamma:0.09", "Gamma: 0,09"})
    void aParameterHasEitherMark(String text) throws BadInputException {
        Reading reading = Reading.csv("name;value;cost\ncapacity;;9,5\ndistribution;;" + text + "\na;1;2");
        assertEquals(
                Distribution.gamma(0.09), reading.problem().resources().get(0).distribution());
    }

    @Test
    void fixedSizesAddAsTheyAreWritten() throws BadInputException {
        String table = "name;value;cost\ncapacity;;0,3\na;1;0,1\nb;1;0,2";
        assertTrue(Reading.csv(table).problem().evaluate(List.of("a", "b")).isFeasible());
        assertFalse(Reading.csv(table + "0000000000000000001")
                .problem()
                .evaluate(List.of("a", "b"))
                .isFeasible());
    }

    /** The JDK's own formats are an independent source of the ways in which money is written. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "en-US", "en-GB", "en-IN", "de-DE", "de-CH", "de-AT", "fr-FR", "fr-CA", "es-ES", "it-IT", "nl-NL",
                "pt-BR", "sv-SE", "da-DK", "nb-NO", "fi-FI", "pl-PL", "cs-CZ", "ru-RU", "tr-TR", "zh-CN"
            })
    void readsMoneyAsEachCountryWritesIt(String country) throws BadInputException {
        NumberFormat money = NumberFormat.getCurrencyInstance(Locale.forLanguageTag(country));
        Random random = new Random(1);
        List<Double> values = random.doubles(50)
                .mapToObj(u -> Math.rint((u - 0.5) * Math.pow(10, 2 + random.nextInt(9))) / 100 + 0.0)
                .toList();
        StringBuilder table = new StringBuilder("name\tvalue\tcost\ncapacity\t\t1\n");
        for (int j = 0; j < values.size(); j++) table.append(j + "\t" + money.format(values.get(j)) + "\t1\n");
        assertEquals(
                values,
                Reading.csv(table.toString()).problem().items().stream()
                        .map(Item::value)
                        .toList());
    }
}
