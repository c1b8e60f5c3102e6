package org.chancepack.formats.internal.table.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chancepack.formats.internal.table.sheet.Words;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.formats.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

/** Divides a cell of the column "needs" into the names of items, which may hold the separators themselves. */
final class Needs {
    private static final String SEPARATORS = ",;|\n\r";

    /** A name among others is found only if it has fewer separators than this, which keeps the search linear. */
    private static final int MOST_PIECES = 8;

    private final Set<String> names;
    private final Map<String, List<String>> byKey = new HashMap<>();

    Needs(Set<String> names) {
        this.names = names;
        for (String name : names) {
            byKey.computeIfAbsent(Words.key(name), absent -> new ArrayList<>(1)).add(name);
        }
    }

    /**
     * Returns the items that the text names.
     *
     * @throws IllegalArgumentException if it names an unknown one, or can be divided in two ways
     */
    List<String> in(String text) {
        List<Piece> pieces = pieces(text);
        int count = pieces.size();
        // For the first i pieces: in how many ways they are names (0, 1, or 2 for more), and the last name of a way.
        int[] ways = new int[count + 1];
        int[] lastStart = new int[count + 1];
        String[] lastName = new String[count + 1];
        ways[0] = 1;
        int reached = 0;
        for (int start = 0; start < count; start++) {
            if (ways[start] == 0) continue;
            reached = start;
            for (int end = start + 1; end <= Math.min(count, start + MOST_PIECES); end++) {
                String name = item(text.substring(
                        pieces.get(start).start(), pieces.get(end - 1).end()));
                if (name == null) continue;
                ways[end] = Math.min(2, ways[end] + ways[start]);
                lastStart[end] = start;
                lastName[end] = name;
            }
        }
        if (ways[count] > 1) {
            throw new IllegalArgumentException(Quoting.quoted(text)
                    + " can be divided into names in two ways; rename an item that has a separator");
        }
        if (ways[count] == 0) {
            String whole = item(text);
            if (whole != null) return List.of(whole);
            Piece piece = pieces.get(reached);
            String typed = Spelling.nearest(text, names) != null ? text : text.substring(piece.start(), piece.end());
            throw new IllegalArgumentException(Spelling.unknown("item", Words.name(typed), names));
        }
        List<String> found = new ArrayList<>();
        for (int end = count; end > 0; end = lastStart[end]) found.add(0, lastName[end]);
        return List.copyOf(new LinkedHashSet<>(found));
    }

    /** Returns how many items other than this one a text, or its pieces, name. */
    int others(String text, String own) {
        List<String> parts = new ArrayList<>(List.of(text));
        for (Piece piece : pieces(text)) parts.add(text.substring(piece.start(), piece.end()));
        return (int) parts.stream()
                .map(this::item)
                .filter(name -> name != null && !name.equals(own))
                .distinct()
                .count();
    }

    /** Case is ignored, unless it is all that tells two items apart. */
    private @Nullable String item(String text) {
        String name = Words.name(text);
        if (names.contains(name)) return name;
        List<String> alike = byKey.getOrDefault(Words.key(name), List.of());
        return alike.size() == 1 ? alike.get(0) : null;
    }

    private static List<Piece> pieces(String text) {
        List<Piece> pieces = new ArrayList<>();
        int start = 0;
        for (int end = 0; end <= text.length(); end++) {
            if (end < text.length() && SEPARATORS.indexOf(text.charAt(end)) < 0) continue;
            if (!Words.stripped(text.substring(start, end)).isEmpty()) pieces.add(new Piece(start, end));
            start = end + 1;
        }
        return pieces;
    }

    private record Piece(int start, int end) {}
}
