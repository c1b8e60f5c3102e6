package org.chancepack.formats;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.chancepack.formats.internal.AnyFormat;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Input;
import org.chancepack.formats.internal.input.InputFile;
import org.chancepack.formats.internal.input.RelativeSpread;
import org.chancepack.formats.internal.input.ResourceOptions;
import org.chancepack.formats.internal.input.Settings;
import org.chancepack.formats.internal.input.StatedDistribution;
import org.chancepack.solver.Item;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Resource;

/** A file in memory, with settings that are written as the command's options are: --capacity=cost=5. */
public record Reading(String name, byte[] content, List<String> options) {
    public static Reading of(String name, byte[] content, String... options) {
        return new Reading(name, content, List.of(options));
    }

    public static Reading of(String name, String text, String... options) {
        return of(name, text.getBytes(StandardCharsets.UTF_8), options);
    }

    public static Reading csv(String text, String... options) {
        return of("plan.csv", text, options);
    }

    public static String example(String name) {
        try {
            return Files.readString(Path.of("../examples", name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Input input() throws BadInputException {
        OptionalDouble probability = OptionalDouble.empty();
        OptionalDouble correlation = OptionalDouble.empty();
        Map<String, ResourceOptions> resources = new HashMap<>();
        String sheet = null;
        Settings.DecimalMark mark = null;
        Map<String, String> renames = new LinkedHashMap<>();
        for (String option : options) {
            String[] parts = option.split("=", 3);
            switch (parts[0]) {
                case "--probability" -> probability = OptionalDouble.of(Double.parseDouble(parts[1]));
                case "--correlation" -> correlation = OptionalDouble.of(Double.parseDouble(parts[1]));
                case "--capacity", "--distribution", "--spread", "--scenarios" ->
                    resources.merge(parts[1], named(parts[0], parts[2]), ResourceOptions::and);
                case "--sheet" -> sheet = parts[1];
                case "--rename" -> renames.put(parts[1], parts[2]);
                case "--minimize", "--fewest-knapsacks" -> {}
                case "--decimal" -> mark = Settings.DecimalMark.valueOf(parts[1].toUpperCase(Locale.ROOT));
                default -> throw new AssertionError(option);
            }
        }
        Settings settings = new Settings(
                probability,
                correlation,
                resources,
                sheet,
                mark,
                renames,
                options.contains("--minimize"),
                options.contains("--fewest-knapsacks"));
        return AnyFormat.read(InputFile.holding(Path.of(name), content), settings);
    }

    /** A spread is the fraction of an sd, and scenarios are the bytes of their table, as Latin-1. */
    private static ResourceOptions named(String option, String text) {
        return new ResourceOptions(
                option.equals("--capacity") ? new BigDecimal(text) : null,
                option.equals("--distribution") ? StatedDistribution.of(text, Double.NaN) : null,
                option.equals("--spread") ? RelativeSpread.sd(new BigDecimal(text)) : null,
                null,
                option.equals("--scenarios")
                        ? InputFile.holding(Path.of("past.plan"), text.getBytes(StandardCharsets.ISO_8859_1))
                        : null,
                null);
    }

    public Problem problem() throws BadInputException {
        return input().problem();
    }

    public List<String> itemNames() throws BadInputException {
        return problem().items().stream().map(Item::name).toList();
    }

    /** Returns all that decides the answer, to compare two readings by. */
    public String facts() throws BadInputException {
        Problem problem = problem();
        StringBuilder facts = new StringBuilder(problem.probability() + "\n");
        for (Resource resource : problem.resources()) facts.append(resource.capacity() + " " + resource.distribution());
        for (Item item : problem.items()) {
            facts.append("\n" + item.name() + " " + item.value());
            for (int r = 0; r < problem.resources().size(); r++) {
                facts.append(" " + item.mean(r) + " " + item.variance(r));
            }
        }
        return facts + "\n" + problem.rules();
    }

    public String refusal() {
        return assertThrows(BadInputException.class, this::input).getMessage();
    }

    /** In this and the next, single quotation marks stand for double ones. */
    public void assertRefused(String part) {
        String message = refusal();
        assertTrue(message.contains(part.replace('\'', '"')), message);
    }

    public void assertNoted(String part) throws BadInputException {
        String notes = String.join("\n", input().notes());
        assertTrue(notes.contains(part.replace('\'', '"')), notes);
    }
}
