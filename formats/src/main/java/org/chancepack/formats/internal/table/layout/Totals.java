package org.chancepack.formats.internal.table.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.table.sheet.Cell;
import org.chancepack.formats.internal.table.sheet.Column;
import org.chancepack.formats.internal.table.sheet.Heading;
import org.chancepack.formats.internal.table.sheet.Notes;
import org.chancepack.formats.internal.table.sheet.Row;
import org.chancepack.formats.internal.table.sheet.Words;

/**
 * Tells rows of totals from items.
 *
 * <p>A row named just "Total" is one. A row with no name, or with such a word in a longer name, is one only if it adds
 * up the items above or below it, all of them or those as far as the next total.
 */
public final class Totals {
    private static final String WORDS = "(?:sub|grand|sous|zwischen|gesamt)?[ -]?"
            + "(?:totals?|totale|totaal|totalt|totaux|sum|summe|summa|somme|suma|soma)"
            + "|gesamt|insgesamt|gesamtergebnis|total général|total general|razem|итого|всего|合计|合計|小计|小計|总计|総計|합계";
    private static final Pattern LABEL = Pattern.compile(WORDS);
    private static final Pattern MENTION = Pattern.compile("(?<!\\p{L})(?:" + WORDS + ")(?!\\p{L})");
    private static final Pattern SUMMARY = Pattern.compile("(?:(?:" + WORDS
            + ")(?: of| for)?(?: the| all)? )?(?:selected|selection|chosen|funded|approved|used|usage|remaining|surplus|slack|max|maximum|min|median|count|budget|limit|available)(?: total)?"
            + "|(?:" + WORDS + ")(?: of)?(?: all)? (?:all|cost|value|spend|portfolio|plan|projects|items)");
    private static final Set<String> OTHER_SUMMARIES = Set.of("average", "mean");

    /** A CSV file holds numbers as they were shown, so a total may miss the sum of its rounded parts by a little. */
    private static final double ROUNDING = 0.005;

    /** Outweighs the rounding of a sum of doubles. */
    private static final double EXACTLY = 1e-10;

    private final Layout layout;
    private final List<Column> columns = new ArrayList<>();
    private final NumberReader figures;
    private final Notes notes;
    private final double[] capacities;

    private Totals(Layout layout, List<SizeReader> resources, List<Column> others, NumberReader figures, Notes notes) {
        this.layout = layout;
        this.figures = figures;
        this.notes = notes;
        columns.add(layout.value);
        capacities = new double[1 + resources.size() + others.size()];
        for (SizeReader resource : resources) {
            capacities[columns.size()] = resource.capacity().doubleValue();
            columns.add(resource.mean());
        }
        others.stream().filter(column -> !columns.contains(column)).forEach(columns::add);
    }

    /** Returns the rows that are items. The other columns hold sizes that need not be of a resource. */
    public static List<Row> items(
            List<Row> rows,
            Layout layout,
            List<SizeReader> resources,
            List<Column> others,
            NumberReader figures,
            Notes notes)
            throws BadInputException {
        Totals totals = new Totals(layout, resources, others, figures, notes);
        List<Row> items = totals.items(rows);
        totals.doubtSummaries(items);
        new SectionSums(layout, totals.columns, figures, items).doubt(notes);
        return items;
    }

    public static boolean isLabel(String name) {
        String stem = Heading.of(name).stem();
        return LABEL.matcher(stem).matches() || OTHER_SUMMARIES.contains(stem);
    }

    static boolean isSuspect(String name) {
        String key = Words.key(name);
        return key.isEmpty()
                || MENTION.matcher(key).find()
                || (OTHER_SUMMARIES.stream().anyMatch(key::startsWith) && isLabel(key));
    }

    private List<Row> items(List<Row> rows) throws BadInputException {
        boolean[] suspect = new boolean[rows.size()];
        boolean[] addsUpBelow = new boolean[rows.size()];
        Sums below = new Sums();
        for (int i = rows.size() - 1; i >= 0; i--) {
            suspect[i] = !layout.isAffirmed(rows.get(i))
                    && isSuspect(layout.name.in(rows.get(i)).text());
            if (suspect[i]) {
                addsUpBelow[i] = below.areIn(rows.get(i));
                below.endSection();
            } else {
                below.add(rows.get(i));
            }
        }
        List<Row> items = new ArrayList<>();
        Sums above = new Sums();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (suspect[i] && isTotal(row, addsUpBelow[i] || above.areIn(row))) {
                above.endSection();
                continue;
            }
            if (i == rows.size() - 1 && items.size() > 2 && !layout.isAffirmed(row)) doubtLastRow(row, above);
            above.add(row);
            items.add(row);
        }
        return items;
    }

    /** Under the items stand such rows as "Total selected" and "Max", which are no sums that could be checked. */
    private void doubtSummaries(List<Row> items) throws BadInputException {
        Row last = items.isEmpty() ? null : items.get(items.size() - 1);
        if (last == null || layout.isAffirmed(last)) return;
        String name = Heading.of(layout.name.in(last).text()).stem();
        if (SUMMARY.matcher(name).matches()) throw SectionSums.doubtful(layout, List.of(last), "looks like a summary");
    }

    /** A total may go by a name that we do not know. */
    private void doubtLastRow(Row row, Sums above) throws BadInputException {
        if (above.areExactlyIn(row)) {
            throw SectionSums.doubtful(layout, List.of(row), "adds up the rows above");
        }
        if (above.areIn(row)) {
            notes.add("Taken as an item, although it adds up the rows above; name it \"Total\" if it is none", row);
        }
    }

    private boolean isTotal(Row row, boolean addsUp) {
        if (addsUp) {
            notes.add("Passed over as totals", row);
            return true;
        }
        if (isLabel(layout.name.in(row).text())) {
            notes.add("Passed over as totals by name alone, with no sums to confirm it (rename an item so named)", row);
            return true;
        }
        notes.add("Taken as an item, since it is not the total of other rows", row);
        return false;
    }

    /** The value and the means, added up over all the items so far and over those since the last total. */
    private final class Sums {
        private final double[] all = new double[columns.size()];
        private final double[] section = new double[columns.size()];

        void add(Row row) {
            for (int c = 0; c < all.length; c++) {
                double number = figures.numberOrNaN(columns.get(c).in(row));
                all[c] += number;
                section[c] += number;
            }
        }

        void endSection() {
            Arrays.fill(section, 0);
        }

        /** A sum over a whole column takes in its capacity. */
        boolean areIn(Row row) {
            double[] withCapacities = all.clone();
            for (int c = 0; c < all.length; c++) withCapacities[c] += capacities[c];
            return match(all, row) || match(section, row) || match(withCapacities, row);
        }

        /** With no word to say so, only the exact sums of the value and of every mean suggest a total. */
        boolean areExactlyIn(Row row) {
            for (int c = 0; c < all.length; c++) {
                double number = figures.numberOrNaN(columns.get(c).in(row));
                if (all[c] == 0 || !(Math.abs(number - all[c]) <= EXACTLY * Math.abs(all[c]))) return false;
            }
            return true;
        }

        private boolean match(double[] sums, Row row) {
            boolean any = false;
            for (int c = 0; c < sums.length; c++) {
                Cell cell = columns.get(c).in(row);
                if (cell.isEmpty()) continue;
                if (!(Math.abs(figures.numberOrNaN(cell) - sums[c]) <= ROUNDING * Math.abs(sums[c]))) return false;
                any |= sums[c] != 0;
            }
            return any;
        }
    }
}
