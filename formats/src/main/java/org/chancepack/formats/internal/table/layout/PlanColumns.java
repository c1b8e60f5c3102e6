package org.chancepack.formats.internal.table.layout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.table.sheet.Cell;
import org.chancepack.formats.internal.table.sheet.Column;
import org.chancepack.formats.internal.table.sheet.Renames;
import org.chancepack.formats.internal.table.sheet.Row;
import org.chancepack.formats.internal.table.sheet.Words;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.formats.internal.text.Spelling;

/** The column "chosen", which holds a plan, and the column "knapsack" to its right, which says where the items go. */
public final class PlanColumns {
    public static final String CHOSEN = "chosen";
    public static final String KNAPSACK = "knapsack";

    private static final Pattern TIMES = Pattern.compile("(.*\\S) ?[*×] ?(\\d{1,9})");

    /** Each is absent if the table has none. */
    public final Column chosen;

    public final Column knapsack;

    private final Layout layout;

    /** Finds them among the columns that are not taken as sizes. */
    public PlanColumns(Layout layout, List<Column> taken) {
        this.layout = layout;
        List<Column> free = layout.otherColumns().stream()
                .filter(column -> !taken.contains(column))
                .toList();
        chosen = free.stream()
                .filter(column -> column.heading().is(CHOSEN))
                .reduce((first, later) -> later)
                .orElse(Column.ABSENT);
        knapsack = free.stream()
                .filter(column -> chosen.exists()
                        && column.index() == chosen.index() + 1
                        && column.heading().is(KNAPSACK))
                .findAny()
                .orElse(Column.ABSENT);
    }

    /** Returns the cell that says where an item goes, from its number in each knapsack. */
    public static String places(Map<String, Integer> numbers) {
        return numbers.entrySet().stream()
                .map(place -> place.getKey() + (place.getValue() > 1 ? " * " + place.getValue() : ""))
                .collect(Collectors.joining(", "));
    }

    /** As {@link SourceTable#plan}. */
    public Map<String, Map<String, Integer>> read(
            Map<String, Row> items, Map<String, Integer> copies, List<String> knapsacks) throws BadInputException {
        if (!chosen.exists()) {
            throw layout.origin.fault("give the plan with --items, or in a column \"chosen\", as with "
                    + Renames.option("HEADING", CHOSEN));
        }
        Map<String, Map<String, Integer>> contents = new LinkedHashMap<>();
        for (Map.Entry<String, Row> item : items.entrySet()) {
            Row row = item.getValue();
            int number = number(row, copies.getOrDefault(item.getKey(), 1));
            if (number == 0) continue;
            boolean placed = !knapsack.in(row).isBlank();
            if (placed && knapsacks.isEmpty()) {
                throw layout.origin.fault(
                        row,
                        knapsack,
                        "the plan has knapsacks, but the problem has none; give --knapsacks or --fewest-knapsacks as before");
            }
            if (!contents.isEmpty() && placed == contents.containsKey("")) {
                throw layout.origin.fault(row, knapsack, "give a knapsack for every chosen item, or for none");
            }
            (placed ? places(row, number, knapsacks) : Map.of("", number))
                    .forEach((place, count) -> contents.computeIfAbsent(place, absent -> new LinkedHashMap<>())
                            .put(item.getKey(), count));
        }
        return contents;
    }

    private int number(Row row, int most) throws BadInputException {
        Cell cell = chosen.in(row);
        if (RuleColumns.saysNothing(chosen, row)) return 0;
        if (RuleColumns.saysYes(cell)) return 1;
        if (cell.text().matches("\\d{1,9}") && Integer.parseInt(cell.text()) <= most) {
            return Integer.parseInt(cell.text());
        }
        throw layout.origin.fault(
                row,
                chosen,
                cell.isDefective()
                        ? cell.defect()
                        : "expected yes, no or a number from 0 to " + most + ", but found "
                                + Quoting.quoted(cell.text()));
    }

    private Map<String, Integer> places(Row row, int number, List<String> knapsacks) throws BadInputException {
        Map<String, Integer> places = new LinkedHashMap<>();
        long total = 0;
        for (String piece : knapsack.in(row).text().split(",", -1)) {
            Matcher times = TIMES.matcher(Words.name(piece));
            String name = Words.key(times.matches() ? times.group(1) : piece);
            if (!knapsacks.contains(name)) {
                throw layout.origin.fault(row, knapsack, Spelling.unknown(KNAPSACK, name, knapsacks));
            }
            int count = times.matches() ? Integer.parseInt(times.group(2)) : 1;
            places.merge(name, count, Integer::sum);
            total += count;
        }
        if (total == number) return places;
        throw layout.origin.fault(row, knapsack, "this places " + total + ", but the number chosen is " + number);
    }
}
