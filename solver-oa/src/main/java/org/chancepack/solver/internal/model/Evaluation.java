package org.chancepack.solver.internal.model;

import java.math.BigDecimal;
import java.util.Arrays;
import org.chancepack.solver.internal.numeric.Order;
import org.chancepack.solver.internal.numeric.RoundedSum;

/** A placement of items, judged by the true functions. Nothing else accepts a selection. Immutable. */
public final class Evaluation {
    private final int itemCount;
    private final int[] items;
    private final int[][] contents;
    private final Risk[][] risks;
    private final double[][] ownRisks;
    private final double risk;
    private final double leastRisk;
    private final double probability;
    private final Verdict verdict;
    private final Risk jointRisk;
    private final double jointProbability;
    private final Verdict separately;
    private final BigDecimal total;
    private final BigDecimal value;

    /** Evaluates the placement that puts each item into a knapsack, or leaves it out with -1. */
    public Evaluation(Instance instance, int[] knapsackOfItem) {
        itemCount = knapsackOfItem.length;
        int[] counts = new int[instance.knapsacks()];
        int count = 0;
        for (int knapsack : knapsackOfItem) {
            if (knapsack < 0) continue;
            counts[knapsack]++;
            count++;
        }
        items = new int[count];
        contents = new int[counts.length][];
        for (int k = 0; k < counts.length; k++) contents[k] = new int[counts[k]];
        for (int j = itemCount - 1; j >= 0; j--) {
            if (knapsackOfItem[j] < 0) continue;
            items[--count] = j;
            contents[knapsackOfItem[j]][--counts[knapsackOfItem[j]]] = j;
        }
        Objective objective = instance.objective();
        BigDecimal sum = objective.total(items);
        for (int k = 0; k < contents.length && objective.hasCosts(); k++) {
            if (contents[k].length > 0) sum = sum.subtract(objective.cost(k));
        }
        total = sum;
        value = objective.valueOf(total);

        risks = new Risk[contents.length][];
        ownRisks = new double[contents.length][instance.resources().size()];
        Verdict each = Verdict.FITS;
        for (int k = 0; k < risks.length; k++) {
            risks[k] = instance.risks(k, contents[k]);
            for (int r = 0; r < risks[k].length; r++) {
                ownRisks[k][r] = instance.resource(r).ownRisk(k, contents[k], risks[k][r]);
            }
            each = each.and(instance.judgeSeparately(risks[k]));
        }
        separately = each;
        Requirement joint = instance.joint();
        jointRisk = total(joint);
        verdict = separately.and(joint.judge(jointRisk, instance.narrowMiss()));

        // A chance that ties with the required one is never shown under it.
        jointProbability = Math.max(Math.exp(-jointRisk.high()), verdict == Verdict.FITS ? joint.probability() : 0);
        Risk separateRisk = Risk.NONE;
        for (Requirement requirement : instance.separate()) separateRisk = separateRisk.plus(total(requirement));
        risk = jointRisk.high() + separateRisk.high();
        leastRisk = jointRisk.low() + separateRisk.low();
        probability = jointProbability * Math.exp(-separateRisk.high());
    }

    /** The sum over the knapsacks is rounded once, so that exchanging two identical ones changes no digit. */
    private Risk total(Requirement requirement) {
        double[] lows = new double[risks.length];
        double[] highs = new double[risks.length];
        for (int k = 0; k < risks.length; k++) {
            Risk own = requirement.total(risks[k]);
            lows[k] = own.low();
            highs[k] = own.high();
        }
        int[] all = Order.identity(risks.length);
        return new Risk(RoundedSum.of(lows, all), RoundedSum.of(highs, all));
    }

    /** Returns a placement of this many items that puts the given ones into the first knapsack. */
    public static int[] placement(int itemCount, int[] chosen) {
        int[] placement = new int[itemCount];
        Arrays.fill(placement, -1);
        for (int item : chosen) placement[item] = 0;
        return placement;
    }

    /** Returns each item's knapsack, with -1 for one that is left out, in a new array. */
    public int[] placement() {
        int[] placement = placement(itemCount, items);
        for (int k = 1; k < contents.length; k++) {
            for (int item : contents[k]) placement[item] = k;
        }
        return placement;
    }

    /** Returns the chosen items in order. The array is shared. */
    public int[] items() {
        return items;
    }

    /** Returns the items in one knapsack, in order. The array is shared. */
    public int[] contents(int knapsack) {
        return contents[knapsack];
    }

    /** Returns the total value, exactly. */
    public BigDecimal value() {
        return value;
    }

    /** Returns the total, by which the search compares selections. */
    public BigDecimal total() {
        return total;
    }

    /** Returns the risk that counts against the joint requirement. */
    public Risk jointRisk() {
        return jointRisk;
    }

    /** Returns the probability that all the resources of the joint requirement fit. */
    public double jointProbability() {
        return jointProbability;
    }

    /** Returns whether every knapsack meets the separate requirements. */
    public boolean fitsSeparately() {
        return separately == Verdict.FITS;
    }

    /** Returns whether the requirements are met. The rules play no part. */
    public Verdict verdict() {
        return verdict;
    }

    /** Returns the probability that all resources fit. */
    public double probability() {
        return probability;
    }

    /** Returns the sum of all the risks, which keeps its digits where the probability rounds to 1. */
    public double risk() {
        return risk;
    }

    /** Returns the least that the sum of all the risks can be, where {@link #risk()} is the most. */
    public double leastRisk() {
        return leastRisk;
    }

    /** Returns the risk of one resource by itself, in one knapsack. */
    public double risk(int knapsack, int resource) {
        return ownRisks[knapsack][resource];
    }

    /**
     * Returns each resource's share of the total risk, by knapsack. Those that are sure to overflow share it equally.
     */
    public double[][] riskShares() {
        int sureOverflows = 0;
        double sum = 0;
        boolean independent = true;
        for (int k = 0; k < risks.length; k++) {
            for (int r = 0; r < risks[k].length; r++) {
                sureOverflows += risk(k, r) == Double.POSITIVE_INFINITY ? 1 : 0;
                sum += risk(k, r);
                independent &= risk(k, r) == risks[k][r].high();
            }
        }
        double whole = independent ? risk : sum;
        double[][] shares = new double[risks.length][risks[0].length];
        for (int k = 0; k < shares.length; k++) {
            for (int r = 0; r < shares[k].length; r++) {
                double own = risk(k, r);
                shares[k][r] = own == Double.POSITIVE_INFINITY ? 1.0 / sureOverflows : own == 0 ? 0 : own / whole;
            }
        }
        return shares;
    }
}
