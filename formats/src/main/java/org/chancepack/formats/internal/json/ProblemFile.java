package org.chancepack.formats.internal.json;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Correlations;
import org.chancepack.formats.internal.input.Input;
import org.chancepack.formats.internal.input.InputFile;
import org.chancepack.formats.internal.input.ResourceOptions;
import org.chancepack.formats.internal.input.ScenarioCount;
import org.chancepack.formats.internal.input.Settings;
import org.chancepack.formats.internal.table.scenarios.ScenarioTable;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.solver.Problem;

/**
 * Reads a JSON problem file.
 *
 * <p>The file is streamed into a builder, so nothing but the problem is ever held. A section that comes before one that
 * it refers to, such as the items before the resources, is skipped and read in a further pass; there are at most three.
 */
public final class ProblemFile {
    private static final List<String> KEYS =
            List.of("name", "probability", "minimize", "resources", "items", "rules", "knapsacks", "$schema");

    private final Problem.Builder builder = Problem.builder();
    private final Set<String> sectionsRead = new HashSet<>();
    private final ScenarioCount scenarios = new ScenarioCount();
    private final Correlations correlations;
    private final ResourceReader resources;
    private final ItemReader items;

    private ProblemFile(InputFile file, Settings settings) {
        correlations = new Correlations(settings);
        resources = new ResourceReader(builder, new Overrides(file.path(), settings), correlations);
        items = new ItemReader(builder, resources, scenarios);
    }

    /** Returns the problem in a file, as the settings change it. */
    public static Input read(InputFile file, Settings settings) throws BadInputException {
        ProblemFile reader = new ProblemFile(file, settings);
        List<String> notes = reader.readScenarioTables(file, settings);
        Problem.Builder builder = reader.builder.name(file.stem()).probability(Settings.USUAL_PROBABILITY);
        boolean complete = false;
        while (!complete) complete = reader.pass(file);
        OptionalDouble probability = settings.probability();
        boolean assumed = probability.isEmpty() && !reader.sectionsRead.contains("probability");
        reader.correlations.requireUsed(file);
        notes.addAll(file.notes());
        for (int r = 0; r < reader.resources.count(); r++) {
            reader.resources.sizes(r).addNotes(notes);
        }
        try {
            if (settings.minimize()) builder.minimize(true);
            if (probability.isPresent()) builder.probability(probability.getAsDouble());
            return new Input(file.path(), builder.build(), assumed, List.copyOf(notes));
        } catch (IllegalArgumentException e) {
            throw new BadInputException(file.path(), String.valueOf(e.getMessage()));
        }
    }

    /** Reads the tables that --scenarios names, and returns the notes on them. */
    private List<String> readScenarioTables(InputFile file, Settings settings) throws BadInputException {
        List<String> notes = new ArrayList<>();
        List<String> names = null;
        for (Map.Entry<String, ResourceOptions> given : settings.resources().entrySet()) {
            InputFile table = given.getValue().scenarios();
            if (table == null) continue;
            if (names == null) names = ItemNames.in(file);
            ScenarioTable read = ScenarioTable.read(table, given.getKey(), names, settings, scenarios);
            items.replace(given.getKey(), read.sizes());
            notes.addAll(read.notes());
        }
        return notes;
    }

    /** Reads every section that can be read now, and returns whether none is left. */
    private boolean pass(InputFile file) throws BadInputException {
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
            sections.require("resources");
            sections.require("items");
            if (complete) resources.finish(json);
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
            } else if (section.equals("minimize")) {
                builder.minimize(json.truth("\"minimize\""));
            } else if (section.equals("$schema")) {
                json.text("\"$schema\"");
            } else {
                json.enterList(Quoting.quoted(section));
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
