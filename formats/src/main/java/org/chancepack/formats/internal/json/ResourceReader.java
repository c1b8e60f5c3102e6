package org.chancepack.formats.internal.json;

import com.fasterxml.jackson.core.JsonLocation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Correlations;
import org.chancepack.formats.internal.input.FamilySyntax;
import org.chancepack.formats.internal.input.ResourceOptions;
import org.chancepack.formats.internal.input.StatedDistribution;
import org.chancepack.formats.internal.text.NumberText;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.formats.internal.text.Spelling;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;

/** Reads the resources and the knapsacks of a problem file. */
final class ResourceReader {
    private static final List<String> KEYS = keys();
    private static final List<String> KNAPSACK_KEYS = List.of("name", "capacities", "cost", "copies");

    private final Problem.Builder builder;
    private final Overrides overrides;
    private final Correlations correlations;
    private final Map<String, Integer> indices = new LinkedHashMap<>();
    private final List<ResourceSizes> sizes = new ArrayList<>();
    private final Map<String, JsonLocation> withoutCapacity = new LinkedHashMap<>();
    private boolean hasKnapsacks;

    ResourceReader(Problem.Builder builder, Overrides overrides, Correlations correlations) {
        this.correlations = correlations;
        this.builder = builder;
        this.overrides = overrides;
    }

    private static List<String> keys() {
        List<String> keys = new ArrayList<>(List.of("name", "capacity", "distribution", "correlation", "probability"));
        for (FamilySyntax family : FamilySyntax.values()) {
            if (!family.parameterKey.isEmpty()) keys.add(family.parameterKey);
        }
        return keys;
    }

    int count() {
        return sizes.size();
    }

    ResourceSizes sizes(int resource) {
        return sizes.get(resource);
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
        String word = "";
        Number capacity = null;
        Double correlation = null;
        Double probability = null;
        double parameter = Double.NaN;
        while (members.next()) {
            switch (members.key()) {
                case "name" -> name = json.text("a name");
                case "capacity" -> capacity = json.exactNumber("a capacity");
                case "distribution" -> word = json.choice("distribution", StatedDistribution.WORDS);
                case "correlation" -> correlation = correlation(json);
                case "probability" -> probability = json.number("a probability");
                default -> parameter = json.number(members.key());
            }
        }
        members.require("name");
        members.require("distribution", "resource " + Quoting.quoted(name));
        try {
            StatedDistribution written = distributionOf(word, parameter, members, name);
            StatedDistribution stated = overrides.distribution(name, written);
            ResourceOptions options = overrides.of(name);
            Distribution distribution = correlations.apply(stated.distribution(), options, correlation);
            if (options.capacity() != null) capacity = options.capacity();
            if (capacity == null) {
                builder.resource(name, distribution);
                withoutCapacity.put(name, members.start());
            } else {
                builder.resource(name, capacity, distribution);
            }
            if (probability != null) builder.probability(name, probability);
            if (options.probability() != null) builder.probability(name, options.probability());
            indices.put(name, count());
            sizes.add(new ResourceSizes(name, written, stated, options));
        } catch (IllegalArgumentException e) {
            throw json.refused(members.start(), e);
        }
    }

    private static double correlation(JsonCursor json) throws BadInputException {
        double correlation = json.number("a correlation");
        if (correlation >= 0 && correlation <= 1) return correlation;
        throw json.fault("a correlation must be from 0 to 1, but is " + NumberText.shortest(correlation));
    }

    private static StatedDistribution distributionOf(
            String word, double parameter, JsonCursor.Members members, String name) throws BadInputException {
        String owner = word + " resource " + Quoting.quoted(name);
        String key = FamilySyntax.WORDS.contains(word) ? FamilySyntax.of(word).parameterKey : "";
        members.allowOnly(List.of("name", "capacity", "distribution", "correlation", "probability", key), owner);
        if (word.equals(FamilySyntax.BINOMIAL.word())) members.require(key, owner);
        StatedDistribution written = StatedDistribution.of(word, parameter);
        if (members.has("correlation") && !written.distribution().family().isCorrelatable()) {
            throw members.faultAtStart(
                    "resource " + Quoting.quoted(name) + ": " + Correlations.refusal(written.distribution()));
        }
        return written;
    }

    void readKnapsack(JsonCursor json) throws BadInputException {
        overrides.allowKnapsacks();
        JsonCursor.Members members = json.members("a knapsack", KNAPSACK_KEYS);
        String name = "";
        Map<String, Number> capacities = new HashMap<>();
        Number cost = 0;
        int copies = 0;
        while (members.next()) {
            switch (members.key()) {
                case "name" -> name = json.text("a name");
                case "cost" -> cost = json.exactNumber("a cost");
                case "copies" -> copies = json.copies();
                default -> readCapacities(json, capacities);
            }
        }
        members.require("name");
        members.require("capacities", "knapsack " + Quoting.quoted(name));
        try {
            if (copies == 0) builder.knapsack(name, capacities, cost);
            else builder.knapsacks(name, copies, capacities, cost);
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
