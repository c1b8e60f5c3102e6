package org.chancepack.formats.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.chancepack.solver.Rule;

/** Writes rules as a problem file would state them. */
public final class RuleWriter {
    private RuleWriter() {}

    public static void write(JsonGenerator json, String key, List<Rule> rules) throws IOException {
        json.writeArrayFieldStart(key);
        for (Rule rule : rules) {
            json.writeStartObject();
            writeFields(json, rule);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeFields(JsonGenerator json, Rule rule) throws IOException {
        if (rule instanceof Rule.Include include) {
            onItems(json, "include", include.items());
        } else if (rule instanceof Rule.Exclude exclude) {
            onItems(json, "exclude", exclude.items());
        } else if (rule instanceof Rule.Together together) {
            onItems(json, "together", together.items());
        } else if (rule instanceof Rule.Count count) {
            onItems(json, "count", count.items());
            if (count.min() > 0) json.writeNumberField("min", count.min());
            if (count.max() < Integer.MAX_VALUE) json.writeNumberField("max", count.max());
        } else if (rule instanceof Rule.Requires requires) {
            json.writeStringField("rule", "requires");
            json.writeStringField("item", requires.item());
            strings(json, "needs", requires.needs());
        } else if (rule instanceof Rule.Linear linear) {
            writeLinear(json, linear);
        } else {
            throw new AssertionError("nothing is written for " + rule);
        }
    }

    private static void onItems(JsonGenerator json, String kind, List<String> items) throws IOException {
        json.writeStringField("rule", kind);
        strings(json, "items", items);
    }

    public static void strings(JsonGenerator json, String key, List<String> strings) throws IOException {
        json.writeArrayFieldStart(key);
        for (String string : strings) json.writeString(string);
        json.writeEndArray();
    }

    private static void writeLinear(JsonGenerator json, Rule.Linear rule) throws IOException {
        json.writeStringField("rule", "linear");
        json.writeObjectFieldStart("weights");
        for (Map.Entry<String, BigDecimal> weight : rule.weights().entrySet()) {
            json.writeNumberField(weight.getKey(), weight.getValue());
        }
        json.writeEndObject();
        if (rule.min() != null) json.writeNumberField("min", rule.min());
        if (rule.max() != null) json.writeNumberField("max", rule.max());
    }
}
