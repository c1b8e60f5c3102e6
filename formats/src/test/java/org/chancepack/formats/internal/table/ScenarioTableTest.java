package org.chancepack.formats.internal.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.chancepack.formats.Reading;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.json.ProblemWriter;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Size;
import org.chancepack.solver.internal.problem.ProblemLimits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables of scenarios. In the cases here, a slash ends a row. */
class ScenarioTableTest {
    private static final String ITEMS = "vm,value\nweb,3\ndb,4\n";
    private static final String ACROSS = "web,db/1.5,7/2,8/3,0";
    private static final String EXPECTED = ProblemWriter.text(Problem.builder()
            .name("plan")
            .probability(0.9)
            .resource("cpu", 9, Distribution.scenarios())
            .item("web", 3, Size.scenarios(1.5, 2, 3))
            .item("db", 4, Size.scenarios(7, 8, 0))
            .build());

    private static Reading with(String items, String scenarios) {
        return Reading.csv(items, "--capacity=cpu=9", "--scenarios=cpu=" + scenarios.replace('/', '\n'));
    }

    private static Reading withWorkbook(Xlsx workbook) {
        String bytes = new String(workbook.bytes(), StandardCharsets.ISO_8859_1);
        return Reading.csv(ITEMS, "--capacity=cpu=9", "--scenarios=cpu=" + bytes);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ACROSS,
                "DB , Web/7,1.5/8,2/-,3",
                "day,web,other,db/Mon,1.5,9,7/Tue,2,9,8/Wed,3,9,0/Total,6.5,27,15/Max,3,9,8",
                "Load in May//,web,db/,cores,cores/1,1.5,7/2,2,8//3,3,0/* measured at noon",
                "web,db/-,cores/1.5,7/2,8/3,0/---,---",
                "web;db/1,5;7/2;8/3;0",
                "web,1.5,2,3/db,7,8,0",
                "vm,1,2,3/db,7,8,0/web,1.5,2,3/other,1,1,1",
                "vm,owner,value,May,June,July,Average/web,Ann,3,1.5,2,3,2.2/db,Bo,4,7,8,0,5",
                "no\tvm\ta\tb\tc/1\tweb\t1.5\t2\t3/2\tdb\t7\t8\t0"
            })
    void itIsTheSameProblemHoweverItLies(String scenarios) throws BadInputException {
        Reading reading = with(ITEMS, scenarios);
        assertEquals(EXPECTED, ProblemWriter.text(reading.problem()));
        reading.assertNoted("'cpu' has 3 scenarios, from ");
    }

    @Test
    void itReplacesAColumnOrTheSizesOfAProblemFile() throws BadInputException {
        String scenarios = "--scenarios=cpu=" + ACROSS.replace('/', '\n');
        Reading table = Reading.csv("vm,value,cpu\ncapacity,,9\nweb,3,2\ndb,4,\nTotal,7,2", scenarios);
        assertEquals(EXPECTED, ProblemWriter.text(table.problem()));
        table.assertNoted("--scenarios gives its resource");
        assertEquals(List.of(), table.input().ignoredSpreads());

        String other = EXPECTED.replace("[1.5, 2, 3]", "[5]").replace("[7, 8, 0]", "[6]");
        assertTrue(other.contains("[5]"), other);
        assertEquals(
                EXPECTED,
                ProblemWriter.text(Reading.of("plan.json", other, scenarios).problem()));
    }

    @Test
    void aWorkbookHasOneSheetOrOneNamedAfterTheResource() throws BadInputException {
        String table = ACROSS.replace('/', '\n');
        assertEquals(
                EXPECTED,
                ProblemWriter.text(withWorkbook(new Xlsx().sheet("May", table)).problem()));
        Xlsx both = new Xlsx().sheet("Plan", ITEMS).sheet("CPU", table);
        assertEquals(EXPECTED, ProblemWriter.text(withWorkbook(both).problem()));
        withWorkbook(new Xlsx().sheet("May", table).sheet("June", table)).assertRefused("after its resource, 'cpu'");
    }

    @Test
    void scenariosMayOutnumberTheColumnsOfAnItemTable() throws BadInputException {
        Problem problem = with(ITEMS, "web" + ",2".repeat(1500) + "/db" + ",5,9".repeat(750))
                .problem();
        assertEquals(
                750,
                problem.evaluate(List.of("web", "db")).scenarios().orElseThrow().fits());
    }

    @Test
    void itemsThatAreNamedByNumbersLieWhereTheyLeaveNoOthers() throws BadInputException {
        String items = "id,value\n1,3\n2,4\n";
        assertEquals(
                5,
                with(items, "day,1,2/1,4,7/2,5,8/3,6,9")
                        .problem()
                        .items()
                        .get(0)
                        .mean(0));
        with(items, "day,1,2/1,4,7/2,5,8").assertRefused("both along the header and down the first column");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            web,db/1,7/2/3,0           | row 3, column B: 'db' has no size in this scenario
            web,1,2,3/db,7,8           | row 2, column D: 'db' has no size in this scenario
            web,db/1,7/2,high          | row 3, column B: 'high' is not a number
            web,db/1,7/2k,3k           | row 3, column A: '2k' is not in the unit of '1'
            web,db/1,7/tbd,tbd/2,3     | row 3, column A: 'tbd' is not a number
            web,db/1,7/2,-8            | row 3, column B: a size must not be negative
            web,db/1,7/2,1,200         | row 3, column C: '200' belongs to no name
            web,dbs/1,7                | no scenarios for item 'db'; is it 'dbs'?
            web,db,web/1,7,2           | row 1, column C: column A ('web') names this item too
            a,b/1,7                    | no item is named along the header or down the first column
            web,db                     | there is no scenario
            probability,web,db/0.9,1,7 | scenarios are equally likely
            vm,a/weight,1/web,1/db,2   | scenarios are equally likely
            """)
    void aFaultNamesItsCell(String scenarios, String message) {
        with(ITEMS, scenarios).assertRefused(message);
        assertTrue(with(ITEMS, scenarios).refusal().startsWith("past.plan: "));
    }

    @Test
    void allResourcesNeedAsManyScenariosAndACapacity() {
        String cpu = "--scenarios=cpu=web,db\n1,2\n3,4";
        Reading.csv(ITEMS, cpu).assertRefused("--capacity 'cpu=NUMBER'");
        Reading.csv(ITEMS, "--capacity=cpu=9", cpu, "--capacity=ram=9", "--scenarios=ram=web,db\n1,2")
                .assertRefused("the number of scenarios is ");
    }

    @Test
    void tooManyAreRefusedBeforeAnyIsRead() {
        with(ITEMS, "web,db" + "/1,-1".repeat(ProblemLimits.SCENARIOS + 1))
                .assertRefused("past the limit of " + ProblemLimits.SCENARIOS + " scenarios");
    }
}
