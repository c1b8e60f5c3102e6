package org.chancepack.solver.internal.presolve;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.LinearRule;
import org.chancepack.solver.internal.model.ResourceModel;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.jspecify.annotations.Nullable;

/**
 * The order in which one item dominates another: it is worth no less, is no bulkier in any resource, and has the same
 * weight in every rule. Of two identical items the earlier dominates.
 *
 * <p>Exchanging a chosen item for one that dominates it keeps a selection feasible and loses no value. So some optimum
 * holds, with each of its items, all that dominate it, and the search looks for no other.
 *
 * <p>That argument is about true risks. Computed ones can be in the wrong order by rounding, so there is also a
 * <em>strict</em> order, in which only items of identical sizes dominate each other.
 */
public final class Dominance {
    private final Instance instance;
    private final DecimalVector values;
    private final boolean strict;

    /** Items have the same class if they have the same weight in every rule. Class 0 is in no rule. */
    private final int[] ruleClass;

    /** Prepares the order of an instance's items. */
    public Dominance(Instance instance, boolean strict) {
        this.instance = instance;
        this.strict = strict;
        values = instance.objective().coefficients();
        ruleClass = new int[instance.items()];
        int classes = 1;
        for (LinearRule rule : instance.rules()) {
            if (rule.isImplied()) continue;
            Map<Split, Integer> splits = new HashMap<>();
            for (int e = 0; e < rule.items().length; e++) {
                int item = rule.items()[e];
                Split split = new Split(
                        ruleClass[item], rule.weights().get(e), rule.weights().longDecimal(e));
                Integer known = splits.putIfAbsent(split, classes);
                ruleClass[item] = known == null ? classes++ : known;
            }
        }
    }

    private record Split(
            int ruleClass, double weight, @Nullable BigDecimal longWeight) {}

    /** Returns whether item a dominates item b. */
    public boolean dominates(int a, int b) {
        return isNoWorse(a, b) && (a < b || !isNoWorse(b, a));
    }

    /** Returns whether exchanging two items changes no digit of any value, risk or rule. */
    public boolean areIdentical(int a, int b) {
        return isNoWorse(a, b) && isNoWorse(b, a);
    }

    /** Returns a number that items share just if they have the same weight in every rule. */
    public int ruleClass(int item) {
        return ruleClass[item];
    }

    private boolean isNoWorse(int a, int b) {
        if (values.compare(a, b) < 0 || ruleClass[a] != ruleClass[b]) return false;
        for (int r = 0; r < instance.resources().size(); r++) {
            ResourceModel resource = instance.resource(r);
            if (!resource.isNoBulkier(a, b) || (strict && !resource.isNoBulkier(b, a))) return false;
        }
        return true;
    }

    /**
     * Returns whether leaving an item out never harms: it has no positive value, no rule, and no way to lessen a risk.
     */
    public boolean isWorthless(int item) {
        return !strict && values.get(item) <= 0 && ruleClass[item] == 0 && instance.isMonotone();
    }
}
