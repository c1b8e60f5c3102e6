package org.chancepack.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.chancepack.solver.internal.model.LinearRule;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Require;
import org.jspecify.annotations.Nullable;

/** Writes a problem's rules as linear rows. */
final class RuleRows {
    /** A row for each pair of linked items relaxes best. Past this many rows, a rule's pairs are summed into one. */
    private static final int MOST_ROWS = 2_000;

    private final Map<String, Integer> itemIndex;
    private final List<LinearRule> rows = new ArrayList<>();
    private int spareRows;

    private RuleRows(Map<String, Integer> itemIndex, int rules) {
        this.itemIndex = itemIndex;
        spareRows = MOST_ROWS - rules;
    }

    /** Returns the rows of each rule, in the order of the rules. */
    static List<List<LinearRule>> of(List<Rule> rules, Map<String, Integer> itemIndex) {
        RuleRows writer = new RuleRows(itemIndex, rules.size());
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
            count(items, items.length, items.length);
        } else if (rule instanceof Rule.Exclude) {
            count(items, 0, 0);
        } else if (rule instanceof Rule.Count count) {
            count(items, count.min(), count.max());
        } else if (rule instanceof Rule.Linear linear) {
            weigh(items, linear);
        } else if (rule instanceof Rule.Together) {
            link(items, BigDecimal.ZERO);
        } else if (rule instanceof Rule.Requires) {
            link(items, null);
        } else {
            throw new AssertionError("no rows are written for " + rule);
        }
    }

    private void count(int[] items, int min, int max) {
        double[] ones = new double[items.length];
        Arrays.fill(ones, 1);
        rows.add(new LinearRule(items, new DecimalVector(ones), BigDecimal.valueOf(min), BigDecimal.valueOf(max)));
    }

    private void weigh(int[] items, Rule.Linear rule) {
        DecimalVector weights = DecimalVector.of(rule.weights().values().toArray(new BigDecimal[0]));
        Require.finiteTotal("the weights of a linear rule", weights.magnitude());
        rows.add(new LinearRule(items, weights, rule.min(), rule.max()));
    }

    /** Requires min ≤ first item - other item ≤ 0 for each of the others. */
    private void link(int[] items, @Nullable BigDecimal min) {
        int others = items.length - 1;
        if (others < 1) return;
        if (others - 1 <= spareRows) {
            spareRows -= others - 1;
            DecimalVector difference = new DecimalVector(new double[] {1, -1});
            for (int e = 1; e <= others; e++) {
                rows.add(new LinearRule(new int[] {items[0], items[e]}, difference, min, BigDecimal.ZERO));
            }
        } else {
            double[] weights = new double[items.length];
            Arrays.fill(weights, -1);
            weights[0] = others;
            rows.add(new LinearRule(items, new DecimalVector(weights), min, BigDecimal.ZERO));
        }
    }
}
