package org.chancepack.packaging;

import java.util.ArrayList;
import java.util.List;

/**
 * Output as a page shows it, from the line of index {@code start}. A line {@code ...} stands for any lines, and the
 * JSON field {@code seconds} for any time.
 */
record Shown(int start, String indent, List<String> lines) {
    private static final String ANY_LINES = "...";

    boolean matches(List<String> real) {
        return matches(withoutBlankEnd(lines), withoutBlankEnd(real));
    }

    private static boolean matches(List<String> shown, List<String> real) {
        if (shown.isEmpty()) return real.isEmpty();
        if (!isGap(shown.get(0))) {
            return !real.isEmpty() && same(shown.get(0), real.get(0)) && matches(from(1, shown), from(1, real));
        }
        for (int skipped = 0; skipped <= real.size(); skipped++) {
            if (matches(from(1, shown), from(skipped, real))) return true;
        }
        return false;
    }

    /**
     * Returns the lines that should stand in the page in place of these. Each excerpt between gaps keeps its length,
     * and shows the real lines that are most like it.
     */
    List<String> refreshed(List<String> real) {
        List<String> shown = withoutBlankEnd(lines);
        List<String> rest = withoutBlankEnd(real);
        List<String> fresh = new ArrayList<>();
        if (shown.stream().noneMatch(Shown::isGap)) {
            fresh.addAll(rest);
        } else {
            int first = 0;
            for (int end = 0; end <= shown.size(); end++) {
                if (end < shown.size() && !isGap(shown.get(end))) continue;
                List<String> excerpt = shown.subList(first, end);
                int length = Math.min(excerpt.size(), rest.size());
                int last = rest.size() - length;
                int place = first == 0 ? 0 : end == shown.size() ? last : likeliestPlace(excerpt, rest, last);
                fresh.addAll(rest.subList(place, place + length));
                if (end < shown.size()) fresh.add(shown.get(end));
                rest = from(place + length, rest);
                first = end + 1;
            }
        }
        fresh.addAll(from(shown.size(), lines));
        return fresh.stream().map(line -> line.isEmpty() ? line : indent + line).toList();
    }

    private static int likeliestPlace(List<String> excerpt, List<String> real, int last) {
        int best = 0;
        long most = 0;
        for (int place = 0; place <= last; place++) {
            long sharedWords = 0;
            for (int i = 0; i < excerpt.size() && place + i < real.size(); i++) {
                sharedWords += words(excerpt.get(i)).stream()
                        .filter(words(real.get(place + i))::contains)
                        .count();
            }
            if (sharedWords > most) {
                most = sharedWords;
                best = place;
            }
        }
        return best;
    }

    private static List<String> words(String line) {
        return List.of(line.strip().split("[ ,]+"));
    }

    private static boolean isGap(String line) {
        return line.strip().equals(ANY_LINES);
    }

    private static boolean same(String shown, String real) {
        return timeless(shown).equals(timeless(real));
    }

    private static String timeless(String line) {
        return line.replaceAll("(\"seconds\": ?)[-+.0-9Ee]+", "$1").stripTrailing();
    }

    private static List<String> from(int first, List<String> lines) {
        return lines.subList(first, lines.size());
    }

    private static List<String> withoutBlankEnd(List<String> lines) {
        int end = lines.size();
        while (end > 0 && lines.get(end - 1).isBlank()) end--;
        return lines.subList(0, end);
    }
}
