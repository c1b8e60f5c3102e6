package org.chancepack.formats.internal.json;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import org.chancepack.formats.Reading;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Item;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Size;
import org.chancepack.solver.internal.problem.ProblemLimits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What version 2 of the problem format adds: estimates, correlations and scenarios. */
public class EstimateFilesTest {
    public static final String EVERY_FORM = """
            {"resources": [
              {"name": "e", "capacity": 90, "distribution": "pert", "correlation": 0.25},
              {"name": "s", "capacity": 9, "distribution": "scenarios"}],
             "items": [
              {"name": "a", "value": 1, "sizes": {"e": {"low": 1, "likely": 2, "high": 9}, "s": {"scenarios": [1, 2, 6]}}},
              {"name": "b", "value": 1, "sizes": {"e": {"high": 12, "likely": 3, "low": 0, "distribution": "triangular"}}},
              {"name": "c", "value": 1, "sizes": {"e": {"distribution": "uniform", "low": 4, "high": 8}, "s": 0.5}},
              {"name": "d", "value": 1, "sizes": {"e": {"distribution": "lognormal", "mean": 7, "sd": 2}}},
              {"name": "f", "value": 1, "sizes": {"e": {"distribution": "lognormal", "p50": 5, "p90": 8}}},
              {"name": "g", "value": 1, "sizes": {"e": {"distribution": "lognormal", "p10": 4, "p50": 6, "p90": 11}}},
              {"name": "h", "value": 1, "sizes": {"e": {"distribution": "gamma", "mean": 8, "sd": 3}}},
              {"name": "i", "value": 1, "sizes": {"s": {"scenarios": [0, 0.1, 3]}, "e": {"distribution": "discrete",
                "outcomes": [{"size": 2, "probability": 0.75}, {"probability": 0.25, "size": 10}]}}},
              {"name": "j", "value": 1, "sizes": {"e": 2.5}}]}
            """;

    private static final Size NONE = Size.mean(0);

    private static Reading file(String text, String... options) {
        return Reading.of("plan.json", text, options);
    }

    private static String oneSize(String distribution, String size) {
        return ("{'resources': [{'name': 'r', 'capacity': 9, 'distribution': '" + distribution + "'}],"
                        + " 'items': [{'name': 'a', 'value': 1, 'sizes': {'r': " + size + "}}]}")
                .replace('\'', '"');
    }

    @Test
    void eachFormIsTheSizeOfItsName() throws BadInputException {
        List<BigDecimal> outcomes = List.of(BigDecimal.valueOf(2), BigDecimal.TEN);
        Problem built = Problem.builder()
                .name("plan")
                .probability(0.9)
                .resource("e", 90, Distribution.estimates().withCorrelation(0.25))
                .resource("s", 9, Distribution.scenarios())
                .item("a", 1, Size.pert(1, 2, 9), Size.scenarios(1, 2, 6))
                .item("b", 1, Size.triangular(0, 3, 12), NONE)
                .item("c", 1, Size.uniform(4, 8), Size.mean(0.5))
                .item("d", 1, Size.lognormal(7, 2), NONE)
                .item("f", 1, Size.percentiles(5, 8), NONE)
                .item("g", 1, Size.percentiles(4, 6, 11), NONE)
                .item("h", 1, Size.gamma(8, 3), NONE)
                .item("i", 1, Size.discrete(outcomes, List.of(0.75, 0.25)), Size.scenarios(0, 0.1, 3))
                .item("j", 1, Size.mean(2.5), NONE)
                .build();
        String written = ProblemWriter.text(built);

        assertEquals(written, ProblemWriter.text(file(EVERY_FORM).problem()));
        assertEquals(file(EVERY_FORM).facts(), file(written).facts());
        assertEquals(written, ProblemWriter.text(file(written).problem()));
        assertEquals(List.of(), file(EVERY_FORM).input().notes());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            discrete  | {'outcomes': [{'size': 0.30000000000000000001, 'probability': 0.5}, {'size': 1, 'probability': 0.5}]}
            scenarios | {'scenarios': [1, 0.30000000000000000001]}
            scenarios | 0.30000000000000000001
            discrete  | 0.30000000000000000001
            """)
    void whatAddsAsDecimalsKeepsEveryDigit(String distribution, String size) throws BadInputException {
        String written = ProblemWriter.text(file(oneSize(distribution, size)).problem());
        assertTrue(written.contains("0.30000000000000000001"), written);
    }

    @Test
    void aProblemOfVersion1IsWrittenAsOne() throws BadInputException {
        String written = ProblemWriter.text(
                file(Reading.example("project-selection.json")).problem());
        assertFalse(written.contains("correlation"), written);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'low': 1,             | 'low': 3,              | plan.json:5:44: item 'a' in resource 'e':
            'low': 1,             |                        | a size of pert is {'low', 'likely', 'high'}
            'low': 1,             | 'low': 1, 'sd': 1,     | a size of pert is
            'low': 4,             | 'low': 4, 'likely': 5, | a size of uniform is {'low', 'high'}
            'p50': 5,             | 'mean': 5,             | {'mean', 'sd'} or {'p10', 'p50', 'p90'} or {'p50', 'p90'}
            'probability': 0.75   | 'probability': 0.7     | plan.json:12:77: item 'i' in resource 'e': the probabilities of the outcomes must add up to 1
            'probability': 0.75   | 'probability': -1      | the probability of an outcome must not be negative
            'size': 2,            |                        | an outcome has no 'size'
            [0, 0.1, 3]           | [0, 0.1]               | item 'i' in resource 's': the number of scenarios is 2 here, but was 3
            [0, 0.1, 3]           | [0, -0.1, 3]           | plan.json:12:62: the size in a scenario must not be negative
            's': 0.5              | 's': {'mean': 1}       | a size of scenarios is {'scenarios'}
            'uniform'             | 'normal'               | unknown distribution of a size 'normal'
            'pert', 'c            | 'normal', 'c           | needs a resource of another distribution than normal
            'pert', 'c            | 'pert', 'scale': 1, 'c | 'scale' does not belong in pert resource 'e'
            'pert', 'c            | 'fixed', 'c            | fixed sizes take no correlation
            'scenarios'}          | 'scenarios', 'correlation': 0.1} | scenarios take no correlation
            'correlation': 0.25   | 'correlation': 1.5     | plan.json:2:72: a correlation must be from 0 to 1
            'correlation': 0.25   | 'correlation': -0.1    | a correlation must be from 0 to 1
            """)
    void aFaultNamesItsPlace(String good, String bad, String message) {
        String text = EVERY_FORM.replace(good.replace('\'', '"'), bad == null ? "" : bad.replace('\'', '"'));
        file(text).assertRefused(message);
    }

