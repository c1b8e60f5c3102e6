package org.chancepack.formats.internal.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chancepack.formats.Reading;

/** A known table as someone might keep it: in a random layout, with random headings, units, sections and footers. */
final class DressedTable {
    private static final List<String> SDS = List.of(
            "%s sd",
            "%s_SD",
            "SD of %s",
            "%s (SD)",
            "%s std. dev.",
            "σ %s",
            "sd",
            "%s stdev",
            "%s Stabw",
            "%s ±",
            "± %s",
            "%s uncertainty",
            "%s ds",
            "%s sd in total",
            "Std error of %s",
            "%s hajonta");
    private static final List<List<String>> POINTS = List.of(
            List.of("low", "likely", "high"),
            List.of("min", "", "max"),
            List.of("optimistic", "most likely", "pessimistic"),
            List.of("best case", "", "worst case"),
            List.of("lo", "", "hi"),
            List.of("niedrig", "", "hoch"));
    private static final Map<String, List<String>> SYNONYMS = Map.of(
            "value", List.of("NPV", "Benefit score", "Value ($k)", "Expected value"),
            "needs",
                    List.of(
                            "Depends on",
                            "Prerequisite",
                            "Blocked by",
                            "Vorgänger",
                            "needs 1",
                            "Needs (names)",
                            "need"),
            "group", List.of("Mutually exclusive", "Alternatives", "groups", "Gruppe", "Group:"),
            "must", List.of("Mandatory?", "Must have", "Required", "Pflicht", "MUST"));

    /** A heading is a band and a word under it, or else the two as one text. */
    private record Column(
            String band,
            String word,
            String whole,
            List<String> cells,
            String capacity,
            String minimum,
            boolean addsUp) {}

    private final KnownTable known;
    private final Random random;
    private final boolean workbook;
    final List<String> options = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();

    DressedTable(KnownTable known, Random random) {
        this.known = known;
        this.random = random;
        workbook = one(4);
        List<List<Column>> blocks = new ArrayList<>();
        blocks.add(List.of(plain(
                heading("value"),
                known.values.stream()
                        .map(value -> value < 0 && one(2) ? "(" + -value + ")" : "" + value)
                        .toList(),
                true)));
        for (KnownTable.Resource resource : known.resources) blocks.add(resource(resource));
        String no = oneOf(List.of("", "", "no", "FALSE", "-"));
        String yes = oneOf(List.of("yes", "x", "TRUE", "1"));
        blocks.add(List.of(
                rule("needs", known.needs),
                rule("group", known.groups),
                rule("must", each(j -> j == known.must ? yes : no))));
        if (known.northern > 0) {
            blocks.add(List.of(
                    new Column("north", "", "north", each(j -> j < known.northern ? "1" : "0"), "", "2", false)));
        }
        if (one(2)) {
            blocks.add(List.of(plain(
                    "notes",
                    each(j -> oneOf(List.of("", "", "vendor quote", "3 bids", "=see minutes", "-ish"))),
                    false)));
        }
        if (one(3)) {
            blocks.add(List.of(plain(
                    oneOf(List.of("Priority", "cost centre", "Start year")),
                    each(j -> "" + (2027 + random.nextInt(3))),
                    false)));
        }
        if (one(3)) blocks.add(List.of(plain("Owner", each(j -> oneOf(List.of("north", "south"))), false)));
        if (one(3)) Collections.shuffle(blocks, random);
        if (one(8)) columns.add(plain("", each(j -> ""), false));
        columns.add(plain("project", known.names, false));
        int names = columns.size() - 1;
        blocks.forEach(columns::addAll);
        header();
        body(names);
    }

