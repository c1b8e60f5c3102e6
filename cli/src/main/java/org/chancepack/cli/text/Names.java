package org.chancepack.cli.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chancepack.solver.Selection;

/** Lists of the names of items. */
public final class Names {
    private Names() {}

    /** Returns the names that are not among the others, in their order. */
    public static List<String> without(List<String> names, List<String> others) {
        Set<String> unwanted = new HashSet<>(others);
        return names.stream().filter(name -> !unwanted.contains(name)).toList();
    }

    /** Returns names with their numbers, as in "bolt ×3". A single one has none. */
    public static List<String> counted(Map<String, Integer> numbers) {
        List<String> names = new ArrayList<>();
        for (Map.Entry<String, Integer> number : numbers.entrySet()) {
            names.add(number.getValue() == 1 ? number.getKey() : number.getKey() + " ×" + number.getValue());
        }
        return names;
    }

    /** Returns those of some items of which one selection has more than another, each with the difference. */
    public static List<String> beyond(List<String> items, Selection one, Selection other) {
        Map<String, Integer> more = new LinkedHashMap<>();
        for (String item : items) {
            int difference = one.copies().getOrDefault(item, 0) - other.copies().getOrDefault(item, 0);
            if (difference > 0) more.put(item, difference);
        }
        return counted(more);
    }

    /** Returns all that one selection has beyond another. */
    public static List<String> beyond(Selection one, Selection other) {
        return beyond(one.items(), one, other);
    }
}
