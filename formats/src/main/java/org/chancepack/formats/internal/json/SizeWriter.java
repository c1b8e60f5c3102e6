package org.chancepack.formats.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Map;
import org.chancepack.formats.internal.input.LawSyntax;
import org.chancepack.formats.internal.text.NumberText;
import org.chancepack.solver.internal.family.GivenSize;
import org.chancepack.solver.internal.family.Sizes;
import org.chancepack.solver.internal.law.DiscreteLaw;
import org.chancepack.solver.internal.law.Law;
import org.chancepack.solver.internal.problem.CompiledResource;

/** Writes the sizes of one resource, each in the form in which it has all its digits. */
final class SizeWriter {
    /** The resource's distribution in the file. With estimates it is the first size's, and any other names its own. */
    final String word;

    private final JsonGenerator json;
    private final CompiledResource resource;

    SizeWriter(JsonGenerator json, CompiledResource resource) {
        this.json = json;
        this.resource = resource;
        word = resource.family().form() == GivenSize.Form.ESTIMATE
                ? firstLaw(resource.sizes())
                : resource.family().name();
    }

    private static String firstLaw(Sizes sizes) {
        for (GivenSize size : sizes.given()) {
            if (size.law() != null) return size.law().name();
        }
        return LawSyntax.PERT.word();
    }

    void write(int item) throws IOException {
        Sizes sizes = resource.sizes();
        if (resource.family().form().isKeptWhole()) {
            asGiven(sizes.given().get(item));
            return;
        }
        String load = NumberText.exact(sizes.loads().decimal(item));
        GivenSize.Form ofLoad = resource.family().formOfLoad();
        if (ofLoad == GivenSize.Form.MEAN) {
            json.writeNumber(load);
            return;
        }
        json.writeStartObject();
        number(ofLoad.key, load);
        if (ofLoad == GivenSize.Form.MEAN_AND_VARIANCE) {
            number("variance", NumberText.shortest(sizes.variances().get(item)));
        }
        json.writeEndObject();
    }

    private void asGiven(GivenSize size) throws IOException {
        if (size.law() != null) {
            law(size.law());
        } else if (size.scenarios() != null) {
            json.writeStartObject();
            json.writeArrayFieldStart("scenarios");
            for (BigDecimal scenario : size.scenarios().decimals()) json.writeNumber(NumberText.exact(scenario));
            json.writeEndArray();
            json.writeEndObject();
        } else {
            json.writeNumber(NumberText.exact(size.exactAmount()));
        }
    }

    private void law(Law law) throws IOException {
        json.writeStartObject();
        if (!law.name().equals(word)) json.writeStringField("distribution", law.name());
        for (Map.Entry<String, Double> figure : law.figures().entrySet()) {
            number(figure.getKey(), NumberText.shortest(figure.getValue()));
        }
        if (law instanceof DiscreteLaw discrete) {
            json.writeArrayFieldStart("outcomes");
            for (int k = 0; k < discrete.sizes().size(); k++) {
                json.writeStartObject();
                number("size", NumberText.exact(discrete.sizes().get(k)));
                number(
                        "probability",
                        NumberText.shortest(discrete.probabilities().get(k)));
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private void number(String key, String digits) throws IOException {
        json.writeFieldName(key);
        json.writeNumber(digits);
    }
}
