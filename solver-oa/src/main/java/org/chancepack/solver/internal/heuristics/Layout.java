package org.chancepack.solver.internal.heuristics;

import java.util.Arrays;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.pricing.Cover;
import org.chancepack.solver.internal.pricing.Kinds;

/** A placement that changes an item at a time, with its estimated risks and its score. Belongs to one thread. */
final class Layout {
    /** The loss for each required item that is not placed, and for each broken rule, in the greatest values or costs. */
    private static final double PENALTY = 1e3;

    /** The reward for a full knapsack, beside two that are half full, in shares of its cost and of a typical value. */
    private static final double FULL_FOR_COST = 0.5;

    private static final double FULL_FOR_VALUE = 0.2;

    final Kinds kinds;
    final Cover cover;
    final RoughRisks rough;
    final RuleActivities rules;

    /** By item, in units of the greatest value or cost. An item that is left out for good has a bulk of +∞. */
    final double[] values;

    final double[] bulks;
    final boolean[] required;

    /** By knapsack. */
    final double[] costs;

    final double[] rooms;
    final double[] fills;
    final double[] risks;
    final int[] counts;
    private final int[][] members;

    final int[] knapsackOf;
    private final int[] positionOf;
    final double typicalValue;

    /** The total that a unit of value stands for. */
    final double unit;

    /** The sum of the risks, and the value less the costs. */
    double risk;

    double total;
    int used;
    private int missing;
    private double missingBulk;
    private double fullness;

    /** The moves since the last {@link #keep}: each item, and the knapsack that it came from. */
    private int[] journal = new int[64];

    private int moves;

    /** Starts with every knapsack empty. */
    Layout(Kinds kinds, Cover cover) {
        this.kinds = kinds;
        this.cover = cover;
        Instance instance = kinds.instance;
        rough = new RoughRisks(instance);
        rules = new RuleActivities(instance);
        DecimalVector terms = instance.objective().terms();
        unit = Math.max(Double.MIN_NORMAL, terms.largest());
        values = new double[instance.items()];
        bulks = new double[values.length];
        required = new boolean[values.length];
        Arrays.fill(bulks, Double.POSITIVE_INFINITY);
        for (int c = 0; c < kinds.count(); c++) {
            for (int e = 0; e < kinds.items(c).length; e++) {
                int item = kinds.items(c)[e];
                values[item] = terms.get(item) / unit;
                bulks[item] = cover.bulk(c);
                required[item] = e < kinds.required(c);
                if (required[item]) count(item, 1);
            }
        }
        typicalValue = instance.objective().coefficients().magnitude() / unit / Math.max(1, values.length);
        costs = new double[instance.knapsacks()];
        rooms = new double[costs.length];
        for (int k = 0; k < costs.length; k++) {
            costs[k] = instance.objective().cost(k).doubleValue() / unit;
            rooms[k] = cover.room(kinds.typeOf(k));
        }
        fills = new double[costs.length];
        risks = new double[costs.length];
        counts = new int[costs.length];
        members = new int[costs.length][4];
        knapsackOf = Evaluation.placement(values.length, new int[0]);
        positionOf = new int[values.length];
    }

    private void count(int requiredItem, int sign) {
        missing += sign;
        missingBulk += sign * bulks[requiredItem];
    }

    /** Returns one of the items in a knapsack. */
    int member(int knapsack, int position) {
        return members[knapsack][position];
    }

    /** Returns whether every required item is placed, and the rules seem to hold. */
    boolean isComplete() {
        return missing == 0 && rules.violation() < 0.5;
    }

    /** Returns what local search raises: the total, with penalties, and a reward for gathering the free room in few knapsacks. */
    double score() {
        return total
                + fullness
                - PENALTY * (missingBulk + missing / (double) values.length + (missing == 0 ? rules.violation() : 0))
                - (missing > 0 ? PENALTY : 0);
    }

    /** Moves an item to a knapsack, or out for -1. */
    void move(int item, int knapsack) {
        if (moves == journal.length) journal = Arrays.copyOf(journal, 2 * moves);
        journal[moves++] = item;
        journal[moves++] = knapsackOf[item];
        if (knapsackOf[item] >= 0) shift(item, knapsackOf[item], -1);
        if (knapsack >= 0) shift(item, knapsack, 1);
        knapsackOf[item] = knapsack;
    }

    private void shift(int item, int k, int sign) {
        if (sign > 0) {
            if (counts[k] == members[k].length) members[k] = Arrays.copyOf(members[k], 2 * counts[k]);
            positionOf[item] = counts[k];
            members[k][counts[k]++] = item;
        } else {
            int last = members[k][--counts[k]];
            members[k][positionOf[item]] = last;
            positionOf[last] = positionOf[item];
        }
        if (counts[k] == (sign > 0 ? 1 : 0)) {
            used += sign;
            total -= sign * costs[k];
        }
        total += sign * values[item];
        if (required[item]) count(item, -sign);
        rules.move(item, sign);
        fullness -= reward(k);
        fills[k] = counts[k] == 0 ? 0 : fills[k] + sign * bulks[item];
        fullness += reward(k);
        if (counts[k] == 0) rough.clear(k);
        else rough.move(item, k, sign);
        updateRisk(k);
    }

    private double reward(int k) {
        double share = fills[k] == 0 ? 0 : fills[k] / rooms[k];
        return (FULL_FOR_COST * costs[k] + FULL_FOR_VALUE * typicalValue) * share * (share - 1);
    }

    /** A knapsack that seems to overflow counts as two budgets. */
    void updateRisk(int knapsack) {
        risk -= risks[knapsack];
        risks[knapsack] = Math.min(2, rough.with(-1, knapsack));
        risk += risks[knapsack];
    }

    /** Makes the moves so far final. */
    void keep() {
        moves = 0;
    }

    /** Takes back the moves since the last {@link #keep}. */
    void undo() {
        for (int at = moves - 2; at >= 0; at -= 2) {
            moves = at;
            move(journal[at], journal[at + 1]);
        }
        moves = 0;
    }

    /** Takes on a placement, but for the items that are left out for good. */
    void become(int[] placement) {
        for (int j = 0; j < placement.length; j++) {
            if (knapsackOf[j] != placement[j] && bulks[j] < Double.POSITIVE_INFINITY) move(j, placement[j]);
        }
        keep();
    }
}
