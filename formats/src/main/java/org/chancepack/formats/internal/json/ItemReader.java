package org.chancepack.formats.internal.json;

import com.fasterxml.jackson.core.JsonLocation;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.ScenarioCount;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Size;

/** Reads the items of a problem file. */
final class ItemReader {
    private static final List<String> KEYS = List.of("name", "value", "sizes", "copies");
    private static final Size NONE = Size.mean(0);

    private final Problem.Builder builder;
    private final ResourceReader resources;
    private final Map<String, String> names = new LinkedHashMap<>();
    private final Map<String, Map<String, Size>> replacements = new HashMap<>();
    private final ScenarioCount scenarios;

    ItemReader(Problem.Builder builder, ResourceReader resources, ScenarioCount scenarios) {
        this.builder = builder;
        this.resources = resources;
        this.scenarios = scenarios;
    }

    /** Returns each name read so far, mapped to itself so that all the rules can share one copy. */
    Map<String, String> names() {
        return names;
    }

    /** Gives every item's size in a resource, in place of the file's. */
    void replace(String resource, Map<String, Size> sizeOfItem) {
        replacements.put(resource, sizeOfItem);
    }

    void read(JsonCursor json) throws BadInputException {
        JsonCursor.Members members = json.members("an item", KEYS);
        String name = "";
        Number value = 0.0;
        int copies = 1;
        Size[] sizes = new Size[resources.count()];
        while (members.next()) {
            switch (members.key()) {
                case "name" -> name = json.text("a name");
                case "value" -> value = json.exactNumber("a value");
                case "copies" -> copies = json.copies();
                default -> readSizes(json, sizes, name);
            }
        }
        members.require("name");
        if (!members.has("value")) throw members.faultAtStart("item " + Quoting.quoted(name) + " has no \"value\"");
        for (int r = 0; r < sizes.length; r++) {
            Map<String, Size> others = replacements.get(resources.sizes(r).name);
            if (others != null) sizes[r] = others.get(name);
            if (sizes[r] == null) sizes[r] = NONE;
        }
        try {
            if (value instanceof BigDecimal decimal) builder.item(name, decimal, sizes);
            else builder.item(name, value.doubleValue(), sizes);
            if (copies > 1) builder.copies(name, copies);
        } catch (IllegalArgumentException e) {
            throw json.refused(members.start(), e);
        }
        names.put(name, name);
    }

    /** The item's name is empty if it comes after the sizes. */
    private void readSizes(JsonCursor json, Size[] sizes, String item) throws BadInputException {
        json.enterObject("\"sizes\"");
        for (String resource = json.nextKey(); resource != null; resource = json.nextKey()) {
            int r = resources.indexOf(resource, json);
            if (sizes[r] != null) throw json.repeatedKey(resource);
            json.advance();
            JsonLocation start = json.atObject() ? json.place() : null;
            try {
                sizes[r] = start == null ? resources.sizes(r).bare(json) : object(json, resources.sizes(r));
            } catch (IllegalArgumentException e) {
                String owner = item.isEmpty() ? "" : "item " + Quoting.quoted(item) + " ";
                throw json.fault(
                        start == null ? json.place() : start,
                        owner + "in resource " + Quoting.quoted(resource) + ": " + e.getMessage());
            }
        }
    }

    private Size object(JsonCursor json, ResourceSizes resource) throws BadInputException {
        WrittenSize written = new WrittenSize(json);
        Size size = resource.of(written);
        if (resource.listsScenarios()) scenarios.add(resource.name, written.scenarioCount(), 1);
        return size;
    }
}
