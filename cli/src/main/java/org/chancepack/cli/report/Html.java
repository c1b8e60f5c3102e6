package org.chancepack.cli.report;

import java.util.HexFormat;
import java.util.List;
import org.chancepack.cli.text.Text;
import org.chancepack.formats.internal.text.Quoting;

/**
 * A growing piece of a page. Markup comes only from templates, which are literals of this package. Whatever fills a
 * template's {@code {}} is escaped, unless it is itself a piece.
 */
final class Html {
    private static final String SLOT = "{}";
    private static final String ELLIPSIS = "…";

    /** A name that is longer is a paragraph in the wrong column, and would swamp every table that it is in. */
    private static final int LONGEST_NAME = 200;

    private static final int LONGEST_SENTENCE = 1000;

    private final StringBuilder markup = new StringBuilder();

    static Html of(String template, Object... values) {
        return new Html().add(template, values);
    }

    /** Returns a user's name for something, set apart so that its writing direction does not spread. */
    static Html name(String name) {
        return of("<bdi>{}</bdi>", shortened(name));
    }

    /** Returns the first few names, and the number of the others. */
    static Html names(List<String> names, int most) {
        Html list = new Html();
        int shown = Math.min(names.size(), most);
        for (int i = 0; i < shown; i++) {
            if (i > 0) list.add(i == names.size() - 1 ? " and " : ", ");
            list.add(SLOT, name(names.get(i)));
        }
        return shown == names.size() ? list : list.add(" and {} more", names.size() - shown);
    }

    /** Returns the first few of some sentences that hold users' names as a list, and the number of the others. */
    static Html bullets(List<String> lines, int most) {
        Html list = of("<ul>\n");
        for (String line : lines.subList(0, Math.min(lines.size(), most))) {
            list.add("<li>{}</li>\n", sentence(line));
        }
        if (lines.size() > most) list.add("<li>and {} more, not shown for lack of room</li>\n", lines.size() - most);
        return list.add("</ul>\n");
    }

    /** Returns a warning that something is unproved or cut short. */
    static Html caveat(String heading, String template, Object... values) {
        return of("<p class=\"caveat\"><strong>{}</strong> {}</p>\n", heading, of(template, values));
    }

    /** Returns a remark in small print. */
    static Html note(String template, Object... values) {
        return of("<p class=\"note\">{}</p>\n", of(template, values));
    }

    /** Returns the mark of a figure that a longer search might change. */
    static Html unproved() {
        return of(" <span class=\"mark\">not proved</span>");
    }

    static String sentence(String sentence) {
        return Quoting.shortened(sentence, LONGEST_SENTENCE, ELLIPSIS);
    }

    static String shortened(String name) {
        return Quoting.shortened(name, LONGEST_NAME, ELLIPSIS);
    }

    Html add(String template, Object... values) {
        int done = 0;
        for (Object value : values) {
            int slot = template.indexOf(SLOT, done);
            markup.append(template, done, slot);
            if (value instanceof Html piece) markup.append(piece.markup);
            else Text.inert(value.toString()).codePoints().forEach(this::escape);
            done = slot + SLOT.length();
        }
        markup.append(template, done, template.length());
        return this;
    }

    Html add(Html piece) {
        return add(SLOT, piece);
    }

    /** Adds a paragraph. */
    Html say(String template, Object... values) {
        return add("<p>{}</p>\n", of(template, values));
    }

    private void escape(int codePoint) {
        switch (codePoint) {
            case '&' -> markup.append("&amp;");
            case '<' -> markup.append("&lt;");
            case '>' -> markup.append("&gt;");
            case '"' -> markup.append("&quot;");
            case '\'' -> markup.append("&#39;");
            default -> {
                if (Character.getType(codePoint) == Character.SURROGATE) {
                    markup.append("\\u").append(HexFormat.of().toHexDigits((char) codePoint));
                } else {
                    markup.appendCodePoint(codePoint);
                }
            }
        }
    }

    boolean isEmpty() {
        return markup.isEmpty();
    }

    @Override
    public String toString() {
        return markup.toString();
    }
}
