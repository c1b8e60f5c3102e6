package org.chancepack.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import org.chancepack.cli.text.Numbers;

/** One JSON object on one line, in ASCII so that it is the same in every locale and harmless on a terminal. */
abstract class JsonLine {
    private static final JsonFactory FACTORY =
            new JsonFactoryBuilder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    abstract void writeFields(JsonGenerator json) throws IOException;

    final String text() {
        StringWriter line = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(line)) {
            json.writeStartObject();
            writeFields(json);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return line.append('\n').toString();
    }

    /** Writes null for a number that is not finite, since JSON has no other. */
    static void number(JsonGenerator json, String key, double number) throws IOException {
        json.writeFieldName(key);
        if (Double.isFinite(number)) json.writeNumber(Numbers.exact(number));
        else json.writeNull();
    }
}
