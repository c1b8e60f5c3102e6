package org.chancepack.solver.internal.heuristics;

import java.util.ArrayList;
import java.util.List;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.LinearRule;
import org.chancepack.solver.internal.numeric.Margins;

/** The sum of each rule over a changing selection, and by how much the rules are broken. It only steers. */
final class RuleActivities {
    private final List<LinearRule> rules = new ArrayList<>();
    private final double[] sums;

    /** The entries of item j run from start[j] to start[j + 1]. */
    private final int[] start;

    private final int[] ruleOf;
    private final double[] weightOf;
    private double violation;

    /** Starts from the empty selection. */
    RuleActivities(Instance instance) {
        start = new int[instance.items() + 1];
        for (LinearRule rule : instance.rules()) {
            if (rule.isImplied()) continue;
            rules.add(rule);
            for (int item : rule.items()) start[item + 1]++;
        }
        for (int j = 0; j < instance.items(); j++) start[j + 1] += start[j];
        ruleOf = new int[start[instance.items()]];
        weightOf = new double[ruleOf.length];
        sums = new double[rules.size()];
        int[] next = start.clone();
        for (int i = 0; i < sums.length; i++) {
            LinearRule rule = rules.get(i);
            for (int e = 0; e < rule.items().length; e++) {
                int at = next[rule.items()[e]]++;
                ruleOf[at] = i;
                weightOf[at] = rule.weights().get(e);
            }
            violation += violation(i, 0);
        }
    }

    /** A broken rule counts 1, and more by the mean weights that it lacks. */
    private double violation(int index, double sum) {
        LinearRule rule = rules.get(index);
        double typical = rule.weights().magnitude() / rule.items().length;
        double excess = Math.max(rule.lower() - sum, sum - rule.upper()) / typical;
        return excess > Margins.PLAIN_SUM ? 1 + Math.min(excess, rule.items().length) : 0;
    }

    /** Returns by how much the rules are broken: under ½ if none is. */
    double violation() {
        return violation;
    }

    /** Returns by how much choosing an item, for 1, or dropping it, for -1, would add to the violation. */
    double change(int item, int sign) {
        double change = 0;
        for (int e = start[item]; e < start[item + 1]; e++) {
            change +=
                    violation(ruleOf[e], sums[ruleOf[e]] + sign * weightOf[e]) - violation(ruleOf[e], sums[ruleOf[e]]);
        }
        return change;
    }

    void move(int item, int sign) {
        violation += change(item, sign);
        for (int e = start[item]; e < start[item + 1]; e++) sums[ruleOf[e]] += sign * weightOf[e];
    }
}
