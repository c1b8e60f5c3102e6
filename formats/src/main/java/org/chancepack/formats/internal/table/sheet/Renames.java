package org.chancepack.formats.internal.table.sheet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.formats.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

/** What --rename says: how headings and the labels of rows are to be read. */
public final class Renames {
    /** The new heading of a column that is to be passed over. No cell holds it. */
    public static final String DISMISSED = "\0";

    /** The labels that only a row has. */
    public static final List<String> LABELS =
            List.of("capacity", "minimum", "distribution", "correlation", "probability");

    private final Map<String, String> byKey = new LinkedHashMap<>();
    private final Set<String> used = new HashSet<>();

    public Renames(Map<String, String> given) {
        given.forEach((old, text) -> byKey.put(Words.key(old), Words.name(text)));
    }

    /** Returns the option that reads one text as another, or that passes it over if the other is empty. */
    public static String option(String old, String text) {
        String pair = Quoting.shortened(Words.name(old), Heading.LONGEST_PARSED, "...") + '=' + text;
        return "--rename "
                + (pair.matches("(?s).*[\"$`!].*") && !pair.contains("'") ? "'" + pair + "'" : '"' + pair + '"');
    }

    /** Returns what the option calls a column: its heading, or "column K" if it has none. */
    public static String handle(int index, String heading) {
        return heading.isEmpty() ? "column " + Origin.letters(index) : heading;
    }

    /**
     * Returns some headings as they are to be read. A text is matched whole, or else without its unit, which stays. The
     * columns of its sds and its range follow it.
     *
     * @param whole whether these are the whole headings, and not one row of several; only then is any {@link #DISMISSED}
     */
    public List<String> headings(List<String> written, boolean whole) {
        if (byKey.isEmpty()) return written;
        List<String> keys = new ArrayList<>();
        for (String text : written) keys.add(Words.key(whole ? handle(keys.size(), text) : text));
        List<String> headings = new ArrayList<>(written);
        byKey.forEach((old, text) -> {
            if (isLabel(text) || (whole ? used.contains(old) : text.isEmpty())) return;
            for (int index = 0; index < keys.size(); index++) {
                String key = keys.get(index);
                String renamed = key.equals(old)
                        ? text
                        : byKey.containsKey(key) ? null : following(written.get(index), old, text, keys.contains(old));
                if (renamed == null) continue;
                headings.set(index, text.isEmpty() ? DISMISSED : renamed);
                if (whole) used.add(old);
            }
        });
        return headings;
    }

    private static @Nullable String following(String written, String old, String text, boolean taken) {
        Heading heading = Heading.of(written);
        PointHeading point = heading.is(old) ? null : PointHeading.of(heading);
        Heading rest = point == null ? heading : point.rest();
        String word = point != null ? ' ' + point.word() : heading.sd() ? " sd" : "";
        if (!rest.stem().equals(old) || (taken && word.isEmpty())) return null;
        String mean = word.isEmpty() && heading.namesMean() ? " mean" : "";

        return text
                + word
                + mean
                + (rest.unit().isEmpty()
                        ? ""
                        : " (" + new Heading(written, "", rest.unit(), false).writtenUnit() + ')');
    }

    /** Keeps from the rows whatever renames one of these headings. */
    public void spendOn(List<String> written) {
        for (Map.Entry<String, String> rename : byKey.entrySet()) {
            String old = rename.getKey();
            if (isLabel(rename.getValue()) || rename.getValue().isEmpty()) continue;
            if (written.stream()
                    .anyMatch(text -> Words.key(text).equals(old) || following(text, old, "", false) != null)) {
                used.add(old);
            }
        }
    }

    /** Returns whether some text is to be read as this word. */
    public boolean gives(String word) {
        return byKey.values().stream().anyMatch(text -> Heading.of(text).is(word));
    }

    public boolean givesLabel() {
        return !byKey.isEmpty() && byKey.values().stream().anyMatch(Renames::isLabel);
    }

    /** Returns how a row's label is to be read, or null if nothing is said of it. Ask only once the headings are read. */
    public @Nullable String label(String written) {
        return byKey.isEmpty() || used.contains(Words.key(written)) ? null : byKey.get(Words.key(written));
    }

    public static boolean isLabel(String text) {
        return LABELS.contains(Words.key(text));
    }

    /** Refuses a text that is neither a heading nor one of the labels that were renamed. */
    public void requireUsed(Origin origin, Set<String> renamedLabels, List<String> known) throws BadInputException {
        for (String old : byKey.keySet()) {
            if (used.contains(old) || renamedLabels.contains(old)) continue;
            throw origin.fault("--rename: " + Spelling.unknown("heading or label", old, known));
        }
    }
}
