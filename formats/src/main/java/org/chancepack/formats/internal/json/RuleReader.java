package org.chancepack.formats.internal.json;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.formats.internal.text.Spelling;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Rule;
import org.jspecify.annotations.Nullable;

/** Reads one rule of a problem file. */
final class RuleReader {
    private static final List<String> KEYS = List.of("rule", "items", "item", "needs", "weights", "min", "max");
    private static final List<String> KINDS = List.of("include", "exclude", "together", "requires", "count", "linear");

    private final JsonCursor json;
    private final Map<String, String> knownItems;
    private final Map<String, Number> weights = new LinkedHashMap<>();
    private String kind = "";
    private String item = "";
    private List<String> items = List.of();
    private @Nullable Number min;
    private @Nullable Number max;

    RuleReader(JsonCursor json, Map<String, String> knownItems) {
        this.json = json;
        this.knownItems = knownItems;
    }

    void addTo(Problem.Builder builder) throws BadInputException {
        JsonCursor.Members members = json.members("a rule", KEYS);
        while (members.next()) {
            switch (members.key()) {
                case "rule" -> kind = json.choice("rule", KINDS);
                case "item" -> item = known(json.text("\"item\""));
                case "weights" -> readWeights();
                case "min" -> min = json.exactNumber("min");
                case "max" -> max = json.exactNumber("max");
                default -> items = readItems(Quoting.quoted(members.key()));
            }
        }
        members.require("rule");
        checkKeys(members);
        try {
            builder.rule(rule());
        } catch (IllegalArgumentException e) {
            throw json.refused(members.start(), e);
        }
    }

    private void checkKeys(JsonCursor.Members members) throws BadInputException {
        List<String> allowed = switch (kind) {
            case "requires" -> List.of("rule", "item", "needs");
            case "count" -> List.of("rule", "items", "min", "max");
            case "linear" -> List.of("rule", "weights", "min", "max");
            default -> List.of("rule", "items");
        };
        String owner = "the rule " + Quoting.quoted(kind);
        members.allowOnly(allowed, owner);
        for (String key : allowed) {
            if (!key.equals("min") && !key.equals("max")) members.require(key, owner);
        }
    }

    private Rule rule() {
        return switch (kind) {
            case "include" -> new Rule.Include(items);
            case "exclude" -> new Rule.Exclude(items);
            case "together" -> new Rule.Together(items);
            case "requires" -> new Rule.Requires(item, items);
            case "count" -> new Rule.Count(items, count("min", min, 0), count("max", max, Integer.MAX_VALUE));
            default -> Rule.linear(weights, min, max);
        };
    }

    /** A limit beyond the range of an int is beyond any number of items, so the nearest int means the same. */
    private static int count(String key, @Nullable Number limit, int absent) {
        if (limit == null) return absent;
        if (new BigDecimal(limit.toString()).stripTrailingZeros().scale() > 0) {
            throw new IllegalArgumentException("the " + key + " of a count must be a whole number, but is " + limit);
        }
        return (int) limit.doubleValue();
    }

    private List<String> readItems(String what) throws BadInputException {
        Set<String> named = new LinkedHashSet<>();
        json.enterList(what);
        while (json.nextElement()) {
            String name = known(json.text("the name of an item"));
            if (!named.add(name)) throw json.fault("a rule names item " + Quoting.quoted(name) + " twice");
        }
        return List.copyOf(named);
    }

    private void readWeights() throws BadInputException {
        json.enterObject("\"weights\"");
        for (String key = json.nextKey(); key != null; key = json.nextKey()) {
            String name = known(key);
            if (weights.containsKey(name)) throw json.repeatedKey(name);
            json.advance();
            weights.put(name, json.exactNumber("a weight"));
        }
    }

    private String known(String name) throws BadInputException {
        String known = knownItems.get(name);
        if (known == null) throw json.fault(Spelling.unknown("item", name, knownItems.keySet()));
        return known;
    }
}
