package org.chancepack.cli;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
    /** The knapsack of an item for which none is given. No knapsack has a blank name. */
    static final String ANYWHERE = "";

    private final Input input;
    private final Set<String> items = new LinkedHashSet<>();
    private final Set<String> knapsacks = new LinkedHashSet<>();

    /** No item with its knapsack spans more pieces between commas than this. */
    private final int mostPieces;

    ItemNames(Input input) {
        this.input = input;
        input.problem().items().forEach(item -> items.add(item.name()));
        input.problem().knapsacks().forEach(knapsack -> knapsacks.add(knapsack.name()));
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
        return List.copyOf(read(option, values, false).keySet());
    }

    /** Returns each item of --items with its knapsack. With several knapsacks, all have one or none has. */
    Map<String, String> plan(List<String> values) throws BadInputException {
        Map<String, String> plan = read("--items", values, !knapsacks.isEmpty());
        List<String> unplaced = plan.keySet().stream()
                .filter(item -> ANYWHERE.equals(plan.get(item)))
                .toList();
        if (knapsacks.size() > 1 && !unplaced.isEmpty() && unplaced.size() < plan.size()) {
            throw fault(
                    "--items",
                    Quoting.quoted(unplaced.get(0)) + " has no knapsack; give one for every item, or for none");
        }
        return plan;
    }

    private Map<String, String> read(String option, List<String> values, boolean placed) throws BadInputException {
        Map<String, String> plan = new LinkedHashMap<>();
        for (String value : values) {
            List<String> pieces = Arrays.asList(value.split(",", -1));
            int start = 0;
            while (start < pieces.size()) start += take(option, pieces.subList(start, pieces.size()), placed, plan);
        }
        return plan;
    }

    /** Adds the item that the pieces begin with to a plan, and returns how many pieces it took. */
    private int take(String option, List<String> pieces, boolean placed, Map<String, String> plan)
            throws BadInputException {
        for (int count = Math.min(pieces.size(), mostPieces); count > 0; count--) {
            Map.Entry<String, String> entry = entry(String.join(",", pieces.subList(0, count)), placed);
            if (entry == null) continue;
            if (plan.put(entry.getKey(), entry.getValue()) == null) return count;
            throw fault(option, Quoting.quoted(entry.getKey()) + " is named twice");
        }
        if (pieces.get(0).isBlank()) return 1;
        throw fault(option, unknown(pieces.get(0), placed));
    }

    private Map.@Nullable Entry<String, String> entry(String text, boolean placed) {
        String whole = among(items, text);
        if (whole != null) return Map.entry(whole, ANYWHERE);
        for (int at = text.indexOf('='); placed && at >= 0; at = text.indexOf('=', at + 1)) {
            String item = among(items, text.substring(0, at));
            String knapsack = among(knapsacks, text.substring(at + 1));
            if (item != null && knapsack != null) return Map.entry(item, knapsack);
        }
        return null;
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
        if (among(items, item) == null) return Spelling.unknown("item", item.strip(), items);
        return Spelling.unknown("knapsack", piece.substring(at + 1).strip(), knapsacks);
    }

    private BadInputException fault(String option, String cause) {
        return new BadInputException(input.file(), "in " + option + ", " + cause);
    }
}
