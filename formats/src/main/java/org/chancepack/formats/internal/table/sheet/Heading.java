package org.chancepack.formats.internal.table.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The heading of a column or the label of a row, taken apart: "Cost_SD (k€)" is the sd of "cost" in the unit "k€".
 *
 * @param text as it was written, on one line
 * @param stem the key of what is left without the unit, and without a word for the mean or the sd
 * @param unit the key of what stands in brackets, or empty
 */
public record Heading(String text, String stem, String unit, boolean sd) {
    /** A longer text is a sentence, and is compared only as a whole. */
    static final int LONGEST_PARSED = 200;

    private static final String SD = "sd|s\\.d\\.?|std?\\.? ?dev(?:iation|\\.)?|std|standard deviation|sigma|σ";
    private static final String MEAN = "mean|average|avg|expected";
    private static final Pattern SD_WORD = besideStem(SD);
    private static final Pattern MEAN_WORD = besideStem(MEAN);
    private static final Pattern NAMED_MEAN = Pattern.compile("(?<!\\p{L})(?:" + MEAN + ")(?!\\p{L})");
    private static final Pattern SD_ALONE = Pattern.compile(SD);
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]");
    private static final Pattern COMMA = Pattern.compile(" ?[,;] ?| - ");
    private static final Pattern JOINT = Pattern.compile("_|(?<=\\p{Ll})(?=S[DdTt])");

    private static Pattern besideStem(String words) {
        return Pattern.compile("[ .,:-]+(?:" + words + ")$|^(?:" + words + ")[ .,:-]+(?:of )?");
    }

    public static Heading of(String written) {
        String text = Words.name(written);
        if (text.length() > LONGEST_PARSED) return new Heading(text, Words.key(text), "", false);
        String stem = Words.key(JOINT.matcher(text).replaceAll(" "));
        String unit = "";
        boolean sd = false;
        Matcher brackets = BRACKETS.matcher(stem);
        while (brackets.find()) {
            String inside = brackets.group(1).strip();
            List<String> rest = new ArrayList<>();
            for (String part : COMMA.split(inside, -1)) {
                if (SD_ALONE.matcher(part).matches()) sd = true;
                else if (!part.matches(MEAN)) {
                    rest.add(part);
                }
            }
            unit = (unit + ' ' + String.join(", ", rest)).strip();
        }
        // The star of a footnote is no part of the heading.
        stem = Words.key(brackets.replaceAll(" ").replace('*', ' '));
        if (SD_ALONE.matcher(stem).matches()) return new Heading(text, "", unit, true);
        Matcher sdWord = SD_WORD.matcher(stem);
        if (sdWord.find()) return new Heading(text, sdWord.replaceFirst(""), unit, true);
        return new Heading(text, MEAN_WORD.matcher(stem).replaceFirst(""), unit, sd);
    }

    /** Returns the unit with the capitals that it was written in, since M is not m. */
    public String writtenUnit() {
        for (int at = text.length() - unit.length(); at >= 0; at--) {
            if (text.regionMatches(true, at, unit, 0, unit.length())) return text.substring(at, at + unit.length());
        }
        return unit;
    }

    /** Returns whether the heading says that its figures are means. */
    public boolean namesMean() {
        return NAMED_MEAN.matcher(Words.key(text)).find();
    }

    /** Returns whether the heading is just a word for the mean, in any unit. */
    public boolean isJustMean() {
        return stem.matches(MEAN);
    }

    /** Returns whether this is one of the format's words, in any unit. */
    public boolean is(String word) {
        return !sd && stem.equals(word);
    }
}
