package org.chancepack.formats.internal.table.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.table.sheet.Cell;
import org.chancepack.formats.internal.table.sheet.Column;
import org.chancepack.formats.internal.table.sheet.Heading;
import org.chancepack.formats.internal.table.sheet.Renames;
import org.chancepack.formats.internal.table.sheet.Row;
import org.chancepack.formats.internal.table.sheet.Words;
import org.chancepack.formats.internal.text.Quoting;

/** Refuses to pass over a title, a footnote or a cell of an ignored column whose words state a limit or a rule. */
final class RemarkDoubts {
    private static final Pattern RULE = ColumnDoubts.words(
            "(?i)needs|requires|depends|blocked|blocks|after|exclusive|excludes|conflicts|incompatible|instead|either|not (?:both|with)|alternatives?");
    private static final Pattern JOINTS = Pattern.compile(
            "[*†:()]|\\.$|" + ColumnDoubts.words("(?i)and|or|are|is|on|by|of|to|with|only|first|mutually"));
    private static final Pattern MUST =
            Pattern.compile("must(?:[ -](?:have|do|fund))?|mandatory|compulsory|obligatory|statutory");

    /** A column is judged by its first so many texts. */
    private static final int SAMPLE = 1_000;

    private static final int SHORTEST_WORD = 3;

    private final Layout layout;
    private final List<Column> ignored;
    private final List<Column> unlimited;
    private final Map<String, Row> items;
    private final Needs names;

    RemarkDoubts(Layout layout, List<Column> ignored, Map<String, Row> items) {
        this.layout = layout;
        this.ignored = ignored;
        this.items = items;
        unlimited = ignored.stream()
                .filter(column -> !column.name().isEmpty() && layout.hasQuantities(column))
                .toList();
        names = new Needs(ignored.isEmpty() && layout.passed.isEmpty() ? Set.of() : items.keySet());
    }

    void raise() throws BadInputException {
        for (Row row : layout.passed) doubtRow(row);
        for (Column column : ignored) {
            Map<String, Row> labels = new HashMap<>();
            int seen = 0;
            for (Map.Entry<String, Row> item : items.entrySet()) {
                Row row = item.getValue();
                Cell cell = column.in(row);
                if (cell.isEmpty()) continue;
                if (++seen > SAMPLE) break;
                String key = Words.key(cell.text());
                if (!isRuled(row) && (MUST.matcher(key).matches() || named(cell.text(), item.getKey()) > 0)) {
                    throw layout.origin.fault(
                            row, column, asRule(cell.text()) + "ignore the column with " + layout.renaming(column, ""));
                }
                // A label of a table at the side is not repeated, as the word of a column of units is.
                labels.put(key, labels.containsKey(key) ? layout.header : row);
            }
            for (Column other : unlimited) {
                Row row = labels.get(other.heading().stem());
                if (row != null
                        && !row.equals(layout.header)
                        && row.cell(column.index() + 1).isQuantity()
                        && seen < items.size()) {
                    throw limit(row, other, layout.renaming(column, ""));
                }
            }
        }
    }

    private void doubtRow(Row row) throws BadInputException {
        String text = String.join(" ", row.texts()).strip();
        String dismissal = Renames.option("row " + row.number(), "");
        if (layout.rules.stream().noneMatch(layout::isFilled) && named(text, "") > 1) {
            throw layout.origin.fault(row.number(), asRule(text) + "pass the row over with " + dismissal);
        }
        if (unlimited.isEmpty()) return;
        String key = Words.key(text);
        boolean limiting = LimitWords.areIn(text) && LimitWords.hasAmount(text);
        boolean labelled = row.number() > layout.header.number() && !Totals.isSuspect(layout.labelOf(row));
        for (Column column : unlimited) {
            boolean stated = limiting || (labelled && column.in(row).isFigure());
            if (stated && mentions(key, column)) throw limit(row, column, dismissal);
        }
    }

    /** People call "Effort in weeks" or "Effort (weeks)" by its last word, unless a column that is read has that too. */
    private boolean mentions(String key, Column column) {
        String letters = Words.key(column.name()).replaceAll("\\P{L}+", " ").strip();
        Heading last = Heading.of(letters.substring(letters.lastIndexOf(' ') + 1));
        return ColumnDoubts.mentions(key, column.heading())
                || (last.stem().length() >= SHORTEST_WORD
                        && ColumnDoubts.mentions(key, last)
                        && layout.columns.stream()
                                .noneMatch(other -> !ignored.contains(other)
                                        && ColumnDoubts.mentions(Words.key(other.name()), last)));
    }

    /** A remark beside a rule most likely explains it. */
    private boolean isRuled(Row row) {
        return layout.rules.stream().anyMatch(column -> !RuleColumns.saysNothing(column, row));
    }

    /** Returns how many other items a text joins by the word for a rule. */
    private int named(String text, String own) {
        if (!RULE.matcher(text).find()) return 0;
        return names.others(JOINTS.matcher(RULE.matcher(text).replaceAll(",")).replaceAll(","), own);
    }

    private static String asRule(String text) {
        return Quoting.quoted(text) + " reads as a rule; state it in a column \"needs\", \"group\" or \"must\", or ";
    }

    private BadInputException limit(Row row, Column column, String dismissal) {
        return layout.origin.fault(
                row.number(),
                "the row seems to state a limit for " + column.title() + "; give it with --capacity "
                        + Quoting.quoted(column.heading().stem() + "=NUMBER")
                        + " or in a row \"minimum\", or pass it over with "
                        + dismissal);
    }
}
