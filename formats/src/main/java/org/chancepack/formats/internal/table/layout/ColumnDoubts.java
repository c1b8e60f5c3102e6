package org.chancepack.formats.internal.table.layout;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Figure;
import org.chancepack.formats.internal.table.sheet.Cell;
import org.chancepack.formats.internal.table.sheet.Column;
import org.chancepack.formats.internal.table.sheet.Heading;
import org.chancepack.formats.internal.table.sheet.PointHeading;
import org.chancepack.formats.internal.table.sheet.Row;
import org.chancepack.formats.internal.table.sheet.Words;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.formats.internal.text.Spelling;

/** Refuses to ignore a column that looks as if it stated a limit, a rule or a spread. Each refusal names the options that settle it. */
final class ColumnDoubts {
    private static final Pattern NEEDS = words(
            "needs?|requires|depends?|dependenc(?:y|ies)|prerequisites?|prereqs?|predecessors?|blocked|blocks|blockers?|enablers?|benötigt|abhängig\\p{L}*|voraussetzung\\p{L}*|dépend\\p{L}*|depende");
    private static final Pattern LINKS = words("after|with|follows|precedes|successors?|links?|requirements?");
    private static final Pattern GROUPS = words(
            "exclusive|exclusions?|excludes|alternatives?|conflicts?|incompatible|can['’]?t|cannot|not with|instead|either|one of|xor|mutex|^groups$|^group \\d+|^gruppe$|^groupe$|^grupo$");
    private static final Pattern MUSTS = words(
            "must|mandatory|required|committed|compulsory|obligatory|statutory|essential|forced?|locked|pflicht|zwingend|verpflichtend|muss|obligatoire|obligatorio");
    private static final Pattern BANS = words("excluded?|banned|forbidden|vetoed|must not");
    private static final Pattern SPREADS = Pattern.compile("±|\\+/?-|"
            + words(
                            "sd|std|st\\.? ?dev|sigma|σ|se|var|variance|deviation|spread|uncertainty|cv|contingency|overrun|stabw|standardabweichung|écart[ -]type|desviación")
                    .pattern());

    private static final Pattern VARIANCES = words("var|variance");

    /** These speak of a spread only over numbers. */
    private static final Pattern VAGUE_SPREADS =
            words("range|accuracy|tolerance|error|margin of error|distribution|correlation");

    /** A column is judged by its first so many entries. */
    private static final int SAMPLE = 200;

    /** An end of a range lies within this factor of the typical figure. */
    private static final double WIDEST_RANGE = 5;

    /** Two ratios of rounded figures may differ by this factor. */
    private static final double ROUNDING = 1.02;

    /** With fewer items, two columns enclose a third by accident. */
    private static final int FEWEST_TELLING = 3;

    private static final Pattern PERIOD = Pattern.compile("\\d$");
    private static final Pattern GAPS = Pattern.compile("[^\\p{L}\\p{N}]+");

    private final Layout layout;
    private final List<SizeReader> resources;
    private final List<Column> ignored;
    private final Map<String, Row> items;
    private final NumberReader figures;
    private final Needs names;

    /** An item may also go by a key such as "P-4", in a column before the names. */
    private final Needs namesAndKeys;

    ColumnDoubts(
            Layout layout,
            List<SizeReader> resources,
            List<Column> ignored,
            Map<String, Row> items,
            NumberReader figures) {
        this.layout = layout;
        this.resources = resources;
        this.ignored = ignored;
        this.items = items;
        this.figures = figures;
        names = new Needs(ignored.isEmpty() ? Set.of() : items.keySet());
        Set<String> keys = new HashSet<>();
        for (Column column : ignored) {
            if (column.index() > layout.name.index()) continue;
            List<String> texts = items.values().stream()
                    .map(column::in)
                    .filter(cell -> !cell.isEmpty() && !cell.isFigure())
                    .map(cell -> Words.name(cell.text()))
                    .distinct()
                    .toList();
            if (texts.size() == items.size()) keys.addAll(texts);
        }
        if (!keys.isEmpty()) keys.addAll(items.keySet());
        namesAndKeys = keys.isEmpty() ? names : new Needs(keys);
    }

    static Pattern words(String words) {
        return Pattern.compile("(?<!\\p{L})(?:" + words + ")(?!\\p{L})");
    }

