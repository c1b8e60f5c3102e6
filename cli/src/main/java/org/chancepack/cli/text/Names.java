package org.chancepack.cli.text;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Lists of the names of items. */
public final class Names {
    private Names() {}

    /** Returns the names that are not among the others, in their order. */
    public static List<String> without(List<String> names, List<String> others) {
        Set<String> unwanted = new HashSet<>(others);
        return names.stream().filter(name -> !unwanted.contains(name)).toList();
    }
}
