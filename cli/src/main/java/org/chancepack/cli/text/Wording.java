package org.chancepack.cli.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.chancepack.formats.internal.text.NumberText;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.solver.Conflict;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Resource;
import org.chancepack.solver.Rule;
import org.jspecify.annotations.Nullable;

/** Rules and capacities in plain words. The names in them are users' text, which the caller must make inert. */
public final class Wording {
    private static final int MOST_NAMED = 12;

    private Wording() {}

    /** Returns, for instance: "Search" needs "Data platform". */
    public static String rule(Rule rule) {
        if (rule instanceof Rule.Include include) return names(include.items()) + " must be chosen";
        if (rule instanceof Rule.Exclude exclude) return names(exclude.items()) + " must be left out";
        if (rule instanceof Rule.Together together) {
            return names(together.items()) + " are chosen together or not at all";
        }
        if (rule instanceof Rule.Requires requires) {
            return Quoting.quoted(requires.item()) + " needs " + names(requires.needs());
        }
        if (rule instanceof Rule.Count count) {
            BigDecimal min = count.min() == 0 ? null : BigDecimal.valueOf(count.min());
            BigDecimal max = count.max() == Integer.MAX_VALUE ? null : BigDecimal.valueOf(count.max());
            return range(min, max) + " of " + names(count.items()) + (min == null ? " may" : " must") + " be chosen";
        }
        Rule.Linear linear = (Rule.Linear) rule;
        List<String> terms = new ArrayList<>();
        linear.weights()
                .forEach((item, weight) -> terms.add(Quoting.quoted(item) + " (" + Numbers.plain(weight) + ")"));
        return "the weights of those chosen among " + list(terms) + " must add up to "
                + range(linear.min(), linear.max());
    }

    /** Returns a line for each rule and each capacity of a conflict. */
    public static List<String> conflict(Problem problem, Conflict conflict) {
        List<String> lines = new ArrayList<>();
        for (Rule rule : conflict.rules()) lines.add(rule(rule));
        List<Resource> resources = new ArrayList<>(conflict.resources());
        resources.sort(Comparator.comparing(resource -> resource.probability().isEmpty()));
        List<Resource> joint = resources.stream()
                .filter(resource -> resource.probability().isEmpty())
                .toList();
        for (Resource resource : resources) {
            String capacity = problem.knapsacks().isEmpty()
                    ? "its capacity of " + Numbers.exact(resource.capacity().orElseThrow())
                    : "its capacity in every knapsack";
            OptionalDouble own = resource.probability();
            lines.add(Quoting.quoted(resource.name()) + " must stay within " + capacity
                    + (own.isEmpty()
                            ? ""
                            : ", with a chance of " + Numbers.exactPercent(own.getAsDouble()) + " of its own"));
        }
        if (joint.stream().anyMatch(resource -> resource.distribution().family().isRandom())) {
            String together = joint.size() > 1
                    ? ", and " + (joint.size() < resources.size() ? "the last " + joint.size() : "these")
                            + " capacities must hold together"
                    : ",";
            lines.add(lines.remove(lines.size() - 1) + together + " with a chance of "
                    + Numbers.exactPercent(problem.probability()));
        }
        return lines;
    }

    /** Returns the sentence that says what a positive tolerance on values means. */
    public static String tolerance(double tolerance) {
        BigDecimal shown = Numbers.decimal(tolerance).round(new MathContext(2, RoundingMode.UP));
        return "Very many selections differ only in the last digits of their values. What is called proved here may be beaten by at most "
                + NumberText.exact(shown) + ". Round the values to compare them exactly.";
    }

    /** Returns the names in quotation marks, as a list with "and"; a long one is cut short. */
    static String names(List<String> names) {
        return list(names.stream().map(Quoting::quoted).toList());
    }

    private static String list(List<String> pieces) {
        int count = pieces.size();
        if (count <= 1) return count == 0 ? "no items" : pieces.get(0);
        int named = count <= MOST_NAMED ? count - 1 : MOST_NAMED - 1;
        String last = count <= MOST_NAMED ? pieces.get(named) : (count - named) + " more";
        return String.join(", ", pieces.subList(0, named)) + " and " + last;
    }

    private static String range(@Nullable BigDecimal min, @Nullable BigDecimal max) {
        if (min == null) return max == null ? "any number" : "at most " + Numbers.plain(max);
        if (max == null) return "at least " + Numbers.plain(min);
        return min.compareTo(max) == 0
                ? "exactly " + Numbers.plain(min)
                : "from " + Numbers.plain(min) + " to " + Numbers.plain(max);
    }
}
