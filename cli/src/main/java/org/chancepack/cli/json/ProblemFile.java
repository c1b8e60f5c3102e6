package org.chancepack.cli.json;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.chancepack.cli.input.BadInputException;
import org.chancepack.cli.input.TextFile;
import org.chancepack.cli.text.Text;
import org.chancepack.solver.Problem;

/**
 * Reads a JSON problem file.
 *
 * <p>The file is streamed into a builder, so nothing but the problem is ever held. A section that comes before one that
 * it refers to, such as the items before the resources, is skipped and read in a further pass; there are at most three.
 */
public final class ProblemFile {
    private static final List<String> KEYS = List.of("name", "probability", "resources", "items", "rules", "knapsacks");

    private final Problem.Builder builder = Problem.builder();
    private final ResourceReader resources = new ResourceReader(builder);
    private final ItemReader items = new ItemReader(builder, resources);
    private final Set<String> sectionsRead = new HashSet<>();

    private ProblemFile() {}

    /** Returns the problem in a file. If the file gives it no name, it has the file's. */
    public static Problem read(Path path) throws BadInputException {
        return read(TextFile.at(path), OptionalDouble.empty());
    }

    /** Returns the problem in a file, at the given probability instead of the file's if there is one. */
    public static Problem read(TextFile file, OptionalDouble probability) throws BadInputException {
        ProblemFile reader = new ProblemFile();
        reader.builder.name(file.stem());
        List<String> required = new ArrayList<>(List.of("resources", "items"));
        if (probability.isEmpty()) required.add("probability");
        boolean complete = false;
        while (!complete) complete = reader.pass(file, required);
        try {
            if (probability.isPresent()) reader.builder.probability(probability.getAsDouble());
            return reader.builder.build();
        } catch (IllegalArgumentException e) {
            throw new BadInputException(file.path(), String.valueOf(e.getMessage()));
        }
    }

    /** Reads every section that can be read now, and returns whether none is left. */
    private boolean pass(TextFile file, List<String> required) throws BadInputException {
        try (JsonCursor json = new JsonCursor(file)) {
            if (json.advance() == null) throw new BadInputException(file.path(), "the file is empty");
            JsonCursor.Members sections = json.members("the problem", KEYS);
            boolean complete = true;
            while (sections.next()) {
                String section = sections.key();
                boolean ready = isReady(section);
                if (ready && sectionsRead.add(section)) read(section, json);
                else json.skipValue();
                complete &= ready;
            }
            if (json.advance() != null) throw json.fault("the file goes on after the end of the problem");
            for (String section : required) sections.require(section);
            if (complete) resources.requireCapacities(json);
            return complete;
        }
    }

    private boolean isReady(String section) {
        return switch (section) {
            case "items", "knapsacks" -> sectionsRead.contains("resources");
            case "rules" -> sectionsRead.contains("items");
            default -> true;
        };
    }

    private void read(String section, JsonCursor json) throws BadInputException {
        try {
            if (section.equals("name")) {
                String name = json.text("the name");
                if (!name.isBlank()) builder.name(name);
            } else if (section.equals("probability")) {
                builder.probability(json.number("the probability"));
            } else {
                json.enterList(Text.quoted(section));
                while (json.nextElement()) readElement(section, json);
            }
        } catch (IllegalArgumentException e) {
            throw json.refused(json.place(), e);
        }
    }

    private void readElement(String section, JsonCursor json) throws BadInputException {
        switch (section) {
            case "resources" -> resources.readResource(json);
            case "knapsacks" -> resources.readKnapsack(json);
            case "items" -> items.read(json);
            default -> new RuleReader(json, items.names()).addTo(builder);
        }
    }
}
