package org.chancepack.formats.internal.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.chancepack.formats.Reading;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Input;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The roadmap, saved in the ways that people save it, and spoilt in the ways that they spoil it. */
class CsvFileTest {
    private static final String ROADMAP = Reading.example("roadmap.csv");
    private static final String SUMS = "6700,4330.75,,222,,19";

    private static Arguments saved(String how, String note, UnaryOperator<String> change) {
        return Arguments.of(how, note, change.apply(ROADMAP));
    }

    private static String german(String text) {
        return text.replace(',', ';').replace('.', ',');
    }

    static Stream<Arguments> sameTables() {
        return Stream.of(
                saved("CRLF", "", t -> t.replace("\n", "\r\n")),
                saved("CR", "", t -> t.replace("\n", "\r").strip()),
                saved("tabs", "", t -> t.replace(',', '\t')),
                saved("bars", "", t -> t.replace(',', '|')),
                saved("decimal commas", "", CsvFileTest::german),
                saved(
                        "thousands points",
                        "",
                        t -> german(t).replace("2400", "2.400").replace("1250", "1.250 €")),
                saved("thousands commas", "", t -> t.replace("2400", "\"$2,400\"")),
                saved("a sep line", "", t -> "sep=^\r\n" + t.replace(',', '^')),
                saved("spaces", "", t -> t.replace(",", " ,\u00a0 ").replace("Mobile app", "Mobile\u00a0 app")),
                saved("all quoted", "", t -> t.replaceAll("[^,\n]+", " \"$0\" ")),
                saved("empty rows", "", t -> "\n" + t.replace("\n", "\n,,,\n \n")),
                saved("empty columns", "", t -> t.replaceAll("(?m)^([^,]+),", ",,$1,,")),
                saved("short rows", "", t -> t.replaceAll("(?m),+$", "")),
                saved(
                        "a delimiter after each item",
                        "",
                        t -> t.replace("\n", ",\n").replaceFirst(",\n", "\n")),
                saved(
                        "capitals",
                        "",
                        t -> t.replace("value,cost,cost sd", "VALUE,Cost,COST_SD")
                                .replace("capacity", "Capacity:")
                                .replace("2,Data platform", "2,DATA PLATFORM")
                                .replace("yes", "TRUE")),
                saved(
                        "units",
                        "",
                        t -> t.replace(
                                "value,cost,cost sd,weeks,weeks sd",
                                "Value [k€],Cost (k€),Cost SD (k€),mean weeks,Std. dev. of weeks")),
                saved("no heading over the names", "", t -> t.substring("project".length())),
                saved("dashes", "", t -> t.replace("36,9,0,,,", "36,9,–,-,-,-").replace("-120", "(120)")),
                saved("capacities last", "", t -> t.replaceFirst("(?s)(capacity[^\n]*\n)(.*)", "$2\n$1")),
                saved("capacities first", "", t -> t.replaceFirst("(.*\n)(.*\n)", "$2$1")),
                saved("a remark beside the capacities", "", t -> t.replace("12,,,,\n", "12,,,,agreed in May\n")),
                saved(
                        "a header in two rows",
                        "",
                        t -> t.replace("cost sd,weeks,weeks sd", ",weeks,")
                                .replace("notes\n", "notes\n,,mean,sd,mean,sd\n")),
                saved("bare sds", "column on its left", t -> t.replaceAll("\\w+ sd", "SD")),
                saved(
                        "a title",
                        "above the header: row 1 ('Plan; 2027'), row 2 ('Value')",
                        t -> "Plan; 2027\nValue,k€\n\n" + t),
                saved(
                        "numbers before the names",
                        "names are taken from column B",
                        t -> "id," + t.replaceAll("\n(?=.)", "\n7,")),
                saved("a row of units", "row 2 ('k€')", t -> t.replace("notes\n", "notes\n,k€,k€,k€,weeks\n")),
                saved("a section", "row 6 ('Distribution')", t -> t.replace("Mobile", "Distribution\nMobile")),
                saved(
                        "the header again",
                        "header again: row 6",
                        t -> t.replace("Mobile", t.lines().findFirst().orElseThrow() + "\nMobile")),
                saved(
                        "footnotes",
                        "row 15 ('* rough'), row 17 ('Ask Finance')",
                        t -> t + "* rough, to check\n\nAsk Finance, or not\n"),
                saved("totals", "as totals: row 15 ('Total')", t -> t + "Total," + SUMS),
                saved(
                        "totals on top",
                        "as totals: row 3",
                        t -> t.replace("Data platform,-", "Summe:," + SUMS + "\nData platform,-")),
                saved("totals with no name", "as totals: row 16", t -> t + "\n," + SUMS),
                saved("totals with the capacity", "as totals: row 15", t -> t + ",6700,6731,,352,,31"),
                saved("stale totals", "by name alone", t -> t + "Grand Total,1,#REF!,3"),
                saved(
                        "a subtotal",
                        "as totals: row 6",
                        t -> t.replace("Mobile", "Data subtotal,1330,911,,52,,6\nMobile")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("sameTables")
    void aTableAsPeopleSaveItIsTheSameProblem(String how, String note, String text) throws BadInputException {
        Reading reading = Reading.csv(text);
        assertEquals(Reading.csv(ROADMAP).facts(), reading.facts(), how);
        assertEquals(
                note.isEmpty(),
                reading.input().notes().isEmpty(),
                reading.input().notes().toString());
        reading.assertNoted(note);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsUnicodeWithAByteOrderMark(String encoding) throws BadInputException {
        String text = ROADMAP.replace("Search", "Suche für 橋");
        byte[] bytes = ("\uFEFFsep=\t\n" + text.replace(',', '\t')).getBytes(Charset.forName(encoding));
        assertEquals(Reading.csv(text).facts(), Reading.of("plan.txt", bytes).facts());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            value,          | vlaue,             | row 1, column B: no column is headed 'value'; did you mean 'value' by 'vlaue'?
            value,          | NPV,               | row 1: no column is headed 'value' among 'project', 'NPV'
            notes           | Value              | row 1, column K ('Value'): both this and column B ('value') stand for 'value'
            notes           | RACKS              | both this and column G ('racks')
            cost sd         | cots sd            | row 1, column D ('cots sd'): these are sds, but no column holds their means; did you mean 'cost sd'?
            cost sd         | cost sd (%)        | sds must be in the same unit as column C ('cost')
            racks           | ``                 | row 1, column G: the column has a capacity, but no heading
            capacity        | capcity            | row 2, column A ('project'): no column has a capacity; did you mean 'capacity'? Then give --rename 'capcity=capacity'
            capacity,       | capacity,0         | row 2, column B ('value'): the row 'capacity' must leave this cell empty
            capacity        | Budget             | row 2, column A ('project'): no column has a capacity; if it holds limits, give --rename 'Budget=capacity'
            capacity,,2400,,130,,12 | ``        | give one in a row named 'capacity', or with --capacity 'cost=NUMBER'
            2400,           | 2400,50            | row 2, column D ('cost sd'): a column of sds has no capacity
            2400            | tbd                | row 2, column C ('cost'): 'tbd' is not a number
            Search,430      | capacity,          | row 12, column A ('project'): row 2 is named 'capacity' too
            Search,430,210,80,15,6,2 | distrbution,,poisson | 'distrbution' has no value, which an item needs even if it is 0; did you mean 'distribution'?
            Search,430,210,80,15,6,2 | distribution,,gama:2 | row 12, column C ('cost'): unknown distribution 'gama'; did you mean 'gamma'?
            Search,430,210,80,15,6,2 | distribution,,binomial:0.2 | row 3, column C ('cost'): item 'Data platform' in resource 'cost': a binomial mean
            Search,430,210,80,15,6,2 | Search,TBD,TBD | row 12, column B ('value'): 'TBD' is not a number
            Search,430,210,80,15,6,2 | Probability,95% | give it with --probability
            Search,430      | Search,            | row 12, column A ('project'): 'Search' has no value
            Search          | ``                 | row 12, column A ('project'): the row has no name
            Search          | Mobile  app        | row 12, column A ('project'): row 6 is named 'Mobile app' too
            Search          | #REF!              | the cell holds the error '#REF!'
            Search          | "Search            | row 12: a cell that begins with a quotation mark must end with one
            430,210         | 430,-210           | row 12, column C ('cost'): a size that varies must not be negative, but is '-210'
            430,210         | 430,               | row 12, column C ('cost'): the mean is empty, although its sd is '80'
            430,210         | 430,210k           | '210k' is not in the unit of '310.5'; a unit belongs in the heading
            430,210         | 430,1e999          | '1e999' is too large
            430,210         | 430,"210,5"        | row 12, column C ('cost'): '210,5' has another decimal mark than '310.5' in row 3, column C
            210,80          | 210,20%            | row 12, column D ('cost sd'): an sd must be in the unit of its mean
            210,80          | $210,80 EUR        | '80 EUR' is not in $
            520,240         | 1,520,240          | row 8, column L: 'vendor quote' stands beyond the header
            2,Data platform | 2,Data platfrom    | row 4, column H ('needs'): unknown item 'Data platfrom'; did you mean 'Data platform'?
            2,Data platform | 2,Fraud scoring    | 'Fraud scoring' needs itself
            yes             | maybe              | row 9, column J ('must'): expected yes, no or nothing, but found 'maybe'
            """)
    void anErrorNamesThePlaceAndTheText(String good, String bad, String message) {
        Reading reading = Reading.csv(ROADMAP.replace(good, bad));
        reading.assertRefused(message);
        assertTrue(reading.refusal().startsWith("plan.csv: "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            notes | ``            | Ignored, with no heading: column K.
            2400       | ``            | for want of a capacity, although it has sds: column C ('cost')
            210,80     | 210,          | empty sd are taken as certain: row 12, column D.
            15,6,2     | 15,6,         | Empty sizes are taken as 0: row 12, column G.
            12,,,, | 12,,1,, | only a resource has a capacity: row 2, column I.
            15,6,2     | 15,6,50%      | Percentages are read as fractions in column G ('racks')
            2,,billing | 2,,biling     | rules nothing out, so check its spelling: 'biling', 'billing'.
            Search     | Total rewards | Taken as an item, since it is not the total of other rows: row 12 ('Total rewards')
            Search     | Distribution  | not as the distribution row, since it has a value: row 12
            15,6,2,,,, | 15,6,2,,,,,   | longer than the header: row 12
            """)
    void whatIsTakenForGrantedIsNoted(String good, String changed, String note) throws BadInputException {
        Reading reading = Reading.csv(ROADMAP.replace(good, changed));
        reading.assertNoted(note);
        assertEquals(12, reading.itemNames().size());
    }

    @Test
    void aFigureUnderTheTableIsNoFreeItemInSilence() throws BadInputException {
        Reading.csv(ROADMAP + "Source: Finance, 2027").assertRefused("looks like a footnote");
        Reading.csv(ROADMAP + "Budget,2400").assertRefused("--rename 'Budget='");
        Reading.csv(ROADMAP + "Grant,2400")
                .assertNoted("an item that uses nothing, since it has a value and no size: row 15");
        Reading.csv(ROADMAP + "\nDiscount rate,8%")
                .assertRefused("row 16, column A ('project'): 'Discount rate' has a value and no size");
    }

    @Test
    void totalsUnderAnUnknownNameArePointedOut() throws BadInputException {
        Reading.csv(ROADMAP + "Portfolio," + SUMS).assertRefused("adds up the rows above");
        Reading.csv(ROADMAP + "Portfolio,6700,4331,,222,,19").assertRefused("adds up the rows");
    }

    @Test
    void rowsThatStrayQuotationMarksSwallowArePointedOut() throws BadInputException {
        Reading.csv(ROADMAP.replace("vendor quote", "\"").replace("required by law", "\""))
                .assertNoted("Check the quotation marks");
    }

    @Test
    void aResourceThatTheSolverRefusesIsNamed() {
        Reading.csv("name,value,cost\ncapacity,,1e308\ndistribution,,gamma:0.09\na,1,1")
                .assertRefused("in resource 'cost' are too far apart");
    }

    @Test
    void aTableNeedsAnItem() {
        Reading.csv("name,value,cost").assertRefused("row 1: there is no item under the header");
        Reading.csv("name,value,cost\ncapacity,,5\n").assertRefused("row 1: there is no item under the header");
    }

    @Test
    void readsTheExampleInTheManual() throws IOException, BadInputException {
        String example = Files.readString(Path.of("../docs/item-tables.md")).split("```(csv)?", -1)[1];
        Input input = Reading.csv(example).input();
        assertEquals(3, input.problem().rules().size());
        assertEquals(List.of("owner"), input.ignoredColumns());
        assertEquals(List.of(), input.notes());
    }
}
