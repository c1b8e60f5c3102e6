package org.chancepack.formats.internal.json;

import java.util.ArrayList;
import java.util.List;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.InputFile;
import org.chancepack.solver.internal.problem.ProblemLimits;

/** A pass over a problem file for the names of its items alone, by which a table of scenarios is read. */
final class ItemNames {
    private ItemNames() {}

    /** Returns the names. Other faults than those in their way are left for the reader of the problem to find. */
    static List<String> in(InputFile file) throws BadInputException {
        List<String> names = new ArrayList<>();
        try (JsonCursor json = new JsonCursor(file)) {
            json.advance();
            json.enterObject("the problem");
            if (!find("items", json)) return names;
            json.enterList("\"items\"");
            while (names.size() <= ProblemLimits.ITEMS && json.nextElement()) {
                json.enterObject("an item");
                while (find("name", json)) names.add(json.text("a name"));
            }
        }
        return names;
    }

    /** Moves to the value of a key, or to the object's end if the key does not come. */
    private static boolean find(String wanted, JsonCursor json) throws BadInputException {
        for (String key = json.nextKey(); key != null; key = json.nextKey()) {
            json.advance();
            if (key.equals(wanted)) return true;
            json.skipValue();
        }
        return false;
    }
}
