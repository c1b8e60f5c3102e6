package org.chancepack.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chancepack.cli.solving.OwnPlan;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Input;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.formats.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Reads the items that an option names. A name may itself hold commas and equals signs, so the longest run of pieces
 * that names an item is taken.
 */
final class ItemNames {
    /** The end of a text that says how many copies it stands for. */
    private static final Pattern TIMES = Pattern.compile("(?s)(.*)[*×]\\s*(\\d{1,9})\\s*");

    private record Entry(String item, int number, String knapsack) {}

    private final Input input;
    private final Set<String> items = new LinkedHashSet<>();
    private final Map<String, Integer> copies = new HashMap<>();
    private final Set<String> knapsacks = new LinkedHashSet<>();

    /** No item with its knapsack spans more pieces between commas than this. */
    private final int mostPieces;

    ItemNames(Input input) {
        this.input = input;
        input.problem().items().forEach(item -> items.add(item.name()));
        input.problem().knapsacks().forEach(knapsack -> knapsacks.add(knapsack.name()));
        input.problem().items().forEach(item -> copies.put(item.name(), item.copies()));
        mostPieces = 1 + mostCommas(items) + mostCommas(knapsacks);
    }

    private static int mostCommas(Set<String> names) {
        return names.stream()
                .mapToInt(name -> (int) name.chars().filter(c -> c == ',').count())
                .max()
                .orElse(0);
    }

    /** Returns the items of an option's values, in their order. */
    List<String> items(String option, List<String> values) throws BadInputException {
        List<Entry> entries = read(option, values, false);
        for (Entry entry : entries) {
            if (entry.number == 0) {
                throw fault(option, Quoting.quoted(entry.item) + " is asked for 0 times; give just its name");
            }
        }
        return entries.stream().map(Entry::item).distinct().toList();
    }

    /** Returns the plan of --items. With several knapsacks, all items have one or none has. */
    OwnPlan plan(List<String> values) throws BadInputException {
        Map<String, Map<String, Integer>> contents = new LinkedHashMap<>();
        for (Entry entry : read("--items", values, !knapsacks.isEmpty())) {
            if (entry.number == 0) continue;
            contents.computeIfAbsent(entry.knapsack, absent -> new LinkedHashMap<>())
                    .merge(entry.item, entry.number, Integer::sum);
        }
        Map<String, Integer> unplaced = contents.get(OwnPlan.ANYWHERE);
        if (knapsacks.size() > 1 && unplaced != null && contents.size() > 1) {
            throw fault(
                    "--items",
                    Quoting.quoted(unplaced.keySet().iterator().next())
                            + " has no knapsack; give one for every item, or for none");
        }
        return new OwnPlan(contents);
    }

    private List<Entry> read(String option, List<String> values, boolean placed) throws BadInputException {
        List<Entry> entries = new ArrayList<>();
        for (String value : values) {
            List<String> pieces = Arrays.asList(value.split(",", -1));
            int start = 0;
            while (start < pieces.size()) start += take(option, pieces.subList(start, pieces.size()), placed, entries);
        }
        Map<String, Integer> taken = new HashMap<>();
        for (Entry entry : entries) {
            int most = copies.getOrDefault(entry.item, 1);
            if (taken.merge(entry.item, entry.number, Integer::sum) <= most) continue;
            throw fault(
                    option,
                    Quoting.quoted(entry.item)
                            + (most == 1 && entry.number == 1
                                    ? " is named twice"
                                    : " is taken more often than the " + most + " that there "
                                            + (most == 1 ? "is" : "are")));
        }
        return entries;
    }

    /** Adds the item that the pieces begin with to a plan, and returns how many pieces it took. */
    private int take(String option, List<String> pieces, boolean placed, List<Entry> entries) throws BadInputException {
        for (int count = Math.min(pieces.size(), mostPieces); count > 0; count--) {
            Entry entry = entry(String.join(",", pieces.subList(0, count)), placed);
            if (entry == null) continue;
            entries.add(entry);
            return count;
        }
        if (pieces.get(0).isBlank()) return 1;
        throw fault(option, unknown(pieces.get(0), placed));
    }

    private @Nullable Entry entry(String text, boolean placed) {
        Entry entry = counted(text, OwnPlan.ANYWHERE);
        for (int at = text.indexOf('='); entry == null && placed && at >= 0; at = text.indexOf('=', at + 1)) {
            String knapsack = among(knapsacks, text.substring(at + 1));
            if (knapsack != null) entry = counted(text.substring(0, at), knapsack);
        }
        return entry;
    }

    private @Nullable Entry counted(String text, String knapsack) {
        String whole = among(items, text);
        if (whole != null) return new Entry(whole, 1, knapsack);
        Matcher times = TIMES.matcher(text);
        String item = times.matches() ? among(items, times.group(1)) : null;
        return item == null ? null : new Entry(item, Integer.parseInt(times.group(2)), knapsack);
    }

    /** A name may come with spaces around it, and in the quotation marks that the output gives it. */
    private static @Nullable String among(Set<String> names, String text) {
        String bare = text.strip();
        boolean quoted = bare.length() > 1 && bare.startsWith("\"") && bare.endsWith("\"");
        for (String name : List.of(text, bare, quoted ? bare.substring(1, bare.length() - 1) : bare)) {
            if (names.contains(name)) return name;
        }
        return null;
    }

    private String unknown(String piece, boolean placed) {
        int at = placed ? piece.lastIndexOf('=') : -1;
        String item = at < 0 ? piece : piece.substring(0, at);
        if (counted(item, OwnPlan.ANYWHERE) == null) return Spelling.unknown("item", item.strip(), items);
        return Spelling.unknown("knapsack", piece.substring(at + 1).strip(), knapsacks);
    }

    private BadInputException fault(String option, String cause) {
        return new BadInputException(input.file(), "in " + option + ", " + cause);
    }
}
