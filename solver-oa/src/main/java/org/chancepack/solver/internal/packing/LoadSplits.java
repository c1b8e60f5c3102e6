package org.chancepack.solver.internal.packing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chancepack.solver.internal.lp.Envelope;
import org.chancepack.solver.internal.lp.WorkLimit;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.LinearRule;
import org.chancepack.solver.internal.model.ResourceModel;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Margins;

/**
 * Refutes a selection that misses the budget by less than the envelopes can tell.
 *
 * <p>Where loads are multiples of a unit, countless packings share the same loads, and enumeration would put each to
 * the true functions. This puts each split of the total load to them instead, whichever items might make it up. The
 * proof that a placement is the safest always needs it.
 */
public final class LoadSplits {
    /** With more of the budget to spare than this, there are many splits, and one of them nearly always fits. */
    private static final double NEAR_MISS = 1e-4;

    private static final int MOST_TRIES = 200_000;
    private static final int WORK_PER_TRY = 50;

    private final Bins bins;
    private final WorkLimit work;

    LoadSplits(Bins bins, WorkLimit work) {
        this.bins = bins;
        this.work = work;
    }

    /**
     * Returns a rule that keeps the total load of a resource under that of these items, if it is proved that so much
     * load exceeds the budget by itself. The envelopes' margins would let the search visit every selection of just that
     * load.
     */
    public static List<LinearRule> cutOff(Instance instance, int resource, int[] items) {
        DecimalVector loads = instance.resource(resource).loads();
        if (!isSplittable(instance, resource)) return List.of();
        Bins bins = new Bins(instance.withResources(resource), new Fixings(new byte[instance.items()]));
        if (!new LoadSplits(bins, amount -> true).refutes(items, 0, Margins.BUDGET)) return List.of();
        return List.of(LinearRule.impliedLimit(loads, loads.exactSum(items).subtract(loads.exactUnit())));
    }

    /**
     * Returns whether a resource's risk counts against the joint budget, and depends only on a whole number of units.
     */
    private static boolean isSplittable(Instance instance, int r) {
        ResourceModel resource = instance.resource(r);
        return instance.joint().covers(r) && resource.loads().unit() > 0 && !Double.isNaN(resource.riskOfLoad(0, 0));
    }

    /** Returns whether it is proved that these items cannot go into the bins from the first on, within a risk. */
    boolean refutes(int[] items, int first, double budget) {
        double[] least = new double[bins.resources];
        double total = 0;
        for (int r = 0; r < least.length; r++) {
            least[r] = bins.onward[first][r].risk(Margins.below(bins.loads[r].sum(items), Margins.PACKING_SUM));
            total += least[r];
        }
        if (budget - total > NEAR_MISS) return false;
        double exact = 0;
        double relaxed = 0;
        for (int r = 0; r < least.length; r++) {
            double risk = isSplittable(bins.instance, r)
                    ? leastRisk(r, first, bins.loads[r].units(items), budget - (total - least[r]))
                    : Double.NaN;
            if (Double.isNaN(risk)) relaxed += least[r];
            else exact += risk;
        }
        // The budget given includes the slack of the relaxations, which only the envelopes' part of the sum may need.
        double margin = Margins.BUDGET - 1;
        double rounding = bins.instance.narrowMiss() + (bins.count + bins.resources) * Margins.EPSILON;
        return exact + Math.max(margin, relaxed) > budget + rounding;
    }

    /**
     * Returns the least true risk of any split, in budgets: ∞ if all exceed what is allowed, and NaN if it gives up.
     */
    private double leastRisk(int r, int first, long units, double allowed) {
        DecimalVector loads = bins.loads[r];
        double margin = Margins.PACKING_SUM * loads.multiple(units);
        long tries = 0;
        Map<Long, Double> riskByRest = Map.of(units, 0.0);
        for (int bin = first; bin < bins.count; bin++) {
            Envelope own = bins.envelope[bin][r];
            Envelope later = bin + 1 < bins.count ? bins.onward[bin + 1][r] : null;
            Map<Long, Double> next = new HashMap<>();
            for (Map.Entry<Long, Double> state : riskByRest.entrySet()) {
                long rest = state.getKey();
                double left = allowed - state.getValue();
                long most = unitsWithin(own, left, loads, rest);
                long fewest = later == null ? rest : rest - unitsWithin(later, left, loads, rest);
                tries += Math.max(0, most - fewest + 1);
                if (tries > MOST_TRIES || !work.spend(WORK_PER_TRY * Math.max(1, most - fewest))) return Double.NaN;
                for (long taken = fewest; taken <= most; taken++) {
                    double beyond = later == null ? 0 : later.risk(loads.multiple(rest - taken) - margin);
                    if (own.risk(loads.multiple(taken) - margin) + beyond > left) continue;
                    double risk = state.getValue()
                            + bins.instance.resource(r).riskOfLoad(bins.knapsack[bin], loads.multiple(taken))
                                    / bins.instance.joint().budget();
                    if (risk + beyond <= allowed && risk < next.getOrDefault(rest - taken, Double.POSITIVE_INFINITY)) {
                        next.put(rest - taken, risk);
                    }
                }
            }
            riskByRest = next;
        }
        return riskByRest.getOrDefault(0L, Double.POSITIVE_INFINITY);
    }

    /** Returns a number of units, at most all, that no load within this risk exceeds. */
    private static long unitsWithin(Envelope envelope, double risk, DecimalVector loads, long all) {
        double units = Margins.above(envelope.loadAt(risk) / loads.unit(), Margins.PACKING_SUM) + 1;
        return Math.max(0, Math.min(all, (long) units));
    }
}
