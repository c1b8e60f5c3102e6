package org.chancepack.formats.internal.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.chancepack.formats.Reading;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A limit, a spread or a rule is used or refused, and the option that a refusal names settles it. In the tables, a slash ends a row. */
class OwnSheetsTest {
    private static final Pattern RENAME = Pattern.compile("--rename [\"']([^=]*=[^\"']*)[\"']");
    private static final String ROWS = "/Roof,100,60,%s/Boiler,90,50,%s/Lift,45,31,%s/Drive,70,42,%s";

    private static Reading table(String rows, String... options) {
        return Reading.csv(rows.replace('/', '\n'), options);
    }

    /** Returns a table with one more column. Spaces part its cells, and an underscore is an empty one. */
    private static String with(String heading, String capacity, String cells) {
        return "name,value,cost," + heading + "/capacity,,120," + capacity
                + ROWS.formatted((Object[]) cells.replace("_", "").split(" ", -1));
    }

    /** Returns the table as it is read with one of the options that its refusal names. */
    private static Reading settled(String rows, int option) {
        String refusal = table(rows).refusal();
        return table(
                rows,
                "--rename="
                        + RENAME.matcher(refusal).results().toList().get(option).group(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Depends on  | _ Roof _ _      | needs
            Vorgänger   | _ Roof _ Lift   | needs
            neds        | _ Roof _ _      | needs
            Mandatory?  | no yes no no    | must
            exclusive   | a a _ _         | group
            max copies  | 1 2 3 1         | copies
            cost ±      | 6 5 3 4         | cost sd
            cost Streuung | 6 5 3 4       | cost sd
            uncertainty | 6 5 3 4         | cost sd
            """)
    void aColumnThatLooksLikeARuleOrASpreadIsUsedOrIgnoredByName(String heading, String cells, String meant)
            throws BadInputException {
        String rows = with(heading, "", cells);
        assertEquals(table(with(meant, "", cells)).facts(), settled(rows, 0).facts());
        assertEquals(
                table(with("other", "", "_ _ _ _")).facts(), settled(rows, 1).facts());
        assertEquals(List.of(heading), settled(rows, 1).input().ignoredColumns());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Required by    | 2027 2028 _ _
            cost centre    | 4100 4200 4100 4300
            cost with tax  | 72 60 37.2 50.4
            product group  | a a b b
            Range          | home pro pro home
            min age        | 3 18 65 12
            Depends on     | - none _ _
            Mandatory      | no no no no
            priority       | 1 2 3 2
            notes          | _ Roof _ _
            value low      | 80 70 40 60
            """)
    void aColumnThatOnlySoundsLikeOneIsIgnored(String heading, String cells) throws BadInputException {
        assertEquals(List.of(heading), table(with(heading, "", cells)).input().ignoredColumns());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time           | 9wk      | 2wk 3wk 14d 1wk     | '14d' is not in the unit of '9wk'
            time           | 9000     | 2k 3k 1k 1k         | '2k' is not a number
            time           | 9k       | 2000 3000 1 1       | '2000' is not in the unit of '9k'
            time           | 9 points | S M L S             | 'S' is not a number
            time           | #REF!    | #REF! #REF! _ _     | the cell holds the error
            load           | 100      | 35% 50% 40% 20%     | --capacity 'load=100%'
            outlay         | 100      | -35 (50) -40 0      | no size is positive
            group          | 2        | a a a _             | a column of rules takes no limit
            time (max 9)   |          | 2 3 4 1             | --capacity 'time=NUMBER'
            conflicts with |          | Lift _ _ _          | a rule that a table cannot state
            excluded       |          | _ x _ _             | a rule that a table cannot state
            """)
    void aLimitIsNeverDropped(String heading, String capacity, String cells, String cause) {
        table(with(heading, Objects.requireNonNullElse(capacity, ""), cells)).assertRefused(cause);
    }

    @ParameterizedTest
    @CsvSource({"time,9 weeks", "weeks,9", "time (Weeks),9", "time (weeks),9 week"})
    void aUnitIsUnderstoodIfTheHeadingOrEveryNumberHasIt(String heading, String capacity) throws BadInputException {
        assertEquals(
                table(with("time", "9", "2 3.5 1 0")).facts(),
                table(with(heading, capacity, "2weeks 3.5weeks 1week 0")).facts());
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.76 M$", "$0.76MM", "0.76 $BN", "K$ 760", "760 k$", "0.76 Mio. €"})
    void aMagnitudeIsNoCurrency(String text) {
        table("name,value,cost/capacity,,2400/a,1," + text).assertRefused(text);
    }

    @Test
    void unitsInARowOfTheirOwnMustAgree() {
        table("name,value,cost,cost sd/,,k€,%/capacity,,9/a,1,5,20").assertRefused("same unit as column C");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Small works,115,73,/", "Small works,115,,/"})
    void aRowThatAddsUpItsNeighboursIsAnItemOnlyByName(String section) throws BadInputException {
        String plain = with("other", "", "_ _ _ _");
        String rows = plain.replace("Lift", section + "Lift")
                .replace("45,31", "45.25,31")
                .replace("115", "115.25");
        assertEquals(5, settled(rows, 0).itemNames().size());
        assertEquals(table(plain).itemNames(), settled(rows, 1).itemNames());
    }

    @Test
    void smallOrNumberedRowsAddUpByChance() throws BadInputException {
        table("name,value,cost/capacity,,5/tent,1,2/stove,2,1/rope,3,3/axe,4,1")
                .assertNoted("although it adds up the rows next to it");
        assertEquals(
                List.of(),
                table("name,value,cost/capacity,,5/p1,101,202/p2,202,101/p3,303,303/p4,4,1")
                        .input()
                        .notes());
    }

    @Test
    void aSecondRowOfLimitsIsNotPassedOver() throws BadInputException {
        String rows = with("north", "", "1 1 0 0") + "//At least,,,1";
        assertEquals(
                List.of(new Rule.Count(List.of("Roof", "Boiler"), 1, Integer.MAX_VALUE)),
                settled(rows, 0).problem().rules());
        assertEquals(List.of(), settled(rows, 1).problem().rules());
    }

    @Test
    void aMinimumIsARuleOnFixedSizes() throws BadInputException {
        Problem problem = table("name,value,length/minimum,,2.5/a,3,1.5/b,2,-1/c,1,", "--minimize")
                .problem();
        assertEquals(List.of(Rule.linear(Map.of("a", 1.5, "b", -1), 2.5, null)), problem.rules());
        assertTrue(problem.minimizes() && problem.resources().isEmpty());
        table("name,value,length,length sd/minimum,,2/a,3,1,1").assertRefused("these vary");
        table("name,value,length/capacity,,9/minimum,,2/distribution,,poisson/a,3,1")
                .assertRefused("these vary");
        table("name,value,length/capacity,,9/minimum,5,2/a,3,1").assertRefused("must leave this cell empty");
    }

    @Test
    void anExportIsReadByRenamingStepByStep() throws BadInputException {
        String export =
                "Type,Key,Points,Points sd,NPV (k€),Link,Link/Story,A-1,3,1,5,,/Story,A-2,2,1,4,,/Story,A-3,1,0,9,A-1,A-2/Team,,5";
        List<String> options = new ArrayList<>();
        for (String expected : List.of("NPV (k€)=value", "Team=capacity", "Key=name", "Link=needs")) {
            Reading reading = table(export, options.toArray(new String[0]));
            reading.assertRefused("--rename '" + expected + "'");
            options.add("--rename=" + expected);
        }
        options.add("--rename=points=effort");
        Problem problem = table(export, options.toArray(new String[0])).problem();
        assertEquals(List.of(Rule.requires("A-3", "A-1", "A-2")), problem.rules());
        assertEquals("effort", problem.resources().get(0).name());
        assertEquals(1, problem.items().get(0).variance(0));
        table(export, "--rename=NPV=value", "--rename=Pionts=x").assertRefused("did you mean 'Points'?");
    }

    @Test
    void theFewestKnapsacksNeedNoValues() throws BadInputException {
        String rows = "Cut list/piece,length,copies/capacity,96/long,80,2/short,7,3";
        assertEquals(List.of("long", "short"), table(rows, "--fewest-knapsacks").itemNames());
        table(rows.replace("capacity", "Max"), "--fewest-knapsacks", "--capacity=length=90")
                .assertRefused("Max=capacity");
        table(rows).assertRefused("no column is headed 'value'");
    }

    @Test
    void aLateHeaderAndALongNameMeetTheirLimits() {
        table("title/".repeat(100) + "name,value,cost/capacity,,1/a,1,1").assertRefused("among the first 100 rows");
        table("name,value,cost/capacity,,1/" + "a".repeat(10_001) + ",1,1").assertRefused("10000 characters in a name");
        table("name,value," + "c".repeat(10_001) + "/capacity,,1/a,1,1").assertRefused("10000 characters in a name");
    }
}
