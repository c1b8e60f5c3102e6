package org.chancepack.formats.internal.table.sheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chancepack.formats.internal.text.Quoting;

/** What the reader passed over or took for granted. Cases of one kind share a sentence, which shows the first few. */
public final class Notes {
    private static final int MOST_SHOWN = 5;

    /** The most of a row's text that is shown: enough to know it by. */
    private static final int LONGEST_SHOWN = 40;

    private final Map<String, Cases> kinds = new LinkedHashMap<>();

    public void add(String sentence) {
        kinds.putIfAbsent(sentence, new Cases());
    }

    /** Adds a case to the sentence that begins with the kind and a colon. */
    public void add(String kind, String instance) {
        Cases cases = kinds.computeIfAbsent(kind, absent -> new Cases());
        if (cases.count++ < MOST_SHOWN) cases.shown.add(instance);
    }

    /** Adds a row, shown by its number and its first text. */
    public void add(String kind, Row row) {
        int column = 0;
        while (row.cell(column).isEmpty()) column++;
        String text = Quoting.shortened(Words.name(row.text(column)), LONGEST_SHOWN, "...");
        add(kind, "row " + row.number() + " (" + Quoting.quoted(text) + ")");
    }

    public List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        kinds.forEach((kind, cases) -> {
            String more = cases.count > MOST_SHOWN ? " and " + (cases.count - MOST_SHOWN) + " more" : "";
            sentences.add(cases.count == 0 ? kind : kind + ": " + String.join(", ", cases.shown) + more + ".");
        });
        return List.copyOf(sentences);
    }

    private static final class Cases {
        final List<String> shown = new ArrayList<>();
        int count;
    }
}
