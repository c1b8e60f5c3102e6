package org.chancepack.formats.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Item;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Rule;
import org.chancepack.solver.Size;

/** A random table whose meaning is known, since its problem is built beside it. Sizes of money are in thousands. */
final class KnownTable {
    private static final List<String> NAMES = List.of(
            "Data platform",
            "Fraud scoring",
            "Churn model",
            "Mobile app",
            "Billing rewrite",
            "Audit fixes",
            "Second region",
            "Search",
            "Partner API",
            "Office move",
            "Café fit-out",
            "Roof",
            "Boiler",
            "Training");

    /** The figures that each size of a resource has. */
    enum Form {
        FIXED,
        NORMAL,
        PERT,
        PERCENTILES
    }

    /** Each row of figures is an item's, from the lowest to the highest, or its mean and its sd. */
    record Resource(String name, Form form, int capacity, List<List<Integer>> figures) {}

    final List<String> names = new ArrayList<>(NAMES);
    final List<Integer> values = new ArrayList<>();
    final List<Resource> resources = new ArrayList<>();

    /** By item, and empty where it has none. */
    final List<String> needs = new ArrayList<>();

    final List<String> groups = new ArrayList<>();
    final int must;

    /** Of the first so many items, two must be chosen; or 0. */
    final int northern;

    KnownTable(Random random) {
        Collections.shuffle(names, random);
        names.subList(5 + random.nextInt(names.size() - 5), names.size()).clear();
        for (int j = 0; j < names.size(); j++) {
            values.add(j == 0 && random.nextBoolean() ? -120 : 101 + random.nextInt(1400));
            needs.add(j == 2 || (j > 2 && random.nextInt(4) == 0) ? names.get(random.nextInt(j)) : "");
            groups.add(j == 3 || j == 4 ? "billing" : "");
        }
        must = random.nextInt(names.size());
        northern = random.nextInt(4) == 0 ? 3 : 0;
        resources.add(resource("cost", Form.values()[random.nextInt(Form.values().length)], 2400, 900, random));
        if (random.nextBoolean()) {
            resources.add(resource("weeks", random.nextBoolean() ? Form.NORMAL : Form.FIXED, 130, 40, random));
        }
        if (random.nextBoolean()) resources.add(resource("racks", Form.FIXED, 12, 6, random));
    }

    private Resource resource(String name, Form form, int capacity, int most, Random random) {
        List<List<Integer>> figures = new ArrayList<>();
        for (int j = 0; j < names.size(); j++) {
            int size = most / 5 + random.nextInt(most);
            int less = 1 + random.nextInt(1 + size / 3);
            figures.add(
                    switch (form) {
                        case FIXED -> List.of(j == 1 && random.nextInt(4) == 0 ? -size : size);
                        case NORMAL -> List.of(size, less);
                        case PERT -> List.of(size - less, size, size + 2 * less);
                        case PERCENTILES -> List.of(size, size + less);
                    });
        }
        return new Resource(name, form, capacity, figures);
    }

    Problem problem() {
        Problem.Builder builder = Problem.builder().probability(0.9);
        for (Resource resource : resources) {
            builder.resource(
                    resource.name,
                    resource.capacity,
                    resource.form == Form.FIXED
                            ? Distribution.fixed()
                            : resource.form == Form.NORMAL ? Distribution.normal() : Distribution.estimates());
        }
        for (int j = 0; j < names.size(); j++) {
            List<Size> sizes = new ArrayList<>();
            for (Resource resource : resources) {
                List<Integer> own = resource.figures.get(j);
                sizes.add(
                        switch (resource.form) {
                            case FIXED -> Size.mean(own.get(0));
                            case NORMAL -> Size.meanAndSd(own.get(0), own.get(1));
                            case PERT -> Size.pert(own.get(0), own.get(1), own.get(2));
                            case PERCENTILES -> Size.percentiles(own.get(0), own.get(1));
                        });
            }
            builder.item(names.get(j), values.get(j), sizes.toArray(new Size[0]));
            if (!needs.get(j).isEmpty()) builder.rule(Rule.requires(names.get(j), needs.get(j)));
        }
        if (northern > 0) builder.rule(new Rule.Count(names.subList(0, northern), 2, Integer.MAX_VALUE));
        return builder.rule(Rule.include(names.get(must)))
                .rule(Rule.count(0, 1, names.get(3), names.get(4)))
                .build();
    }

    /** Returns all that decides the answer, in no order of resources or rules. Equal facts are a stricter test than equal optima. */
    static Set<String> facts(Problem problem) {
        Set<String> facts = new TreeSet<>();
        for (Item item : problem.items()) facts.add(item.name() + " is worth " + item.value() + " x" + item.copies());
        for (int r = 0; r < problem.resources().size(); r++) {
            StringBuilder sizes = new StringBuilder(problem.resources().get(r).capacity() + " "
                    + problem.resources().get(r).distribution());
            for (Item item : problem.items()) sizes.append(" " + item.mean(r) + "/" + item.variance(r));
            facts.add(sizes.toString());
        }
        problem.rules().forEach(rule -> facts.add(rule.toString()));
        return facts;
    }
}
