package org.chancepack.formats.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.chancepack.formats.internal.text.NumberText;
import org.chancepack.solver.Item;
import org.chancepack.solver.Problem;
import org.chancepack.solver.internal.family.Family;
import org.chancepack.solver.internal.problem.CompiledResource;

/** Writes a problem file that reads back as the same problem. It is ASCII, with one resource, item or rule a line. */
public final class ProblemWriter {
    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    private final Problem problem;
    private final List<CompiledResource> resources;
    private final List<SizeWriter> sizes = new ArrayList<>();
    private final JsonGenerator json;

    private ProblemWriter(Problem problem, JsonGenerator json) {
        this.problem = problem;
        this.json = json;
        resources = problem.compiled().resources();
        for (CompiledResource resource : resources) sizes.add(new SizeWriter(json, resource));
    }

    public static void write(Problem problem, Writer out) throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            json.setPrettyPrinter(new LinePerElement());
            new ProblemWriter(problem, json).write();
            json.writeRaw('\n');
        }
    }

    public static String text(Problem problem) {
        try {
            StringWriter text = new StringWriter();
            write(problem, text);
            return text.toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void write() throws IOException {
        json.writeStartObject();
        if (problem.name().isPresent()) {
            json.writeStringField("name", problem.name().get());
        }
        number("probability", NumberText.shortest(problem.probability()));
        if (problem.minimizes()) json.writeBooleanField("minimize", true);
        json.writeArrayFieldStart("resources");
        for (int r = 0; r < resources.size(); r++) resource(r);
        json.writeEndArray();
        if (!problem.knapsacks().isEmpty()) {
            json.writeArrayFieldStart("knapsacks");
            for (int k = 0; k < problem.knapsacks().size(); k++) knapsack(k);
            json.writeEndArray();
        }
        json.writeArrayFieldStart("items");
        for (int j = 0; j < problem.items().size(); j++) item(j);
        json.writeEndArray();
        if (!problem.rules().isEmpty()) RuleWriter.write(json, "rules", problem.rules());
        json.writeEndObject();
    }

    private void resource(int r) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", nameOf(r));
        if (problem.knapsacks().isEmpty()) number("capacity", capacity(r, 0));
        Family family = resources.get(r).family();
        json.writeStringField("distribution", sizes.get(r).word);
        for (Map.Entry<String, Double> parameter : family.parameters().entrySet()) {
            number(parameter.getKey(), NumberText.shortest(parameter.getValue()));
        }
        if (family.correlation() > 0) number("correlation", NumberText.shortest(family.correlation()));
        OptionalDouble own = resources.get(r).probability();
        if (own.isPresent()) number("probability", NumberText.shortest(own.getAsDouble()));
        json.writeEndObject();
    }

    private void knapsack(int k) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", problem.knapsacks().get(k).name());
        json.writeObjectFieldStart("capacities");
        for (int r = 0; r < resources.size(); r++) number(nameOf(r), capacity(r, k));
        json.writeEndObject();
        BigDecimal cost = problem.knapsacks().get(k).cost();
        if (cost.signum() > 0) number("cost", NumberText.exact(cost));
        json.writeEndObject();
    }

    private void item(int j) throws IOException {
        Item item = problem.items().get(j);
        json.writeStartObject();
        json.writeStringField("name", item.name());
        number("value", NumberText.exact(item.exactValue()));
        if (item.copies() > 1) json.writeNumberField("copies", item.copies());
        json.writeObjectFieldStart("sizes");
        for (int r = 0; r < resources.size(); r++) {
            json.writeFieldName(nameOf(r));
            sizes.get(r).write(problem.compiled().copies().first(j));
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private String nameOf(int resource) {
        return problem.resources().get(resource).name();
    }

    private String capacity(int resource, int knapsack) {
        return NumberText.exact(
                resources.get(resource).capacities().get(knapsack).exact());
    }

    private void number(String key, String digits) throws IOException {
        json.writeFieldName(key);
        json.writeNumber(digits);
    }
}
