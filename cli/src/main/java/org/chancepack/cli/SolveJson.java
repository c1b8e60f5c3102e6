package org.chancepack.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.chancepack.solver.Problem;
import org.chancepack.solver.ResourceUse;
import org.chancepack.solver.Result;
import org.chancepack.solver.Selection;

/** The result of a solve, written for a program. */
final class SolveJson extends JsonLine {
    private final Problem problem;
    private final Result result;
    private final double seconds;

    SolveJson(Problem problem, Result result, double seconds) {
        this.problem = problem;
        this.result = result;
        this.seconds = seconds;
    }

    @Override
    void writeFields(JsonGenerator json) throws IOException {
        Selection best = result.selection().orElse(null);
        json.writeStringField("name", problem.name().orElseThrow());
        json.writeStringField("status", result.status().name().toLowerCase(Locale.ROOT));
        number(json, "value", best == null ? Double.NaN : best.value());
        number(json, "bound", result.bound());
        number(json, "probability", best == null ? Double.NaN : best.probability());
        writeSelected(json, best == null ? List.of() : best.items());
        if (!problem.knapsacks().isEmpty()) writePlacement(json, best == null ? Map.of() : best.placement());
        writeResources(json, best == null ? List.of() : best.resources());
        number(json, "seconds", seconds);
    }

    private static void writeSelected(JsonGenerator json, List<String> items) throws IOException {
        json.writeArrayFieldStart("selected");
        for (String item : items) json.writeString(item);
        json.writeEndArray();
    }

    private static void writePlacement(JsonGenerator json, Map<String, String> placement) throws IOException {
        json.writeObjectFieldStart("placement");
        for (Map.Entry<String, String> place : placement.entrySet()) {
            json.writeStringField(place.getKey(), place.getValue());
        }
        json.writeEndObject();
    }

    private static void writeResources(JsonGenerator json, List<ResourceUse> uses) throws IOException {
        json.writeArrayFieldStart("resources");
        for (ResourceUse use : uses) {
            json.writeStartObject();
            json.writeStringField("name", use.name());
            if (use.knapsack().isPresent()) {
                json.writeStringField("knapsack", use.knapsack().get());
            }
            number(json, "capacity", use.capacity());
            number(json, "mean", use.mean());
            number(json, "sd", use.sd());
            number(json, "overflowProbability", use.overflowProbability());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