    @Test
    void aListPastItsLimitIsRefusedBeforeItEnds() {
        String scenarios = "{'scenarios': [" + "1,".repeat(ProblemLimits.SCENARIOS + 1) + " and so on";
        file(oneSize("scenarios", scenarios)).assertRefused("at most " + ProblemLimits.SCENARIOS + " scenarios");
        String outcomes =
                String.join(",", Collections.nCopies(ProblemLimits.OUTCOMES + 1, "{'size':1,'probability':0}"));
        file(oneSize("discrete", "{'outcomes': [" + outcomes + " and so on"))
                .assertRefused("at most " + ProblemLimits.OUTCOMES + " outcomes");
    }

    @Test
    void aGammaThatHasLostItsScaleIsPointedOut() throws BadInputException {
        file(oneSize("gamma", "4"))
                .assertNoted("No size in 'r' varies, since each is a bare number and the resource has no 'scale'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            pert      | {'low': 1, 'likely': 2, 'high': 9} | --distribution=r=triangular | 4 | 3.1666666666666665
            pert      | {'low': 1, 'likely': 2, 'high': 9} | --distribution=r=poisson    | 3 | 3
            scenarios | {'scenarios': [1, 2, 6]}           | --distribution=r=fixed      | 3 | 0
            normal    | {'mean': 5, 'variance': 4}         | --distribution=r=lognormal  | 5 | 4
            gamma     | {'mean': 5, 'sd': 2}               | --distribution=r=normal     | 5 | 4
            fixed     | 5                                  | --spread=r=0.4              | 5 | 4
            """)
    void anOptionRereadsTheFiguresOrKeepsTheMean(
            String distribution, String size, String option, double mean, double variance) throws BadInputException {
        Item item = file(oneSize(distribution, size), option).problem().items().get(0);
        assertEquals(mean, item.mean(0), 4 * Math.ulp(mean));
        assertEquals(variance, item.variance(0), 4 * Math.ulp(variance));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            poisson | 5                                  | --distribution=r=pert      | give them a spread with --spread
            pert    | {'low': 1, 'likely': 2, 'high': 9} | --distribution=r=lognormal | under --distribution, a size of lognormal is
            pert    | {'low': 1, 'likely': 2, 'high': 9} | --distribution=r=scenarios | give them with --scenarios
            normal  | {'mean': 5, 'sd': 2}               | --spread=r=0.4             | has a spread of its own
            fixed   | 5                                  | --correlation=0.3          | no resource can have one
            """)
    void anOptionThatWouldLoseASpreadIsRefused(String distribution, String size, String option, String message) {
        file(oneSize(distribution, size), option).assertRefused(message);
    }
}
