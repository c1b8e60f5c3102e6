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
            Statutory?  | N Y N N         | must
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
            unit           | cost cost _ _
            hours (2027 max) | 2 3 4 1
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
            time (9 max)   |          | 2 3 4 1             | --capacity 'time=NUMBER'
            not with       |          | Lift _ Roof _       | a rule that a table cannot state
            cost variance  |          | 9 16 4 25           | the square roots of variances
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
    void aSumWithNoSizeIsRefusedHoweverSmall() {
        table("name,value,cost/capacity,,5/tent,1,2/stove,2,1/camp,3/axe,7,1")
                .assertRefused("adds up the rows next to it");
    }

    @ParameterizedTest
    @ValueSource(strings = {"789", "789.00"})
    void aRoundedSumIsDoubtedWhateverItsTrailingZeros(String sum) {
        table("name,value,cost/capacity,,900/Both,1479," + sum + "/Roof,1091,194/Lift,389,594")
                .assertRefused("adds up the rows next to it");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Effort in weeks", "Effort (weeks)"})
    void aFootnoteMayCallAColumnByItsLastWord(String heading) {
        table(with(heading, "", "2 3 4 1") + "/Weeks available: 9").assertRefused("a limit for column D");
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            %s/Note: hours must not exceed 9          | a limit for column D
            %s//Hours available: 9                    | a limit for column D
            Max hours,9/%s                            | a limit for column D
            %s/Total,305,183,10/Hours we have,,,9     | a limit for column D
            %s//* Roof and Lift are mutually exclusive | reads as a rule
            %s//NB: Lift only after Drive.            | reads as a rule
            """)
    void aTitleOrAFootnoteThatStatesALimitOrARuleIsNotPassedOver(String around, String cause) throws BadInputException {
        String plain = with("hours", "", "2 3 4 1");
        table(around.formatted(plain)).assertRefused(cause);
        assertEquals(table(plain).facts(), settled(around.formatted(plain), 0).facts());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%s/Hours: 1 is the least",
                "Budget 2027 with hours/%s",
                "%s/Total hours,,,10",
                "%s/* Roof needs a permit"
            })
    void otherTitlesAndFootnotesAre(String around) throws BadInputException {
        String plain = with("hours", "", "2 3 4 1");
        assertEquals(table(plain).facts(), table(around.formatted(plain)).facts());
    }

    @ParameterizedTest
    @ValueSource(strings = {"requires Roof", "Depends on Roof and Lift.", "not with lift", "Must have", "mandatory"})
    void aRemarkThatStatesARuleIsRefusedUnlessItsItemHasOne(String remark) throws BadInputException {
        String rows = with("notes,needs", "", "_ REMARK _ _");
        table(rows.replace("REMARK", remark)).assertRefused("reads as a rule");
        assertEquals(
                List.of(), settled(rows.replace("REMARK", remark), 0).problem().rules());
        assertEquals(
                List.of(Rule.requires("Boiler", "Roof")),
                table(rows.replace("REMARK", remark + ",Roof")).problem().rules());
        assertEquals(
                List.of(),
                table(rows.replace("REMARK", "needs a new roof")).problem().rules());
    }

    @Test
    void theLowEndOfARangeIsNotTakenForTheSize() throws BadInputException {
        String rows = "/capacity,,9/a,1,2,3,5/b,2,3,4,7/c,3,1,2,2";
        assertEquals(
                table("name,value,cost min,cost,cost max" + rows).facts(),
                table(",,cost/name,value,min,,max" + rows).facts());
        table("name,value,lo,cost,hi" + rows).assertRefused("how a size varies");
        table("name,value,time (min),uncertainty,x" + rows.replace('7', '0')).assertRefused("how a size varies");
        assertEquals(
                List.of("2028", "2029"),
                table("name,value,2027,2028,2029" + rows).input().ignoredColumns());
    }

    @Test
    void limitsInATableAtTheSideAreNotPassedOver() {
        table(with("hours,,Limits,", "", "2,,cost,120 3,,hours,9 4 1")).assertRefused("a limit for column D");
    }

    @Test
    void aColumnThatNamesItemsByTheirKeysLooksLikeARule() {
        table("Ref,name,value,cost,Vorgänger/,capacity,,5/P-1,Roof,1,2/P-2,Lift,2,3,P-1/P-3,Drive,4,4")
                .assertRefused("Vorgänger=needs");
    }

    @Test
    void ticksUnderAnUnknownWordGetANote() throws BadInputException {
        table(with("pakollinen", "", "_ x _ _")).assertNoted("although it ticks some items");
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
