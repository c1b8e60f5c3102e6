package org.chancepack.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Item;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Rule;
import org.chancepack.solver.Size;
import org.chancepack.solver.Solver;
import org.chancepack.solver.internal.problem.CompiledResource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemFilesTest {
    private static final Path EXAMPLES = Path.of("../examples");

    @TempDir
    Path folder;

    /** Returns all that a problem holds, with every digit. */
    private static List<Object> facts(Problem problem) {
        List<Object> facts = new ArrayList<>(List.of(problem.name(), problem.probability(), problem.rules()));
        for (int r = 0; r < problem.resources().size(); r++) {
            CompiledResource resource = problem.compiled().resources().get(r);
            facts.add(List.of(
                    problem.resources().get(r).name(),
                    problem.resources().get(r).distribution()));
            resource.capacities().forEach(capacity -> facts.add(capacity.exact().stripTrailingZeros()));
            for (BigDecimal load : resource.sizes().loads().decimals()) facts.add(load.stripTrailingZeros());
            for (Item item : problem.items()) facts.add(item.variance(r));
        }
        problem.items()
                .forEach(
                        item -> facts.add(List.of(item.name(), item.exactValue().stripTrailingZeros())));
        problem.knapsacks().forEach(knapsack -> facts.add(knapsack.name()));
        return facts;
    }

    private void assertReadsBack(Problem problem) throws IOException {
        Path file = folder.resolve("written.json");
        ProblemFiles.write(problem, file);
        assertEquals(facts(problem), facts(ProblemFiles.read(file)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"project-selection.json", "project-selection.csv", "roadmap.csv", "cargo.json", "renovation.csv"
            })
    void writesEveryExampleSoThatItReadsBack(String name) throws IOException {
        assertReadsBack(ProblemFiles.read(EXAMPLES.resolve(name)));
    }

    /** A new family or kind of rule fails here until the reader and the writer know it. */
    @Test
    void writesEveryFamilyAndRuleWithAllTheirDigits() throws IOException {
        BigDecimal longer = new BigDecimal("100000000000000.010000000000000001");
        Problem problem = Problem.builder()
                .name("=a \"name\" \u001b[2J é 😀")
                .probability(1 - 1e-9)
                .resource("g", 1e300, Distribution.gamma(0.1 + 0.2))
                .resource("l", 1e-7, Distribution.proportionalNormal(1e-9))
                .resource("n", 0, Distribution.normal())
                .resource("p", new BigDecimal("2.9999999999999999999"), Distribution.poisson())
                .resource("b", 5, Distribution.binomial(1.0 / 3))
                .resource("f", longer, Distribution.fixed())
                .resource("c", 7, Distribution.poisson().withCorrelation(0.1 + 0.2))
                .resource("e", 7, Distribution.estimates())
                .resource("s", 7, Distribution.scenarios())
                .item(
                        "a",
                        longer,
                        Size.shape(7),
                        Size.mean(Double.MIN_VALUE),
                        Size.meanAndSd(1, 0.1),
                        Size.mean(1e15),
                        Size.trials(1L << 53),
                        Size.mean(longer),
                        Size.mean(2),
                        Size.pert(0.1, 0.1 + 0.2, 1.0 / 3),
                        Size.scenarios(List.of(longer, 1)))
                .item("b\n", -1e-300, Map.of())
                .rule(Rule.include("a"))
                .rule(Rule.exclude())
                .rule(Rule.together("a", "b\n"))
                .rule(Rule.requires("a", "b\n"))
                .rule(Rule.count(1, Integer.MAX_VALUE, "a"))
                .rule(Rule.linear(Map.of("a", longer), null, 0.5))
                .build();

        assertEquals(
                Set.of(Distribution.class.getPermittedSubclasses()),
                problem.resources().stream()
                        .map(each -> each.distribution().getClass())
                        .collect(Collectors.toSet()));
        assertEquals(
                Set.of(Rule.class.getPermittedSubclasses()),
                problem.rules().stream().map(Rule::getClass).collect(Collectors.toSet()));
        assertReadsBack(problem);
        assertReadsBack(Problem.builder().name("sure").probability(1 - 1e-15).build());
    }

    @ParameterizedTest
    @ValueSource(strings = {"name,value,r\ncapacity,,1\na,100000000000000.01,1\nb,100000000000000.02,1\n", """
        {"resources": [{"name": "r", "capacity": 1, "distribution": "fixed"}],
         "items": [{"name": "a", "value": 100000000000000.01, "sizes": {"r": 1}},
                   {"name": "b", "value": 100000000000000.02, "sizes": {"r": 1}}]}"""})
    void valuesKeepTheDigitsThatADoubleWouldLose(String text) throws IOException {
        Problem problem = ProblemFiles.read(Files.writeString(folder.resolve("plan"), text));

        assertEquals(
                new BigDecimal("100000000000000.01"), problem.items().get(0).exactValue());
        assertEquals(
                List.of("b"),
                Solver.standard().solve(problem).selection().orElseThrow().items());
    }

    @Test
    void aLinearRuleReadsBackEqualHoweverItsNumbersAreWritten() throws IOException {
        Rule rule = Rule.linear(Map.of("a", new BigDecimal("1.50")), new BigDecimal("-1E+3"), new BigDecimal("2.0"));
        Rule plain = Rule.linear(Map.of("a", 1.5), -1000, 2);

        assertReadsBack(Problem.builder()
                .name("plan")
                .probability(0.9)
                .item("a", 1)
                .rule(rule)
                .build());
        assertEquals(plain, rule);
        assertEquals(plain.hashCode(), rule.hashCode());
        assertNotEquals(Rule.linear(Map.of("a", 15), -1000, 2), rule);
        assertNotEquals(Rule.linear(Map.of("a", 1.5), null, 2), rule);
        assertNotEquals(Rule.linear(Map.of("a", 1.5), -1000, 20), rule);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void followsLinksToAFileThatIsNotThereYet() throws IOException {
        Problem nameless = Problem.builder().probability(0.9).item("a", 1).build();
        Path inner = Files.createDirectory(folder.resolve("inner"));
        Files.createSymbolicLink(inner.resolve("second"), Path.of("plan.json"));
        Path link = Files.createSymbolicLink(folder.resolve("first"), Path.of("inner/second"));
        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));

        ProblemFiles.write(nameless, link);

        assertTrue(Files.isSymbolicLink(link) && Files.isSymbolicLink(inner.resolve("second")));
        assertEquals(
                "plan", ProblemFiles.read(inner.resolve("plan.json")).name().orElseThrow());
        assertThrows(IOException.class, () -> ProblemFiles.write(nameless, loop));
        assertTrue(Files.isSymbolicLink(loop));
    }

    @Test
    void handsOverWhatItPassedOver() throws IOException {
        List<String> notes = new ArrayList<>();
        Path file = Files.writeString(folder.resolve("plan.csv"), "name,value,r,owner\ncapacity,,1,\na,1,,Ann\n");

        ProblemFiles.read(file, notes::add);

        assertEquals("The column \"owner\" is ignored.", notes.get(0));
        assertTrue(notes.get(1).startsWith("Taken as an item that uses nothing"), notes.get(1));
        assertEquals("The file gives no probability, so it is 0.9.", notes.get(notes.size() - 1));
    }

    @Test
    void aFaultNamesItsPlace() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.json"), "{\"resorces\": []}");

        String message =
                assertThrows(IOException.class, () -> ProblemFiles.read(file)).getMessage();

        assertTrue(message.startsWith(file + ":1:2: ") && message.contains("did you mean \"resources\"?"), message);
    }

    @Test
    void aFailedWriteLosesNothingAndLeavesNothing() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.json"), "the old one");
        Problem tooLong =
                Problem.builder().probability(0.9).item("a".repeat(20_000), 1).build();

        String message = assertThrows(IOException.class, () -> ProblemFiles.write(tooLong, file))
                .getMessage();

        assertTrue(message.startsWith(file.toString()), message);
        assertEquals("the old one", Files.readString(file));
        assertArrayEquals(new String[] {"plan.json"}, folder.toFile().list());
        assertThrows(IOException.class, () -> ProblemFiles.write(tooLong, folder));
        assertThrows(IOException.class, () -> ProblemFiles.write(tooLong, folder.resolve("no/plan.json")));
    }
}
