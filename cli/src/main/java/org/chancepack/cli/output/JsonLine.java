package org.chancepack.cli.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.chancepack.cli.text.Asked;
import org.chancepack.cli.text.Caveats;
import org.chancepack.cli.text.Numbers;
import org.chancepack.formats.internal.input.Input;
import org.chancepack.formats.internal.input.SourceTable;
import org.chancepack.formats.internal.json.RuleWriter;
import org.chancepack.formats.internal.text.NumberText;
import org.chancepack.solver.Conflict;
import org.chancepack.solver.Finding;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Resource;
import org.chancepack.solver.ResourceUse;
import org.chancepack.solver.Selection;
import org.jspecify.annotations.Nullable;

/**
 * An answer's JSON object, and the fields that several answers share. It is one line of ASCII, so that it is the same
 * in every locale and harmless on a terminal.
 */
abstract class JsonLine {
    private static final JsonFactory FACTORY =
            new JsonFactoryBuilder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    final Input input;
    private final List<String> notes;

    JsonLine(Input input) {
        this.input = input;
        notes = new ArrayList<>(input.notes());
        if (!input.ignoredSpreads().isEmpty()) notes.add(Caveats.ignoredSpreads(input));
    }

    abstract void writeFields(JsonGenerator json) throws IOException;

    @Override
    public final String toString() {
        StringWriter line = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(line)) {
            json.writeStartObject();
            json.writeStringField("name", input.name());
            writeFields(json);

            RuleWriter.strings(json, "ignoredColumns", input.ignoredColumns());
            RuleWriter.strings(json, "notes", notes);
            SourceTable table = input.table();
            if (table != null) json.writeStringField("reading", table.reading());
            if (input.problem().minimizes()) json.writeBooleanField("minimize", true);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return line.append('\n').toString();
    }

    /** Writes null for a number that is not finite, since JSON has no other. */
    static void number(JsonGenerator json, String key, double number) throws IOException {
        digits(json, key, Double.isFinite(number) ? shortest(number) : null);
    }

    /** Jackson finds the digits far sooner than decimal arithmetic does in a cold JVM, but gives a subnormal number at least two. */
    private static String shortest(double number) {
        return Math.abs(number) < Double.MIN_NORMAL
                ? Numbers.exact(number)
                : NumberText.exact(new BigDecimal(NumberOutput.toString(number, true)));
    }

    static void digits(JsonGenerator json, String key, @Nullable String number) throws IOException {
        json.writeFieldName(key);
        if (number == null) json.writeNull();
        else json.writeNumber(number);
    }

    final void requirement(JsonGenerator json) throws IOException {
        number(json, "requiredProbability", input.problem().probability());
        json.writeBooleanField("probabilityAssumed", input.probabilityAssumed());
    }

    /** Notes what a plan that was chosen on scenarios is worth, if the problem has any. */
    final void warnOfScenarios() {
        if (Caveats.hasScenarios(input.problem())) notes.add(Caveats.CHOSEN_ON_SCENARIOS);
    }

    static void error(JsonGenerator json, @Nullable Selection selection) throws IOException {
        number(json, "probabilityError", selection == null ? Double.NaN : selection.probabilityError());
    }

    /** Writes the error of a selection within an answer, unless it has none. */
    static void anyError(JsonGenerator json, @Nullable Selection selection) throws IOException {
        if (selection != null && selection.probabilityError() > 0) error(json, selection);
    }

    static void value(JsonGenerator json, @Nullable Selection selection) throws IOException {
        digits(json, "value", selection == null ? null : Numbers.value(selection));
    }

    /** Writes a selection's probability and items, with the further fields that the problem's kind calls for. */
    final void choice(JsonGenerator json, @Nullable Selection selection) throws IOException {
        number(json, "probability", selection == null ? Double.NaN : selection.probability());
        RuleWriter.strings(json, "selected", selection == null ? List.of() : selection.items());
        Problem problem = input.problem();
        if (!Asked.isPlain(problem)) {
            number(json, "jointProbability", selection == null ? Double.NaN : selection.jointProbability());
        }
        if (problem.compiled().copies().hasSeveral()) {
            numbers(json, "copies", selection == null ? Map.of() : selection.copies());
        }
        if (problem.knapsacks().isEmpty()) return;
        json.writeObjectFieldStart("placement");
        if (selection != null) {
            for (Map.Entry<String, String> place : selection.placement().entrySet()) {
                json.writeStringField(place.getKey(), place.getValue());
            }
        }
        json.writeEndObject();
        json.writeObjectFieldStart("contents");
        if (selection != null) {
            for (Map.Entry<String, Map<String, Integer>> inside :
                    selection.contents().entrySet()) {
                numbers(json, inside.getKey(), inside.getValue());
            }
        }
        json.writeEndObject();
    }

    private static void numbers(JsonGenerator json, String key, Map<String, Integer> numbers) throws IOException {
        json.writeObjectFieldStart(key);
        for (Map.Entry<String, Integer> number : numbers.entrySet()) {
            json.writeNumberField(number.getKey(), number.getValue());
        }
        json.writeEndObject();
    }

    final void findings(JsonGenerator json, String key, List<Finding> findings) throws IOException {
        json.writeArrayFieldStart(key);
        for (Finding finding : findings) {
            json.writeStartObject();
            value(json, finding.selection());
            choice(json, finding.selection());
            json.writeBooleanField("proved", finding.isProved());
            anyError(json, finding.selection());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    final void resources(JsonGenerator json, List<ResourceUse> uses) throws IOException {
        List<Resource> resources = input.problem().resources();
        json.writeArrayFieldStart("resources");
        for (int e = 0; e < uses.size(); e++) {
            ResourceUse use = uses.get(e);
            OptionalDouble own = resources.get(e % resources.size()).probability();
            json.writeStartObject();
            json.writeStringField("name", use.name());
            if (use.knapsack().isPresent()) {
                json.writeStringField("knapsack", use.knapsack().get());
            }
            number(json, "capacity", use.capacity());
            number(json, "mean", use.mean());
            number(json, "sd", use.sd());
            number(json, "overflowProbability", use.overflowProbability());
            number(json, "riskShare", use.riskShare());
            number(json, "needed", use.needed());
            number(json, "expectedOverrun", use.expectedOverrun());
            if (own.isPresent()) number(json, "requiredProbability", own.getAsDouble());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Writes nothing if there is no conflict. */
    static void conflict(JsonGenerator json, @Nullable Conflict conflict) throws IOException {
        if (conflict == null) return;
        json.writeObjectFieldStart("conflict");
        RuleWriter.write(json, "rules", conflict.rules());
        RuleWriter.strings(
                json,
                "capacities",
                conflict.resources().stream().map(Resource::name).toList());
        json.writeBooleanField("minimal", conflict.isMinimal());
        json.writeEndObject();
    }
}