    private boolean one(int in) {
        return random.nextInt(in) == 0;
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private List<String> each(IntFunction<String> cell) {
        return IntStream.range(0, known.names.size()).mapToObj(cell).toList();
    }

    private static Column plain(String heading, List<String> cells, boolean addsUp) {
        return new Column(heading, "", heading, cells, "", "", addsUp);
    }

    /** Returns a word or another for it, which an option may put right. */
    private String heading(String word) {
        if (!one(6)) return word;
        String other = oneOf(SYNONYMS.get(word));
        if (!one(3)) options.add("--rename=" + other + "=" + word);
        return other;
    }

    private Column rule(String word, List<String> cells) {
        String heading = heading(word);
        return new Column("Rules", heading, heading, cells, "", "", false);
    }

    private List<Column> resource(KnownTable.Resource resource) {
        String name = one(3) ? resource.name().toUpperCase(Locale.ROOT) : resource.name();
        boolean money = resource.name().equals("cost");
        String unit = money && one(3) ? "k$" : "";
        String suffix = unit.isEmpty() ? "" : " (" + unit + ")";
        List<String> words = switch (resource.form()) {
            case FIXED -> List.of("");
            case NORMAL -> List.of("mean", "sd");
            case PERT -> one(4) ? oneOf(POINTS) : POINTS.get(0);
            case PERCENTILES -> one(4) ? List.of("median", "90th percentile") : List.of("P50", "P90");
        };
        String form = oneOf(
                List.of("%s %s" + suffix, "%s (%s" + (unit.isEmpty() ? "" : ", " + unit) + ")", "%2$s %1$s" + suffix));
        IntFunction<String> written = writer(money, resource.name());
        String limit = one(12) ? "" + resource.capacity() : written.apply(resource.capacity());
        int limited = resource.form() == KnownTable.Form.PERT && !one(4) ? 1 : 0;
        if (one(10)) options.add("--capacity=" + resource.name() + "=" + resource.capacity());
        boolean banded = one(3);
        List<Column> own = new ArrayList<>();
        for (String word : words) {
            int at = own.size();
            String whole = word.isEmpty() || (word.equals("mean") && !one(4))
                    ? name + suffix
                    : word.equals("sd") && one(3) ? oneOf(SDS).formatted(name) : form.formatted(name, word);
            List<String> cells =
                    each(j -> written.apply(resource.figures().get(j).get(at)));
            own.add(new Column(
                    banded ? money ? "Money" : "Effort " + name.length() : name + suffix,
                    banded ? whole : word,
                    whole,
                    cells,
                    at == limited ? limit : "",
                    "",
                    true));
        }
        return own;
    }

    /** Returns a way to write a resource's numbers. Some ways change the unit of a few of them. */
    private IntFunction<String> writer(boolean money, String name) {
        IntFunction<String> millions = size -> BigDecimal.valueOf(size, 3).toPlainString();
        String big =
                oneOf(List.of("%s M$", "$%sM", "%sm", "%s MM$", "$%s mn", "%s Mio. €", "M$ %s", "%s $MM", "%s MEUR"));
        return switch (random.nextInt(workbook ? 28 : 24)) {
            case 0, 1 -> size -> money ? "$" + size : size + " " + name;
            case 2 ->
                size -> money ? String.format(Locale.US, "%,d.00 €", size) : size + (size == 1 ? " unit" : " units");
            case 3 -> size -> !one(5) ? "" + size : money ? big.formatted(millions.apply(size)) : 7 * size + " days";
            case 4 -> size -> money ? size + "k" : one(5) ? 7 * size + " d" : size + " wk";
            case 5 -> size -> oneOf(List.of("~", "ca. ", "<")) + size;
            case 24 -> size -> " ><f>A1</f>";
            case 25 -> size -> " s='1'><v>" + Math.abs(size) + "</v>";
            case 26 -> size -> one(5) ? " s='4'><v>" + millions.apply(size) + "</v>" : "" + size;
            case 27 -> size -> " s='3'><v>" + size + "</v>";
            default -> Integer::toString;
        };
    }

    private void add(Function<Column, String> cell) {
        rows.add(new ArrayList<>(columns.stream().map(cell).toList()));
    }

    private void addLabelled(int at, String label, Function<Column, String> cell) {
        add(cell);
        rows.get(rows.size() - 1).set(at, label);
    }

    private void header() {
        if (one(4)) {
            rows.add(List.of(oneOf(List.of("Plan 2027", "Value for money", "Budget round")), one(2) ? "" : "draft"));
        }
        if (one(4)) rows.add(List.of());
        if (!one(3)) {
            add(Column::whole);
            return;
        }
        boolean singlesAbove = one(2);
        boolean repeated = one(5);
        List<String> upper = new ArrayList<>();
        List<String> lower = new ArrayList<>();
        for (int c = 0; c < columns.size(); c++) {
            Column column = columns.get(c);
            boolean continued = c > 0 && columns.get(c - 1).band().equals(column.band());
            boolean single = column.word().isEmpty() && !continued;
            upper.add((single && !singlesAbove) || (continued && !repeated) ? "" : column.band());
            lower.add(single && !singlesAbove ? column.band() : column.word());
        }
        rows.add(upper);
        rows.add(lower);
    }

    private void limits(int names) {
        String label = one(5) ? oneOf(List.of("Budget", "Available", "Limit", "Capacity:", "CAPACITIES")) : "capacity";
        if (label.matches("[BAL].*") && !one(3)) options.add("--rename=" + label + "=capacity");
        boolean split = one(12) && known.resources.size() > 1;
        Predicate<Column> apart = column -> split && column.capacity().matches("130.*");
        addLabelled(names, label, column -> apart.test(column) ? "" : column.capacity());
        if (split && one(2)) {
            String words = oneOf(List.of("Weeks available: 130", "Note: no more than 130 weeks", "* max. 130 weeks"));
            addLabelled(names, words, column -> "");
        } else if (split) {
            addLabelled(
                    names,
                    oneOf(List.of("Max weeks", "Time available", "On hand")),
                    column -> apart.test(column) ? column.capacity() : "");
        }
        if (known.northern > 0) {
            addLabelled(names, one(5) ? oneOf(List.of("At least", "Min", "Required")) : "minimum", Column::minimum);
        }
    }

    private void sum(int names, String label, int from, int to) {
        addLabelled(names, label, column -> {
            List<String> cells = column.cells().subList(from, to).stream()
                    .map(cell -> cell.replaceFirst("^\\((\\d+)\\)$", "-$1").replace("$", ""))
                    .toList();
            return column.addsUp() && cells.stream().allMatch(cell -> cell.matches("-?\\d+"))
                    ? "" + cells.stream().mapToInt(Integer::parseInt).sum()
                    : "";
        });
    }

    private void body(int names) {
        int count = known.names.size();
        boolean limitsFirst = !one(4);
        if (limitsFirst) limits(names);
        int cut = one(4) ? 2 + random.nextInt(count - 3) : -1;
        int section = random.nextInt(5);
        for (int j = 0; j < count; j++) {
            if (j == cut) {
                if (section < 2) sum(names, section == 0 ? "Subtotal" : "Core work", 0, cut);
                if (one(2)) rows.add(List.of());
                if (section == 2) sum(names, "Small projects", cut, count);
                if (section == 3) addLabelled(names, "Phase 2", column -> "");
            }
            int item = j;
            add(column -> column.cells().get(item));
        }
        for (int filled = one(6) ? 3 : 0; filled > 0; filled--) {
            String zero = oneOf(List.of("", "0", "#DIV/0!"));
            add(column -> column.addsUp() ? zero : column.whole().equals("must") ? "FALSE" : "");
        }
        if (one(3)) rows.add(List.of());
        if (one(4)) {
            sum(names, oneOf(List.of("Total", "", "Grand total", "Summe", "Total portfolio", "Everything")), 0, count);
        }
        if (one(20)) sum(names, oneOf(List.of("Total selected", "Used", "Selected")), 1, count - 1);
        if (!limitsFirst) limits(names);
        if (one(4)) rows.add(List.of());
        if (one(6)) {
            addLabelled(
                    names,
                    oneOf(List.of("* rough figures", "Source: Finance", "Prepared for the board")),
                    column -> "");
        }
        if (one(12)) {
            addLabelled(names + 1, "Surplus", column -> column.capacity().isEmpty() ? "" : "(379)");
        }
    }

    Reading reading() {
        String[] given = options.toArray(new String[0]);
        if (workbook) {
            String text = text(
                    ",",
                    cell -> cell.startsWith(" ")
                            ? cell
                            : cell.replace(",", "&#44;").replace("<", "&lt;").replaceFirst("^-$", "–"));
            Xlsx book = new Xlsx();
            if (one(4)) {
                book.sheet("Old", "project,value,cost\ncapacity,,9\na,1,1")
                        .with("name='Old'", "name='Old' state='hidden'");
            }
            return book.sheet("Plan", text).with("d\\.m\\.yyyy", "0.00\" M$\"").reading(given);
        }
        String delimiter = oneOf(List.of(",", ",", ";", "\t"));
        return Reading.csv(text(delimiter, cell -> cell.contains(delimiter) ? '"' + cell + '"' : cell), given);
    }

    private String text(String delimiter, UnaryOperator<String> escape) {
        return rows.stream()
                .map(row -> row.stream().map(escape).collect(Collectors.joining(delimiter)))
                .collect(Collectors.joining("\n"));
    }

    @Override
    public String toString() {
        return options + (workbook ? " as xlsx\n" : "\n") + text("|", UnaryOperator.identity());
    }
}
