package org.chancepack.solver.internal.model;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The order in which one item dominates another: it is worth no less, is no bulkier in any resource, and has the same
 * weight in every rule. Of two identical items the earlier dominates.
 *
 * <p>Exchanging a chosen item for one that dominates it keeps a selection feasible and loses no value. So some optimum
 * holds, with each of its items, all that dominate it, and the search looks for no other.
 */
public final class Dominance {
    private final Instance instance;

    /** Items have the same class if they have the same weight in every rule. Class 0 is in no rule. */
    private final int[] ruleClass;

    /** Prepares the order of an instance's items. */
    public Dominance(Instance instance) {
        this.instance = instance;
        ruleClass = new int[instance.items()];
        int classes = 1;
        for (LinearRule rule : instance.rules()) {
            if (rule.implied) continue;
            Map<Split, Integer> splits = new HashMap<>();
            for (int e = 0; e < rule.items.length; e++) {
                int item = rule.items[e];
                Split split = new Split(
                        ruleClass[item], rule.weights.get(e), rule.weights.isLong(e) ? rule.weights.decimal(e) : null);
                if (splits.putIfAbsent(split, classes) == null) ruleClass[item] = classes++;
                else ruleClass[item] = splits.getOrDefault(split, 0);
            }
        }
    }

    private record Split(
            int ruleClass, double weight, @Nullable BigDecimal longWeight) {}

    /** Returns whether item a dominates item b. */
    public boolean dominates(int a, int b) {
        return isNoWorse(a, b) && (a < b || !isNoWorse(b, a));
    }

    private boolean isNoWorse(int a, int b) {
        if (instance.values().get(a) < instance.values().get(b) || ruleClass[a] != ruleClass[b]) return false;
        for (int r = 0; r < instance.resources(); r++) {
            if (!instance.resource(r).isNoBulkier(a, b)) return false;
        }
        return true;
    }

    /** Returns whether leaving an item out never harms: it has no positive value, no rule, and no way to lessen a risk. */
    public boolean isWorthless(int item) {
        return instance.values().get(item) <= 0 && ruleClass[item] == 0 && instance.isMonotone();
    }
}
