package org.chancepack.formats.internal.json;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Size;
import org.chancepack.solver.internal.family.Family;
import org.chancepack.solver.internal.family.GivenSize;

/** Reads the items of a problem file. */
final class ItemReader {
    private static final List<String> KEYS = List.of("name", "value", "sizes");
    private static final List<String> SIZE_KEYS = List.of("shape", "trials", "mean", "sd", "variance");
    private static final Size NONE = Size.mean(0);

    private final Problem.Builder builder;
    private final ResourceReader resources;
    private final Overrides overrides;
    private final Map<String, String> names = new LinkedHashMap<>();

    ItemReader(Problem.Builder builder, ResourceReader resources, Overrides overrides) {
        this.builder = builder;
        this.resources = resources;
        this.overrides = overrides;
    }

    /** Returns each name read so far, mapped to itself so that all the rules can share one copy. */
    Map<String, String> names() {
        return names;
    }

    void read(JsonCursor json) throws BadInputException {
        JsonCursor.Members members = json.members("an item", KEYS);
        String name = "";
        Number value = 0.0;
        Size[] sizes = new Size[resources.count()];
        while (members.next()) {
            switch (members.key()) {
                case "name" -> name = json.text("a name");
                case "value" -> value = json.exactNumber("a value");
                default -> readSizes(json, sizes, name);
            }
        }
        members.require("name");
        if (!members.has("value")) throw members.faultAtStart("item " + Quoting.quoted(name) + " has no \"value\"");
        for (int r = 0; r < sizes.length; r++) {
            if (sizes[r] == null) sizes[r] = NONE;
        }
        try {
            if (value instanceof BigDecimal decimal) builder.item(name, decimal, sizes);
            else builder.item(name, value.doubleValue(), sizes);
        } catch (IllegalArgumentException e) {
            throw json.refused(members.start(), e);
        }
        names.put(name, name);
    }

    /** The item's name is empty if it comes after the sizes. */
    private void readSizes(JsonCursor json, Size[] sizes, String item) throws BadInputException {
        json.enterObject("\"sizes\"");
        for (String resource = json.nextKey(); resource != null; resource = json.nextKey()) {
            int r = resources.indexOf(resource, json);
            if (sizes[r] != null) throw json.repeatedKey(resource);
            json.advance();
            try {
                sizes[r] = json.atObject() ? parameters(json, resource, r) : mean(json, resources.family(r));
            } catch (IllegalArgumentException e) {
                String owner = item.isEmpty() ? "" : "item " + Quoting.quoted(item) + " ";
                throw json.fault(owner + "in resource " + Quoting.quoted(resource) + ": " + e.getMessage());
            }
        }
    }

    private static Size mean(JsonCursor json, Family family) throws BadInputException {
        if (family.isRandom()) return Size.mean(json.number("a size"));
        Number size = json.exactNumber("a size");
        return size instanceof BigDecimal decimal ? Size.mean(decimal) : Size.mean(size.doubleValue());
    }

    private Size parameters(JsonCursor json, String resource, int r) throws BadInputException {
        JsonCursor.Members members = json.members("a size", SIZE_KEYS);
        int count = 0;
        long trials = 0;
        double amount = 0;
        double spread = 0;
        for (; members.next(); count++) {
            switch (members.key()) {
                case "trials" -> trials = json.wholeNumber("trials");
                case "shape", "mean" -> amount = json.number(members.key());
                default -> spread = json.number(members.key());
            }
        }
        Family written = resources.written(r);
        if (count == 1 && members.has("trials")) {
            return overrides.size(resource, written, Size.trials(trials), GivenSize.Form.TRIALS, (double) trials);
        }
        if (count == 1 && members.has("shape")) {
            return overrides.size(resource, written, Size.shape(amount), GivenSize.Form.SHAPE, amount);
        }
        if (count == 2 && members.has("mean") && (members.has("sd") || members.has("variance"))) {
            Size size = members.has("sd") ? Size.meanAndSd(amount, spread) : Size.meanAndVariance(amount, spread);
            return overrides.size(resource, written, size, GivenSize.Form.MEAN_AND_VARIANCE, amount);
        }
        throw members.faultAtStart("a size is a bare number for its mean, or else {\"shape\"}, {\"trials\"},"
                + " {\"mean\", \"sd\"} or {\"mean\", \"variance\"}");
    }
}
