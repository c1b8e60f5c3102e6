package org.chancepack.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.json.ProblemWriter;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Resource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ranges, percentiles and correlations in tables and options. In the cases here, a slash ends a row. */
class EstimateTablesTest {
    private static final String THREE_POINTS = "name,value,cost low,cost,cost high/capacity,,,50/a,1,8,10,15";

    private static Reading table(String rows, String options) {
        return Reading.csv(rows.replace('/', '\n'), options == null ? new String[0] : options.split(" "));
    }

    private static void assertWritten(Reading reading, String... parts) throws BadInputException {
        String file = ProblemWriter.text(reading.problem());
        for (String part : parts) assertTrue(file.contains(part.replace('\'', '"')), file);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            cost low,cost,cost high                               | 50,,     | cost
            cost low,cost likely,cost high                        | ,50,     | cost
            cost min,cost,cost max                                | ,,50     | cost
            cost low,cost,cost high                               | 50,50,50 | cost
            Optimistic Cost,Most Likely Cost,Pessimistic Cost     | ,50,     | Cost
            cost_min,cost_mode,cost_max                           | 50,,     | cost
            CostLow,CostLikely,CostHigh                           | ,50,     | Cost
            Cost (min),Cost (most likely),Cost (max)              | ,50,     | Cost
            Cost - best case ($M),Cost ($M),Cost - worst case ($M)| ,50,     | Cost ($M)
            Cost [k$] low,Cost [k$] likely,Cost [k$] high         | ,,50     | Cost [k$]
            time low (min),time (min),time high (min)             | ,50,     | time (min)
            low,cost,high                                         | ,50,     | cost
            Low,Likely,High                                       | ,50,     | Likely
            cost,,/,,low,likely,high                              | 50,,     | cost
            """)
    void threePointsArePertUnderManyHeadings(String headings, String capacities, String name) throws BadInputException {
        Reading reading = table("name,value," + headings + "/capacity,," + capacities + "/a,1,8,10,15", null);
        assertWritten(
                reading,
                "{'name': '" + name + "', 'capacity': 50, 'distribution': 'pert'}\n",
                "{'low': 8, 'likely': 10, 'high': 15}");
        reading.assertNoted("of a pert distribution");
        assertEquals(List.of(), reading.input().ignoredColumns());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            cost,low,high/capacity,,50/a,1,10,8,15                                       | | pert | 'low': 8, 'likely': 10, 'high': 15
            cost low,cost,cost high/capacity,,50/distribution,,,,Triangular/a,1,8,10,15  | | triangular | 'low': 8, 'likely': 10
            cost low,cost high/capacity,,,50/distribution,,uniform/a,1,8,15              | | uniform | 'low': 8, 'high': 15
            cost min,cost max/a,1,8,15 | --capacity=cost=50 --distribution=cost=uniform    | uniform | 'low': 8, 'high': 15
            cost P50,cost P90/capacity,,50/a,1,10,15                                     | | lognormal | {'p50': 10, 'p90': 15}
            cost P50,cost P90/capacity,,,7/a,1,10,15                  | --capacity=cost=50 | lognormal | {'p50': 10, 'p90': 15}
            cost p10,cost median,cost p90/capacity,,50/a,1,8,10,15                       | | lognormal | 'p10': 8, 'p50': 10, 'p90': 15
            cost p10,cost p50,cost p90/capacity,,50/a,1,,10,15                           | | lognormal | {'p50': 10, 'p90': 15}
            cost,cost sd/capacity,,50/distribution,,Log-normal/a,1,10,3                  | | lognormal | 'mean': 10, 'sd': 3
            cost,cost sd/capacity,,50/distribution,,,gamma/a,1,10,3                      | | gamma | 'mean': 10, 'sd': 3
            cost low,cost,cost high/capacity,,50/a,1,,10,/b,1,1,2,3                             | | pert | {'cost': 10}
            cost low,cost,cost high/capacity,,50/a,1,-,10,15                             | | pert | 'low': 0, 'likely': 10
            cost/capacity,,50/a,1,10                            | --spread=cost=-15%..+50% | pert | 'low': 8.5, 'likely': 10, 'high': 15
            cost/capacity,,50/distribution,,triangular/a,1,10   | --spread=cost=0%..50%    | triangular | 'low': 10, 'likely': 10, 'high': 15
            cost/capacity,,50/a,1,10                            | --spread=cost=20%        | lognormal | 'mean': 10, 'sd': 2
            cost/capacity,,50/a,1,10        | --spread=cost=20% --distribution=cost=normal | normal | 'mean': 10, 'variance': 4
            cost,cost low,cost high,cost sd/capacity,,50/a,1,10,8,15,2                   | | normal | 'mean': 10, 'variance': 4
            """)
    void theHeadingsTheRowsAndTheOptionsGiveTheDistribution(String rows, String options, String family, String size)
            throws BadInputException {
        assertWritten(
                table("name,value," + rows, options),
                "{'name': 'cost', 'capacity': 50, 'distribution': '" + family + "'}\n",
                size);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            cpu,cpu max/capacity,,50,80/a,1,10,15                          | cpu,cpu max
            cpu p50,cpu p90/capacity,,50,80/a,1,10,15                      | cpu p50,cpu p90
            high memory,low memory/capacity,,50,50/a,1,10,15               | high memory,low memory
            cpu,cpu max/capacity,,,80/a,1,10,15                            | cpu max
            cpu min,cpu,cpu max/capacity,,,,80/distribution,,,,poisson/a,1,8,10,15 | cpu max
            cpu,cpu low,cpu high/capacity,,50/a,1,10 | cpu
            time (min),max load/capacity,,50,80/,,min,kg/a,1,10,15         | time (min),max load
            """)
    void columnsThatWereResourcesOfTheirOwnStaySo(String rows, String names) throws BadInputException {
        assertEquals(
                List.of(names.split(",")),
                table("name,value," + rows, null).problem().resources().stream()
                        .map(Resource::name)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            8,10,15        | 11,10,15       | row 3, column C ('cost low'): the low figure '11' is above the likely one, '10'
            8,10,15        | 8,10,9         | row 3, column E ('cost high'): the high figure '9' is below the likely one
            8,10,15        | 8,10,          | row 3, column E ('cost high'): the cell is empty
            8,10,15        | 8,,15          | row 3, column D ('cost'): the central figure is empty
            8,10,15        | -2,10,15       | row 3, column C ('cost low'): a figure must not be negative
            8,10,15        | 80%,10,150%    | row 3, column C ('cost low'): a figure must be in the unit
            8,10,15        | $8,$10,€15     | '€15' is not in $
            8,10,15        | 8,10,lots      | row 3, column E ('cost high'): 'lots' is not a number
            8,10,15        | 8k,10,15k      | row 3, column C ('cost low'): '8k' is not in the unit of '10'
            cost high      | cost high (%)  | row 1, column E ('cost high (%)'): this must be in the same unit
            cost high      | notes          | row 1, column C ('cost low'): this tells how 'cost' varies
            cost high      | cost p95       | set it aside with --distribution 'cost=fixed'
            cost high      | cost min       | rename one
            ,cost,         | ,cost mean,    | a mean is not the likely figure
            ,,,50          | ,,,50,70       | row 2, column E ('cost high'): this and column D ('cost') are figures of one size
            /a             | /distribution,,pert,uniform/a | row 3, column D ('cost'): 'uniform' differs from 'pert'
            /a             | /distribution,,,lognormal/a   | row 3, column D ('cost'): lognormal needs a column 'cost sd'
            /a             | /distribution,,,discrete/a    | discrete sizes need a problem file
            /a             | /distribution,,,normal:20%/a  | use --spread
            /a             | /correlation,,,1.2/a          | row 3, column D ('cost'): a correlation must be from 0 to 1
            /a             | /correlation,,,some/a         | row 3, column D ('cost'): 'some' is not a number
            /a             | /correlation,0.3/a            | row 3, column B ('value'): a correlation stands under its resource
            /a             | /corelation,,,0.3/a           | did you mean 'correlation'?
            /a             | /distribution,,,fixed/correlation,,,0.3/a | row 4, column D ('cost'): fixed sizes take no correlation
            """)
    void aFaultNamesItsCell(String good, String bad, String message) {
        table(THREE_POINTS.replace(good, bad), null).assertRefused(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --spread=cost=20                             | a range like -15%..+50%, or an sd like 20%
            --spread=cost=-20%                           | a range like
            --spread=cost=-15%..50%..70%                 | a range like
            --spread=cost=15%..50%                       | a low end from -100% to 0%
            --spread=cost=-150%..50%                     | a low end from -100% to 0%
            --spread=20%                                 | must be written like cost=-15%..+50%
            --spread=cots=20%                            | --spread: unknown resource column 'cots'
            --spread=cost=20% --distribution=cost=pert   | but --distribution gives pert for 'cost'
            --spread=note=20%                            | it has a spread but no capacity
            --distribution=cost=normal:20%               | --spread cost=20%
            --correlation=1.1                            | a number from 0 to 1
            --correlation=0.1 --correlation=0.2          | given twice
            --correlation=0.3                            | no resource can have one
            --correlation=cost=0.3                       | fixed sizes take no correlation
            --scenarios=cost=no/such=file.csv            | no/such=file.csv: no such file
            """)
    void aBadOptionIsRefused(String options, String message) {
        table("name,value,cost,note/capacity,,50/a,1,10,3", options).assertRefused(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                                |                                       | 0   | 0   | true
            /correlation,,0.2   |                                       | 0.2 | 0   | false
            /Correlation,,,,40% |                                       | 0   | 0.4 | false
            /correlation,,0     |                                       | 0   | 0   | false
            /correlation,,0.2   | --correlation=0.5                     | 0.5 | 0.5 | false
                                | --correlation=0.5 --correlation=n=10% | 0.5 | 0.1 | false
            """)
    void aCorrelationComesFromItsOwnOptionTheGeneralOneOrTheRow(
            String row, String options, double first, double second, boolean assumed) throws BadInputException {
        Reading reading = table(
                "name,value,m,m sd,n,f/capacity,,9,,9,9/distribution,,,,poisson/a,1,2,1,2,2" + (row == null ? "" : row),
                options);
        assertEquals(
                List.of(
                        Distribution.normal().withCorrelation(first),
                        Distribution.poisson().withCorrelation(second),
                        Distribution.fixed()),
                reading.problem().resources().stream()
                        .map(Resource::distribution)
                        .toList());
        assertEquals(assumed, reading.input().independenceAssumed());
    }

    @Test
    void onlyATableOfRandomSizesAssumesIndependence() throws BadInputException {
        assertFalse(table("name,value,cost/capacity,,50/a,1,10", null).input().independenceAssumed());
        assertFalse(Reading.of("plan.json", Reading.example("project-selection.json"))
                .input()
                .independenceAssumed());
    }
}
