package org.chancepack.solver.internal.presolve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.LinearRule;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Order;

/**
 * Extends each rule of the form "at most one of these" by the items that conflict with all of its own, and drops the rules
 * that it then contains (Achterberg et al. 2020). The same selections obey the result, whose relaxation is smaller and tighter.
 */
public final class CliqueMerging {
    /** Merging ends after this many looks at an entry of a rule, and leaves the other rules as they are. */
    private static final long MOST_WORK = 30_000_000;

    private final List<LinearRule> rules;
    private final DecimalVector values;

    /** By item: the rules of that form which name it. */
    private final int[][] rulesOf;

    /** By item: the number of the last search for neighbours that met it. */
    private final int[] met;

    private int searches;

    /** By rule: how many of its items are in the clique that is being built. */
    private final int[] inClique;

    private final boolean[] contained;
    private long work;

    private CliqueMerging(Instance instance) {
        rules = instance.rules();
        values = instance.objective().coefficients();
        met = new int[instance.items()];
        inClique = new int[rules.size()];
        contained = new boolean[rules.size()];
        int[] counts = new int[met.length];
        for (LinearRule rule : rules) {
            if (!rule.isAtMostOne()) continue;
            for (int item : rule.items()) counts[item]++;
        }
        rulesOf = new int[met.length][];
        for (int item = 0; item < met.length; item++) rulesOf[item] = new int[counts[item]];
        for (int r = 0; r < rules.size(); r++) {
            if (!rules.get(r).isAtMostOne()) continue;
            for (int item : rules.get(r).items()) rulesOf[item][--counts[item]] = r;
        }
    }

    /** Returns an instance with the same selections, and its conflicts merged. */
    public static Instance apply(Instance instance) {
        return instance.rules().size() < 3 ? instance : instance.withRules(new CliqueMerging(instance).merged());
    }

    private List<LinearRule> merged() {
        double[] negatedSizes = new double[rules.size()];
        for (int r = 0; r < negatedSizes.length; r++) {
            negatedSizes[r] = -rules.get(r).items().length;
        }
        LinearRule[] kept = new LinearRule[rules.size()];
        for (int r : Order.ascending(negatedSizes)) {
            if (!contained[r]) {
                kept[r] = work < MOST_WORK && rules.get(r).isAtMostOne() ? extended(rules.get(r)) : rules.get(r);
            }
        }
        List<LinearRule> merged = new ArrayList<>();
        for (LinearRule rule : kept) {
            if (rule != null) merged.add(rule);
        }
        return merged;
    }

    private LinearRule extended(LinearRule rule) {
        int size = rule.items().length;
        int[] clique = rule.items();
        int[] candidates = neighbours(clique[0]);
        for (int member : clique) met[member] = 0;
        candidates = justMet(candidates);
        for (int k = 1; k < size && candidates.length > 0; k++) {
            if (work >= MOST_WORK) return rule;
            candidates = besides(clique[k], candidates);
        }
        clique = Arrays.copyOf(clique, size + candidates.length);
        while (candidates.length > 0 && work < MOST_WORK) {
            int best = candidates[0];
            for (int item : candidates) {
                if (values.get(item) > values.get(best)) best = item;
            }
            clique[size++] = best;
            candidates = besides(best, candidates);
        }
        clique = Arrays.copyOf(clique, size);
        markContained(clique);
        if (size == rule.items().length) return rule;
        double[] ones = new double[size];
        Arrays.fill(ones, 1);
        return new LinearRule(clique, new DecimalVector(ones), null, BigDecimal.ONE);
    }

    /** Returns the items that conflict with one, and marks them as met. */
    private int[] neighbours(int item) {
        int entries = 0;
        for (int r : rulesOf[item]) entries += rules.get(r).items().length;
        work += entries;
        int[] found = new int[entries];
        int count = 0;
        searches++;
        for (int r : rulesOf[item]) {
            for (int other : rules.get(r).items()) {
                if (other == item || met[other] == searches) continue;
                met[other] = searches;
                found[count++] = other;
            }
        }
        return Arrays.copyOf(found, count);
    }

    /** Returns those of the candidates that conflict with an item. */
    private int[] besides(int item, int[] candidates) {
        neighbours(item);
        return justMet(candidates);
    }

    private int[] justMet(int[] candidates) {
        int[] kept = new int[candidates.length];
        int count = 0;
        for (int other : candidates) {
            if (met[other] == searches) kept[count++] = other;
        }
        return Arrays.copyOf(kept, count);
    }

    private void markContained(int[] clique) {
        for (int item : clique) {
            for (int r : rulesOf[item]) {
                contained[r] |= ++inClique[r] == rules.get(r).items().length;
            }
        }
        for (int item : clique) {
            for (int r : rulesOf[item]) inClique[r] = 0;
            work += rulesOf[item].length;
        }
    }
}
