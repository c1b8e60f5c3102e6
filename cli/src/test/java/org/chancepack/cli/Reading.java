package org.chancepack.cli;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Input;
import org.chancepack.formats.internal.input.InputFile;
import org.chancepack.solver.Item;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Resource;
import picocli.CommandLine;

/** A file in memory with options, read as a command reads it. */
record Reading(String name, byte[] content, List<String> options) {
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
        List<String> arguments = new ArrayList<>(options);
        arguments.add(name);
        CommandLine line = new CommandLine(InputOptions.addWithFilesTo(Options.command("test", "")));
        InputOptions reading = new InputOptions(new Options(line.parseArgs(arguments.toArray(String[]::new))));
        return reading.read(InputFile.holding(Path.of(name), content));
    }

    public Problem problem() throws BadInputException {
        return input().problem();
    }

    public List<String> itemNames() throws BadInputException {
        return problem().items().stream().map(Item::name).toList();
    }

    /** Returns all that decides the answer, to compare two readings by. */
    public String facts() throws BadInputException {
        Problem problem = input().problem();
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