    void raise() throws BadInputException {
        for (Row row : layout.passed) doubtRow(row);
        for (Column column : ignored) {
            Map<String, Cell> entries = new LinkedHashMap<>();
            for (Map.Entry<String, Row> item : items.entrySet()) {
                if (!RuleColumns.saysNothing(column, item.getValue())) {
                    entries.put(item.getKey(), column.in(item.getValue()));
                }
                if (entries.size() == SAMPLE) break;
            }
            if (entries.isEmpty() || Layout.holdsRemarks(column)) continue;
            String key = Words.key(column.name().replace('_', ' ').replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " "));
            doubtLimit(column);
            doubtRule(column, key, entries);
            doubtSpread(column, key);
        }
    }

    private BadInputException refusal(Column column, String cause) {
        return layout.origin.fault(
                layout.header, column, cause + ", or ignore the column with " + layout.renaming(column, ""));
    }

    /** A row that was passed over may repeat a capacity, but not hold the only limit of a column. */
    private void doubtRow(Row row) throws BadInputException {
        String label = layout.labelOf(row);
        boolean besideLimits = row.number() > layout.header.number()
                && row.texts().stream()
                                .filter(text ->
                                        !text.isEmpty() && !Cell.of(text).isQuantity())
                                .count()
                        == 1
                && Stream.of(layout.capacities, layout.minimums)
                        .anyMatch(limits -> limits != null && Math.abs(limits.number() - row.number()) <= 1);
        if (!LimitWords.areIn(label) && !besideLimits) return;
        for (Column column : layout.otherColumns()) {
            boolean lost = ignored.contains(column) || LimitWords.nameFloor(label);
            if (lost
                    && column.in(row).isQuantity()
                    && column.index() > layout.name.index()
                    && layout.hasQuantities(column)) {
                throw Body.unlabelled(layout, row, "the row seems to state a limit for " + column.title());
            }
        }
    }

    private void doubtLimit(Column column) throws BadInputException {
        boolean stated = LimitWords.stateLimit(column.name())
                || layout.passed.stream()
                        .anyMatch(row -> LimitWords.stateLimit(column.in(row).text()));
        if (stated && layout.hasQuantities(column)) {
            throw refusal(
                    column,
                    "the column seems to have a limit; state it with --capacity "
                            + Quoting.quoted(column.heading().stem() + "=NUMBER"));
        }
    }

    private void doubtRule(Column column, String key, Map<String, Cell> entries) throws BadInputException {
        String misspelt = Objects.requireNonNullElse(
                Spelling.nearest(
                        column.heading().stem(),
                        List.of(Layout.NEEDS, Layout.GROUP, Layout.MUST, CopiesColumn.HEADING)),
                "");
        long naming = entries.entrySet().stream()
                .filter(entry -> (column.index() < layout.name.index() ? names : namesAndKeys)
                                .others(entry.getValue().text(), entry.getKey())
                        > 0)
                .count();
        boolean numbers = entries.values().stream().allMatch(Cell::isFigure);
        boolean ticks = entries.values().stream().allMatch(RuleColumns::saysYes);
        boolean shared = Set.copyOf(entries.values()).size() < entries.size();
        // Numbers, and a column with no gap, name items by accident.
        boolean links = 2 * naming > entries.size()
                && (LINKS.matcher(key).find() || (!numbers && entries.size() < items.size()));
        if ((GROUPS.matcher(key).find() && naming > 0 && !numbers)
                || (BANS.matcher(key).find() && ticks)) {
            throw refusal(
                    column,
                    "this looks like a rule that a table cannot state so; give items that exclude each other the same \"group\", and one that is left out 0 \"copies\"");
        }
        String meant = "";
        if ((MUSTS.matcher(key).find() || misspelt.equals(Layout.MUST))
                && 2 * entries.values().stream().filter(RuleColumns::saysYes).count() > entries.size()) {
            meant = Layout.MUST;
        } else if ((GROUPS.matcher(key).find() || misspelt.equals(Layout.GROUP)) && shared) {
            meant = Layout.GROUP;
        } else if (links
                || (naming > 0 && misspelt.equals(Layout.NEEDS))
                || (NEEDS.matcher(key).find() && (naming > 0 || !ticks))) {
            meant = Layout.NEEDS;
        } else if (numbers && !ticks && (misspelt.equals(CopiesColumn.HEADING) || key.contains(CopiesColumn.HEADING))) {
            meant = CopiesColumn.HEADING;
        }
        if (meant.isEmpty()) return;
        String meaning = switch (meant) {
            case Layout.MUST -> "each item that it marks must be chosen";
            case Layout.GROUP -> "at most one item with the same entry may be chosen";
            case Layout.NEEDS -> "each item needs those that it names";
            default -> "it says how many of each item may be chosen";
        };
        throw refusal(column, "this looks like a rule; if " + meaning + ", give " + layout.renaming(column, meant));
    }

    private void doubtSpread(Column column, String key) throws BadInputException {
        if (mentions(key, layout.value)) return;
        PointHeading point = PointHeading.of(column.heading());
        boolean numeric = layout.hasQuantities(column);
        boolean worded = SPREADS.matcher(key).find()
                || (numeric
                        && (column.heading().sd() || VAGUE_SPREADS.matcher(key).find()));
        boolean ofAnother = ignored.stream()
                .anyMatch(other -> !other.equals(column)
                        && !other.heading().sd()
                        && mentions(key, other)
                        && layout.hasQuantities(other)
                        && !isSpreadWord(other));
        List<SizeReader> named = resources.stream()
                .filter(resource ->
                        mentions(key, resource.group().heading()) || mentions(Words.key(resource.name()), column))
                .toList();
        for (SizeReader resource : named.isEmpty() ? resources : named) {
            // To plan by "cpu max" alone is safe, and has its note.
            if (resource.hasOwnSpreads() || isHighEnd(resource)) continue;
            String stem = resource.group().heading().stem();
            boolean ofValue = column.heading().stem().isEmpty()
                    && column.index() == layout.value.index() + 1
                    && column.index() < resource.mean().index();
            boolean doubtful;
            if (!named.isEmpty()) {
                doubtful = worded
                        || (numeric
                                && (point != null
                                        || Spelling.nearest(key, List.of(stem + " sd")) != null
                                        || lies(column, resource, 0, 1)
                                        || (lies(column, resource, 1, WIDEST_RANGE) && !isMultiple(column, resource))));
            } else if (point != null) {
                doubtful = numeric
                        && !ofAnother
                        && ((point.isBare() && !followsAnother(column))
                                || lies(column, resource, 1 / WIDEST_RANGE, 1)
                                || lies(column, resource, 1, WIDEST_RANGE));
            } else {
                doubtful = (worded && !ofAnother && !ofValue) || (numeric && flanks(column, resource));
            }
            if (!doubtful && !(numeric && rises(column, resource))) continue;
            if (VARIANCES.matcher(key).find()) {
                throw refusal(
                        column,
                        "this seems to say how a size varies; put the square roots of variances in a column "
                                + Quoting.quoted(stem + " sd"));
            }
            throw refusal(
                    column,
                    "this seems to say how a size varies; if it holds the "
                            + (point == null ? "sds" : point.word() + " figures") + " of "
                            + Quoting.quoted(resource.name()) + ", give "
                            + layout.renaming(column, stem + ' ' + (point == null ? "sd" : point.word())));
        }
    }

    private static boolean isHighEnd(SizeReader resource) {
        PointHeading point = PointHeading.of(resource.group().heading());
        return point != null
                && (point.figure() == null || point.figure() == Figure.HIGH || point.figure() == Figure.P90);
    }

    /** Returns whether a size is the low end of a range: the next two columns, which are no periods, rise from it in every row. */
    private boolean rises(Column middle, SizeReader resource) {
        if (items.size() < FEWEST_TELLING
                || middle.index() != resource.mean().index() + 1
                || PERIOD.matcher(middle.heading().stem()).find()
                || !lies(middle, resource, 1, WIDEST_RANGE)) {
            return false;
        }
        return ignored.stream()
                .anyMatch(high -> high.index() == middle.index() + 1
                        && lies(high, resource, 1, WIDEST_RANGE * WIDEST_RANGE)
                        && items.values().stream()
                                .noneMatch(row ->
                                        figures.numberOrNaN(high.in(row)) < figures.numberOrNaN(middle.in(row))));
    }

    /** Returns whether a bare word such as "max" comes after the numbers of something that is not a resource. */
    private boolean followsAnother(Column column) {
        return Stream.concat(ignored.stream(), Stream.of(layout.value))
                .anyMatch(other -> other.index() < column.index()
                        && other.index() >= column.index() - 2
                        && layout.hasFigures(other)
                        && !isSpreadWord(other));
    }

    private static boolean isSpreadWord(Column column) {
        return PointHeading.of(column.heading()) != null
                || SPREADS.matcher(column.heading().stem()).find();
    }

    private static boolean mentions(String key, Column column) {
        return mentions(key, column.heading());
    }

    static boolean mentions(String key, Heading heading) {
        return !heading.stem().isEmpty() && spaced(key).contains(spaced(heading.stem()));
    }

    private static String spaced(String text) {
        return GAPS.matcher(' ' + text + ' ').replaceAll(" ");
    }

    /** Whatever their headings, two columns beside a size that enclose it in every row are its range. */
    private boolean flanks(Column low, SizeReader resource) {
        Predicate<Column> beside =
                column -> Math.abs(column.index() - resource.mean().index()) <= 2;
        return items.size() >= FEWEST_TELLING
                && beside.test(low)
                && lies(low, resource, 1 / WIDEST_RANGE, 1)
                && ignored.stream().filter(beside).anyMatch(high -> lies(high, resource, 1, WIDEST_RANGE));
    }

    /** Returns whether a column is about the same multiple of a size in every row, as a price with tax is. */
    private boolean isMultiple(Column column, SizeReader resource) {
        DoubleSummaryStatistics ratios = items.values().stream()
                .mapToDouble(row -> figures.numberOrNaN(column.in(row))
                        / figures.numberOrNaN(resource.mean().in(row)))
                .filter(ratio -> ratio > 0)
                .summaryStatistics();
        return ratios.getMax() < ROUNDING * ratios.getMin();
    }

    /** Returns whether every number of a column lies between two multiples of a resource's size, and some differ from it. */
    private boolean lies(Column column, SizeReader resource, double from, double to) {
        boolean differs = false;
        for (Row row : items.values()) {
            double number = figures.numberOrNaN(column.in(row));
            double size = figures.numberOrNaN(resource.mean().in(row));
            if (column.in(row).isBlank() || Double.isNaN(number)) continue;
            if (number < from * size || number > to * size) return false;
            differs |= number != size;
        }
        return differs;
    }
}
