package org.chancepack.solver.internal.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.chancepack.solver.internal.lp.WorkLimit;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Limit;
import org.jspecify.annotations.Nullable;

/**
 * One resource, in all knapsacks: its true risk, and how to relax it. This is all that the search knows of a
 * distribution. No method that a proof relies on has a default. Safe to share between threads.
 */
public abstract class ResourceModel {
    private static final int WORK_PER_FUNCTION = 1_000;

    private final DecimalVector loads;
    private final List<Limit> capacities;
    private final int[] firstAlike;

    /** Keeps each item's load and each knapsack's capacity. */
    protected ResourceModel(DecimalVector loads, List<Limit> capacities) {
        this.loads = loads;
        this.capacities = capacities;
        firstAlike = new int[capacities.size()];
        Map<BigDecimal, Integer> first = new TreeMap<>();
        for (int k = 0; k < firstAlike.length; k++) {
            Integer earlier = first.putIfAbsent(capacities.get(k).exact(), k);
            firstAlike[k] = earlier == null ? k : earlier;
        }
    }

    /** Returns what adds up over the chosen items: trials for a binomial resource, and means for any other. */
    public final DecimalVector loads() {
        return loads;
    }

    /** Returns the capacity of each knapsack. */
    public final List<Limit> capacities() {
        return capacities;
    }

    /** Returns the capacity of a knapsack, rounded to a double. */
    public final double capacity(int knapsack) {
        return capacities.get(knapsack).nearest();
    }

    /** Returns the first knapsack that has the same capacity as this one. */
    public final int firstAlike(int knapsack) {
        return firstAlike[knapsack];
    }

    /** Returns the true risk of these items in a knapsack. It must not depend on their order. */
    public abstract Risk risk(int knapsack, int[] items);

    /**
     * Returns a risk that these items reach in a knapsack, whatever joins them within the budget.
     */
    public Risk riskFrom(int knapsack, int[] items) {
        return isMonotone() ? risk(knapsack, items) : Risk.NONE;
    }

    /** Returns the risk of this resource by itself, given what {@link #risk} has charged it. It is only shown. */
    public double ownRisk(int knapsack, int[] items, Risk charged) {
        return charged.high();
    }

    /** Returns the work of computing the risk of this many items. */
    public long work(int items) {
        return WORK_PER_FUNCTION + 2L * items;
    }

    /** Returns the model to use beside these others, which include it. Models whose risks are not independent share them. */
    public ResourceModel among(List<ResourceModel> all) {
        return this;
    }

    /** Returns a quick model that is close to this one near a selection, or null if the relaxation is close enough. */
    public @Nullable ResourceModel tangentAt(int[] items, WorkLimit work) {
        return null;
    }

    /** Returns the true risk of any items that have this load, or NaN if their load does not determine it. */
    public abstract double riskOfLoad(int knapsack, double load);

    /** Returns whether no selection that is within the budget gets riskier by losing an item. */
    public abstract boolean isMonotone();

    /**
     * Returns whether putting item a in place of item b never adds risk to a selection that is within the budget. If
     * that holds both ways, the exchange must change no digit of the risk.
     */
    public abstract boolean isNoBulkier(int a, int b);

    /** Returns where these items lie on the scale of this model's spatial intervals. */
    public abstract double position(int[] items);

    /** Returns the relaxation for the selections that lie in an interval and agree with the fixings. */
    public abstract ResourceRelaxation relax(SpatialInterval interval, Fixings fixings);

    /**
     * Returns a relaxation of the whole range, with no negative load, and as tight as about this many segments allow.
     */
    public abstract ResourceRelaxation relaxFinely(Fixings fixings, int segments);

    /**
     * Returns up to this many relaxations like that of {@link #relaxFinely}. Any contents of one knapsack have a risk
     * that lies over its envelope in at least one of them, so that together they may be tighter than any one can be.
     */
    public List<ResourceRelaxation> cover(int parts, int segments) {
        return List.of(relaxFinely(new Fixings(new byte[loads.size()]), segments));
    }

    /** Returns the moments from which heuristics estimate a risk, or null if {@link #riskOfLoad} gives it. */
    public @Nullable NormalFit normalFit() {
        return null;
    }
}
