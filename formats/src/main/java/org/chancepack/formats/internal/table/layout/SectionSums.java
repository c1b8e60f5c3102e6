package org.chancepack.formats.internal.table.layout;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.table.sheet.Cell;
import org.chancepack.formats.internal.table.sheet.Column;
import org.chancepack.formats.internal.table.sheet.Notes;
import org.chancepack.formats.internal.table.sheet.Row;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.solver.internal.numeric.Decimals;

/**
 * Finds the rows that add up a run of their neighbours under an ordinary name, as the heading of a section may. As an item
 * such a row would count its section twice.
 *
 * <p>Among small numbers that happens by chance, so a table is refused only where chance is a poor explanation.
 */
final class SectionSums {
    private static final int LONGEST_RUN = 500;

    /** The table is refused if fewer coincidences than this are to be expected in one of its size. */
    private static final double TELLING = 0.05;

    /** A sum of rounded figures is taken to be off by no more than this share. */
    private static final double ROUNDING = 0.005;

    private static final int MOST_LISTED = 20;

    private final Layout layout;
    private final List<Column> columns;
    private final NumberReader figures;
    private final List<Row> rows;

    /** By column and row. */
    private final double[][] numbers;

    private final boolean[] signed;

    SectionSums(Layout layout, List<Column> columns, NumberReader figures, List<Row> rows) {
        this.layout = layout;
        this.columns = columns;
        this.figures = figures;
        this.rows = rows;
        numbers = new double[columns.size()][rows.size()];
        signed = new boolean[columns.size()];
        for (int c = 0; c < numbers.length; c++) {
            for (int i = 0; i < rows.size(); i++) {
                numbers[c][i] = figures.numberOrNaN(columns.get(c).in(rows.get(i)));
                signed[c] |= numbers[c][i] < 0;
            }
        }
    }

    /** Returns the refusal of rows that may not be items, with the options that settle it. */
    static BadInputException doubtful(Layout layout, List<Row> rows, String cause) {
        Row row = rows.get(0);
        String dismissals = rows.stream()
                .limit(MOST_LISTED)
                .map(each -> layout.renaming(each, ""))
                .collect(Collectors.joining(" "));
        return layout.origin.fault(
                row,
                layout.name,
                Quoting.quoted(layout.labelOf(row)) + ' ' + cause + "; if it is an item give "
                        + layout.renaming(row, layout.labelOf(row)) + ", and to pass "
                        + (rows.size() > 1 ? "all such rows" : "it") + " over " + dismissals);
    }

    void doubt(Notes notes) throws BadInputException {
        List<Row> sums = new ArrayList<>();
        double expected = 1;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            double chance = Math.min(chance(i, 1), chance(i, -1));
            // A rule on the row shows it to be a bundle that was meant.
            if (chance > 1
                    || layout.isAffirmed(row)
                    || layout.labelOf(row).isEmpty()
                    || layout.rules.stream().anyMatch(column -> !RuleColumns.saysNothing(column, row))) continue;
            sums.add(row);
            // As an item, a row with no size at all would be chosen for nothing.
            expected *= isSizeless(i) ? 0 : Math.min(1, 2 * rows.size() * chance);
        }
        if (expected < TELLING) throw doubtful(layout, sums, "adds up the rows next to it");
        for (Row row : sums) notes.add("Taken as an item, although it adds up the rows next to it", row);
    }

    /** Returns the chance that a row is the sum of a run on one side by accident, or +∞ if it is no such sum. */
    private double chance(int i, int step) {
        double[] sums = new double[numbers.length];
        for (int length = 1, at = i + step;
                length <= LONGEST_RUN && at >= 0 && at < rows.size();
                length++, at += step) {
            boolean all = length > 1;
            boolean any = false;
            for (int c = 0; c < sums.length; c++) {
                sums[c] += numbers[c][at];
                double own = numbers[c][i];
                if (own == 0) continue;
                if (!signed[c] && !(sums[c] <= own * (1 + ROUNDING))) return Double.POSITIVE_INFINITY;
                all &= Math.abs(sums[c] - own) <= ROUNDING * Math.abs(own);
                any = true;
            }
            if (!any) break;
            double chance = all ? chance(i, at, sums) : Double.POSITIVE_INFINITY;
            if (chance <= 1) return chance;
        }
        return Double.POSITIVE_INFINITY;
    }

    /** A column that agrees counts for as much as its number has possible values, unless it is in proportion to an earlier one. */
    private double chance(int i, int last, double[] sums) {
        int near = i + Integer.signum(last - i);
        if (pattern(i).equals(pattern(near)) && pattern(i).equals(pattern(last))) return Double.POSITIVE_INFINITY;
        double chance = 1;
        Set<Float> proportions = new HashSet<>();
        for (int c = 0; c < sums.length; c++) {
            Cell cell = columns.get(c).in(rows.get(i));
            BigDecimal own = figures.numberOrNull(cell);
            if (cell.isEmpty() || own == null) continue;
            double missed = Math.abs(sums[c] - numbers[c][i]);
            // A workbook does not keep the zeros of 789.00, and the verdict must not depend on the format.
            double rounding = Math.min(1, own.stripTrailingZeros().ulp().doubleValue());
            if (missed > (Math.abs(last - i) + 1) * rounding / 2 || missed > ROUNDING * Math.abs(numbers[c][i])) {
                return Double.POSITIVE_INFINITY;
            }
            if (own.signum() == 0 || !proportions.add((float) (numbers[c][near] / numbers[c][i]))) continue;
            double unit = Math.abs(numbers[c][i]);
            for (int at : new int[] {i, near, last}) {
                if (numbers[c][at] != 0) {
                    unit = Math.min(
                            unit,
                            Decimals.shortest(numbers[c][at])
                                    .stripTrailingZeros()
                                    .ulp()
                                    .doubleValue());
                }
            }
            chance *= Math.min(1, (2 * missed + unit) / Math.abs(numbers[c][i]));
        }
        // One column alone agrees somewhere in most tables, and counts only in a row that is unlike an item.
        return proportions.size() > 1 || lacksSize(i) ? chance : Double.POSITIVE_INFINITY;
    }

    private boolean isSizeless(int i) {
        return lacksSize(i)
                && columns.stream()
                        .skip(1)
                        .allMatch(column -> column.in(rows.get(i)).isEmpty());
    }

    private boolean lacksSize(int i) {
        return columns.stream()
                .skip(1)
                .anyMatch(column -> column.exists() && column.in(rows.get(i)).isEmpty());
    }

    /** Returns what is left of a name without its number or its letter: rows that are numbered alike are of one kind. */
    private String pattern(int i) {
        return layout.labelOf(rows.get(i)).replaceAll("\\d+|(?<!\\p{L})\\p{L}(?!\\p{L})", "#");
    }
}
