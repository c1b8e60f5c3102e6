package org.chancepack.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.chancepack.solver.internal.model.LinearRule;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Require;
import org.chancepack.solver.internal.problem.Copies;
import org.chancepack.solver.internal.problem.ProblemLimits;
import org.jspecify.annotations.Nullable;

/** Writes a problem's rules as linear rows. */
final class RuleRows {
    /**
     * A row for each pair of linked items relaxes best. Once the rules have this many rows beyond one each, a rule's pairs
     * are summed into one.
     */
    private static final int SPARE_ROWS = 5_000;

    private final Map<String, Integer> itemIndex;
    private final Copies copies;
    private final List<LinearRule> rows = new ArrayList<>();
    private int spareRows = SPARE_ROWS;
    private long furtherCopies;

    private RuleRows(Map<String, Integer> itemIndex, Copies copies) {
        this.copies = copies;
        this.itemIndex = itemIndex;
    }

    /** Returns the rows of each rule, in the order of the rules. */
    static List<List<LinearRule>> of(List<Rule> rules, Map<String, Integer> itemIndex, Copies copies) {
        RuleRows writer = new RuleRows(itemIndex, copies);
        List<List<LinearRule>> byRule = new ArrayList<>();
        for (Rule rule : rules) {
            writer.write(rule);
            byRule.add(List.copyOf(writer.rows));
            writer.rows.clear();
        }
        return byRule;
    }

    /** Returns the items that a rule names; for a requirement, the item that has needs comes first. */
    static List<String> itemsOf(Rule rule) {
        if (rule instanceof Rule.Include include) return include.items();
        if (rule instanceof Rule.Exclude exclude) return exclude.items();
        if (rule instanceof Rule.Together together) return together.items();
        if (rule instanceof Rule.Count count) return count.items();
        if (rule instanceof Rule.Linear linear) {
            return List.copyOf(linear.weights().keySet());
        }
        Rule.Requires requires = (Rule.Requires) rule;
        List<String> items = new ArrayList<>(requires.needs());
        items.remove(requires.item());
        items.add(0, requires.item());
        return items;
    }

    private void write(Rule rule) {
        List<String> names = itemsOf(rule);
        int[] items = new int[names.size()];
        for (int e = 0; e < items.length; e++) items[e] = Require.known("item", names.get(e), itemIndex);
        if (rule instanceof Rule.Include) {
            int all = 0;
            for (int item : items) all += copies.count(item);
            count(items, all, all);
        } else if (rule instanceof Rule.Exclude) {
            count(items, 0, 0);
        } else if (rule instanceof Rule.Count count) {
            count(items, count.min(), count.max());
        } else if (rule instanceof Rule.Linear linear) {
            weigh(items, linear);
        } else if (rule instanceof Rule.Together) {
            link(items, true);
        } else if (rule instanceof Rule.Requires) {
            link(items, false);
        } else {
            throw new AssertionError("no rows are written for " + rule);
        }
    }

    private void count(int[] items, int min, int max) {
        double[] ones = new double[items.length];
        Arrays.fill(ones, 1);
        rows.add(row(items, new DecimalVector(ones), BigDecimal.valueOf(min), BigDecimal.valueOf(max)));
    }

    private void weigh(int[] items, Rule.Linear rule) {
        DecimalVector weights = DecimalVector.of(rule.weights().values().toArray(new BigDecimal[0]));
        LinearRule row = row(items, weights, rule.min(), rule.max());
        Require.finiteTotal("the weights of a linear rule", row.weights().magnitude());
        rows.add(row);
    }

    /** Chooses the first item only with each of the others, and if the link is mutual, each of them only with it. */
    private void link(int[] items, boolean mutual) {
        int[] singles = new int[items.length];
        int count = 0;
        for (int item : items) {
            if (copies.count(item) == 1) singles[count++] = item;
        }
        // A mutual link may go through any of its items, and rows on single items can be summed.
        int hub = mutual && count > 0 ? singles[0] : items.length > 0 ? items[0] : -1;
        boolean summed = count > 0 && singles[0] == hub;
        if (summed) linkSingles(Arrays.copyOf(singles, count), mutual);
        for (int item : items) {
            if (item == hub || (summed && copies.count(item) == 1)) continue;
            onlyWith(hub, item);
            if (mutual) onlyWith(item, hub);
        }
    }

    private void linkSingles(int[] items, boolean mutual) {
        int others = items.length - 1;
        if (others < 1) return;
        BigDecimal min = mutual ? BigDecimal.ZERO : null;
        if (others - 1 <= spareRows) {
            spareRows -= others - 1;
            DecimalVector difference = new DecimalVector(new double[] {1, -1});
            for (int e = 1; e <= others; e++) {
                rows.add(row(new int[] {items[0], items[e]}, difference, min, BigDecimal.ZERO));
            }
        } else {
            double[] weights = new double[items.length];
            Arrays.fill(weights, -1);
            weights[0] = others;
            rows.add(row(items, new DecimalVector(weights), min, BigDecimal.ZERO));
        }
    }

    /** One copy of what is needed serves every copy of an item. */
    private void onlyWith(int item, int needed) {
        if (!rows.isEmpty() && --spareRows < 0) {
            throw new IllegalArgumentException("the rules link too many items that have copies: they make over "
                    + SPARE_ROWS + " conditions beyond one each");
        }
        DecimalVector weights = new DecimalVector(new double[] {1, -copies.count(item)});
        rows.add(row(new int[] {item, needed}, weights, null, BigDecimal.ZERO));
    }

    private LinearRule row(int[] items, DecimalVector weights, @Nullable BigDecimal min, @Nullable BigDecimal max) {
        for (int item : items) furtherCopies += copies.count(item) - 1;
        if (furtherCopies > ProblemLimits.COPIES_IN_RULES) {
            throw new IllegalArgumentException("the rules may name at most " + ProblemLimits.COPIES_IN_RULES
                    + " copies in all, beyond the first of each item");
        }
        return copies.rule(items, weights, min, max);
    }
}
