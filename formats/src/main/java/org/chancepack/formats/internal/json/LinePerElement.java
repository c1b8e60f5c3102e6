package org.chancepack.formats.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;

/** The layout of a problem file: each section, and each element of a section, begins a line. */
final class LinePerElement extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1;
    private static final int DEEPEST_BROKEN = 2;

    /** Begins a line at this many levels from the current one, or writes what goes there deeper inside an element. */
    private static void breakLine(JsonGenerator json, int levels, String otherwise) throws IOException {
        int depth = json.getOutputContext().getNestingDepth();
        json.writeRaw(depth <= DEEPEST_BROKEN ? "\n" + "  ".repeat(depth + levels) : otherwise);
    }

    @Override
    public void beforeObjectEntries(JsonGenerator json) throws IOException {
        breakLine(json, 0, "");
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
        breakLine(json, 0, "");
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
        json.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
        json.writeRaw(',');
        breakLine(json, 0, " ");
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
        writeObjectEntrySeparator(json);
    }

    @Override
    public void writeEndObject(JsonGenerator json, int entries) throws IOException {
        breakLine(json, -1, "");
        json.writeRaw('}');
    }

    @Override
    public void writeEndArray(JsonGenerator json, int values) throws IOException {
        if (values > 0) breakLine(json, -1, "");
        json.writeRaw(']');
    }
}
