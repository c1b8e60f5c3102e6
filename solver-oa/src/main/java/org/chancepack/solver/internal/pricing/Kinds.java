package org.chancepack.solver.internal.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.NormalFit;
import org.chancepack.solver.internal.model.ResourceModel;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.solver.internal.numeric.Order;
import org.chancepack.solver.internal.presolve.Dominance;

/**
 * The items and the knapsacks of an instance, with identical ones taken together. A <em>kind</em> is a set of identical
 * items, and a <em>type</em> one of identical knapsacks. Immutable.
 */
public final class Kinds {
    public final Instance instance;

    /** By kind: its items, with those that must be chosen first. Items that are left out belong to no kind. */
    private final int[][] items;

    private final int[] required;
    private final int[] kindOfItem;

    /** By type: its knapsacks. */
    private final int[][] knapsacks;

    private final int[] typeOfKnapsack;

    /** Groups the items that some states do not leave out. */
    public Kinds(Instance instance, Dominance dominance, byte[] states) {
        this.instance = instance;
        kindOfItem = classify(dominance, states);
        Fixings fixings = new Fixings(states);
        items = members(kindOfItem, fixings.chosen(), fixings.free());
        required = new int[items.length];
        for (int item : fixings.chosen()) required[kindOfItem[item]]++;
        typeOfKnapsack = new int[instance.knapsacks()];
        Map<List<Object>, Integer> types = new HashMap<>();
        for (int k = 0; k < typeOfKnapsack.length; k++) {
            List<Object> key = new ArrayList<>();
            key.add(instance.objective().cost(k).stripTrailingZeros());
            for (ResourceModel resource : instance.resources()) key.add(resource.firstAlike(k));
            Integer earlier = types.putIfAbsent(key, types.size());
            typeOfKnapsack[k] = earlier == null ? types.size() - 1 : earlier;
        }
        knapsacks = members(typeOfKnapsack, Order.identity(typeOfKnapsack.length));
    }

    /** Each item is compared with the latest kind that has the same hash of its numbers. */
    private int[] classify(Dominance dominance, byte[] states) {
        List<DecimalVector> traits =
                new ArrayList<>(List.of(instance.objective().coefficients()));
        for (ResourceModel resource : instance.resources()) {
            NormalFit fit = resource.normalFit();
            traits.add(resource.loads());
            if (fit != null) traits.add(fit.variances());
        }
        int[] kinds = new int[states.length];
        Arrays.fill(kinds, -1);
        Map<Long, Integer> latest = new HashMap<>();
        int count = 0;
        for (int j = 0; j < kinds.length; j++) {
            if (states[j] == Fixings.OUT) continue;
            long hash = dominance.ruleClass(j);
            for (DecimalVector trait : traits) hash = 1_000_003 * hash + Double.hashCode(trait.get(j));
            Integer other = latest.put(hash, j);
            kinds[j] = other != null && dominance.areIdentical(other, j) ? kinds[other] : count++;
        }
        return kinds;
    }

    /** Returns the members of each class, in the order of some lists. */
    private static int[][] members(int[] classOf, int[]... lists) {
        int classes = 0;
        for (int each : classOf) classes = Math.max(classes, each + 1);
        int[] counts = new int[classes];
        for (int each : classOf) {
            if (each >= 0) counts[each]++;
        }
        int[][] members = new int[classes][];
        for (int c = 0; c < classes; c++) members[c] = new int[counts[c]];
        for (int[] list : lists) {
            for (int member : list) {
                int[] own = members[classOf[member]];
                own[own.length - counts[classOf[member]]--] = member;
            }
        }
        return members;
    }

    /** Returns the number of kinds. */
    public int count() {
        return items.length;
    }

    /** Returns the items of a kind, with those that must be chosen first. The array is shared. */
    public int[] items(int kind) {
        return items[kind];
    }

    /** Returns how many items of a kind must be chosen. */
    public int required(int kind) {
        return required[kind];
    }

    /** Returns an item's kind, or -1 if it is left out. */
    public int kindOf(int item) {
        return kindOfItem[item];
    }

    /** Returns the number of types. */
    public int types() {
        return knapsacks.length;
    }

    /** Returns the knapsacks of a type. The array is shared. */
    public int[] knapsacks(int type) {
        return knapsacks[type];
    }

    public int typeOf(int knapsack) {
        return typeOfKnapsack[knapsack];
    }

    /** Returns the least joint risk of a knapsack that holds at least some contents, in budgets, or +∞ if it overflows. */
    public double risk(int type, Contents contents) {
        int[] chosen = new int[contents.items()];
        for (int e = 0, at = 0; e < contents.size(); at += contents.count(e++)) {
            System.arraycopy(items[contents.kind(e)], 0, chosen, at, contents.count(e));
        }
        double risk = instance.leastRiskFrom(knapsacks[type][0], chosen)
                / instance.joint().budget();
        return risk <= Margins.BUDGET ? risk : Double.POSITIVE_INFINITY;
    }
}
