package org.chancepack.formats.internal.json;

import com.fasterxml.jackson.core.JsonLocation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.FamilySyntax;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.formats.internal.text.Spelling;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.internal.family.Family;

/** Reads the resources and the knapsacks of a problem file. */
final class ResourceReader {
    private static final List<String> KEYS = keys();
    private static final List<String> KNAPSACK_KEYS = List.of("name", "capacities");

    private final Problem.Builder builder;
    private final Overrides overrides;
    private final Map<String, Integer> indices = new LinkedHashMap<>();
    private final List<Family> families = new ArrayList<>();
    private final List<Family> written = new ArrayList<>();
    private final Map<String, JsonLocation> withoutCapacity = new LinkedHashMap<>();
    private boolean hasKnapsacks;

    ResourceReader(Problem.Builder builder, Overrides overrides) {
        this.builder = builder;
        this.overrides = overrides;
    }

    private static List<String> keys() {
        List<String> keys = new ArrayList<>(List.of("name", "capacity", "distribution"));
        for (FamilySyntax family : FamilySyntax.values()) {
            if (!family.parameterKey.isEmpty()) keys.add(family.parameterKey);
        }
        return keys;
    }

    int count() {
        return families.size();
    }

    Family family(int resource) {
        return families.get(resource);
    }

    /** Returns the family that the file gives, which an option may have replaced. */
    Family written(int resource) {
        return written.get(resource);
    }

    /** Returns the index of the resource that the key under the cursor names. */
    int indexOf(String name, JsonCursor json) throws BadInputException {
        Integer index = indices.get(name);
        if (index == null) throw json.fault(Spelling.unknown("resource", name, indices.keySet()));
        return index;
    }

    void readResource(JsonCursor json) throws BadInputException {
        JsonCursor.Members members = json.members("a resource", KEYS);
        String name = "";
        String family = "";
        Number capacity = null;
        double parameter = Double.NaN;
        while (members.next()) {
            switch (members.key()) {
                case "name" -> name = json.text("a name");
                case "capacity" -> capacity = json.exactNumber("a capacity");
                case "distribution" -> family = json.choice("distribution", FamilySyntax.WORDS);
                default -> parameter = json.number(members.key());
            }
        }
        members.require("name");
        members.require("distribution", "resource " + Quoting.quoted(name));
        try {
            Distribution own = distributionOf(
                    FamilySyntax.of(family), parameter, members, family + " resource " + Quoting.quoted(name));
            Distribution distribution = overrides.distribution(name, own);
            capacity = overrides.capacity(name, capacity);
            if (capacity == null) {
                builder.resource(name, distribution);
                withoutCapacity.put(name, members.start());
            } else {
                builder.resource(name, capacity, distribution);
            }
            indices.put(name, count());
            families.add(distribution.family());
            written.add(own.family());
        } catch (IllegalArgumentException e) {
            throw json.refused(members.start(), e);
        }
    }

    private static Distribution distributionOf(
            FamilySyntax family, double parameter, JsonCursor.Members members, String owner) throws BadInputException {
        String key = family.parameterKey.isEmpty() ? "distribution" : family.parameterKey;
        members.allowOnly(List.of("name", "capacity", "distribution", key), owner);
        if (family.needsParameter()) members.require(key, owner);
        return Double.isNaN(parameter) ? family.plain() : family.with(parameter);
    }

    void readKnapsack(JsonCursor json) throws BadInputException {
        overrides.allowKnapsacks();
        JsonCursor.Members members = json.members("a knapsack", KNAPSACK_KEYS);
        String name = "";
        Map<String, Number> capacities = new HashMap<>();
        while (members.next()) {
            if (members.key().equals("name")) name = json.text("a name");
            else readCapacities(json, capacities);
        }
        members.require("name");
        members.require("capacities", "knapsack " + Quoting.quoted(name));
        try {
            builder.knapsack(name, capacities);
            hasKnapsacks = true;
        } catch (IllegalArgumentException e) {
            throw json.refused(members.start(), e);
        }
    }

    private void readCapacities(JsonCursor json, Map<String, Number> capacities) throws BadInputException {
        json.enterObject("\"capacities\"");
        for (String resource = json.nextKey(); resource != null; resource = json.nextKey()) {
            indexOf(resource, json);
            if (capacities.containsKey(resource)) throw json.repeatedKey(resource);
            json.advance();
            capacities.put(resource, json.exactNumber("a capacity"));
        }
    }

    /** Only the whole file shows whether the options name its resources, and whether one may do without a capacity. */
    void finish(JsonCursor json) throws BadInputException {
        overrides.requireKnown(indices.keySet());
        if (hasKnapsacks || withoutCapacity.isEmpty()) return;
        Map.Entry<String, JsonLocation> first =
                withoutCapacity.entrySet().iterator().next();
        throw json.fault(
                first.getValue(),
                "resource " + Quoting.quoted(first.getKey()) + " has no \"capacity\", and no knapsack gives it one");
    }
}
