package org.chancepack.formats.internal.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** One of the numbers by which people describe an uncertain size. Points of one kind stand in rising order. */
public enum Figure {
    MEAN,
    SD,
    LOW,
    LIKELY,
    HIGH,
    P10,
    P50,
    P90;

    /** Returns the key in a problem file, which is also the word in a table's heading. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the figure of a {@link #key()}. */
    public static Figure of(String key) {
        return valueOf(key.toUpperCase(Locale.ROOT));
    }

    /** Returns, for instance: {"low", "high"} */
    public static String asObject(Collection<Figure> figures) {
        List<String> keys = new ArrayList<>();
        for (Figure figure : figures) keys.add('"' + figure.key() + '"');
        return "{" + String.join(", ", keys) + "}";
    }
}
