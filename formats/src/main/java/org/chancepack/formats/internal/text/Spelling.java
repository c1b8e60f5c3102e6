package org.chancepack.formats.internal.text;

import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Messages about a word that is not among those known, with the one that was probably meant. */
public final class Spelling {
    private static final int MOST_EDITS = 3;

    /** A word earns one edit for this many letters, so that short words do not resemble everything. */
    private static final int LETTERS_PER_EDIT = 3;

    /** Comparing costs the square of the length, for each of up to 100,000 names. */
    private static final int LONGEST_COMPARED = 64;

    private static final int MOST_LISTED = 12;

    private Spelling() {}

    /** Returns, for instance: unknown key "capcity"; did you mean "capacity"? */
    public static String unknown(String kind, String word, Collection<String> known) {
        String message = "unknown " + kind + " " + Quoting.quoted(word);
        String nearest = nearest(word, known);
        if (nearest != null) return message + "; did you mean " + Quoting.quoted(nearest) + "?";
        if (known.isEmpty() || known.size() > MOST_LISTED) return message;
        return message + "; expected one of "
                + String.join(", ", known.stream().map(Quoting::quoted).toList());
    }

    /** Returns the known word that this one may be a misspelling of, or null if none is near. */
    public static @Nullable String nearest(String word, Collection<String> known) {
        String typed = plain(word);
        String nearest = null;
        int fewest = Math.min(MOST_EDITS, Math.max(1, typed.length() / LETTERS_PER_EDIT)) + 1;
        for (String candidate : known) {
            if (typed.length() > LONGEST_COMPARED) break;
            String meant = plain(candidate);
            if (Math.abs(meant.length() - typed.length()) >= fewest) continue;
            int edits = edits(typed, meant);
            if (edits < fewest) {
                fewest = edits;
                nearest = candidate;
            }
        }
        return nearest;
    }

    private static String plain(String word) {
        return word.strip().toLowerCase(Locale.ROOT);
    }

    /** Returns the optimal string alignment distance: insertions, deletions, substitutions and swaps of neighbours. */
    private static int edits(String a, String b) {
        int[] twoBack = new int[b.length() + 1];
        int[] previous = new int[b.length() + 1];
        int[] row = new int[b.length() + 1];
        for (int j = 0; j <= b.length(); j++) row[j] = j;
        for (int i = 1; i <= a.length(); i++) {
            int[] free = twoBack;
            twoBack = previous;
            previous = row;
            row = free;
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int substitution = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(substitution, Math.min(previous[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], twoBack[j - 2] + 1);
                }
            }
        }
        return row[b.length()];
    }
}
