package org.chancepack.formats.internal.table.sheet;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chancepack.formats.internal.input.Figure;
import org.jspecify.annotations.Nullable;

/**
 * A heading that names a point of a size's range: "Cost, worst case (k€)" is the high figure of "Cost (k€)".
 *
 * @param figure null for a point that states no distribution, such as p95
 * @param word the key of the word for the point
 * @param rest the heading without that word
 */
public record PointHeading(@Nullable Figure figure, String word, Heading rest) {
    private static final List<Map.Entry<Figure, String>> WORDS = List.of(
            Map.entry(Figure.LOW, "low(?:er|est)?|min(?:imum)?\\.?|(?:most )?optimistic|best(?:[ _-]?case)?"),
            Map.entry(Figure.LIKELY, "(?:most[ _-]?)?likely|most probable|realistic|mode"),
            Map.entry(Figure.HIGH, "high(?:er|est)?|upper|max(?:imum)?\\.?|(?:most )?pessimistic|worst(?:[ _-]?case)?"),
            Map.entry(Figure.P10, "p ?10|10th percentile"),
            Map.entry(Figure.P50, "p ?50|50th percentile|median"),
            Map.entry(Figure.P90, "p ?90|90th percentile"));

    /** P1 to P4 are priorities and periods more often than percentiles. */
    private static final String OTHER = "p(?:0?5|[1-9]\\d(?:\\.\\d+)?|100)|\\d\\d?th percentile";

    private static final String EDGE = "(?:(?<![\\p{L}\\p{N}])|(?![\\p{L}\\p{N}])|(?<=\\p{Ll})(?=\\p{Lu}))";
    private static final Pattern POINT = pattern();
    private static final Pattern EMPTY_BRACKETS = Pattern.compile("[(\\[][ ,]*[)\\]]");
    private static final Pattern LOOSE_MARKS = Pattern.compile("(?<=^|[(\\[])[ _.,:/–-]+|[ _,:/–-]+(?=$|[)\\]])");
    private static final Pattern BEFORE_BRACKET = Pattern.compile("[ _,:/–-]+(?=[(\\[])");

    private static Pattern pattern() {
        StringBuilder groups = new StringBuilder();
        for (Map.Entry<Figure, String> words : WORDS) {
            groups.append('(').append(words.getValue()).append(")|");
        }
        return Pattern.compile(EDGE + "(?i:(?:" + groups + OTHER + ")(?:[ _-](?:case|estimate|bound))?)" + EDGE);
    }

    /** Returns null if the heading names no point. Of several words, the last that is no unit counts. */
    public static @Nullable PointHeading of(Heading heading) {
        if (heading.sd() || heading.text().length() > Heading.LONGEST_PARSED) return null;
        PointHeading found = null;
        Matcher word = POINT.matcher(heading.text());
        while (word.find()) {
            PointHeading next = new PointHeading(figureOf(word), Words.key(word.group()), without(word, heading));
            if (found == null || !next.mayBeMinutesIn(heading)) found = next;
        }
        return found;
    }

    private static @Nullable Figure figureOf(Matcher word) {
        for (int group = 1; group <= WORDS.size(); group++) {
            if (word.group(group) != null) return WORDS.get(group - 1).getKey();
        }
        return null;
    }

    private static Heading without(Matcher word, Heading heading) {
        String text =
                heading.text().substring(0, word.start()) + ' ' + heading.text().substring(word.end());
        text = LOOSE_MARKS.matcher(EMPTY_BRACKETS.matcher(text).replaceAll(" ")).replaceAll("");
        return Heading.of(BEFORE_BRACKET.matcher(text).replaceAll(" "));
    }

    /** Returns whether the word is the "min" of "time (min)", which only a "time (max)" shows to be no unit. */
    public boolean mayBeMinutesIn(Heading heading) {
        return word.equals("min") && !heading.unit().equals(rest.unit());
    }

    /** Returns whether the heading is just the word, perhaps with a unit. */
    public boolean isBare() {
        return rest.stem().isEmpty();
    }
}
