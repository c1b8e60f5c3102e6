package org.chancepack.solver.internal.packing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chancepack.solver.internal.lp.Effort;
import org.chancepack.solver.internal.lp.Envelope;
import org.chancepack.solver.internal.model.Column;
import org.chancepack.solver.internal.model.CurveResource;
import org.chancepack.solver.internal.model.Decimals;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.LinearRule;
import org.chancepack.solver.internal.model.Scope;

/**
 * Refutes a selection that misses the budget by less than the envelopes can tell.
 *
 * <p>Where loads are multiples of a unit, countless packings share the same loads, and enumeration would put each to the
 * true functions. This puts each split of the total load to them instead, whichever items might make it up. The proof
 * that a placement is the safest always needs it.
 */
public final class LoadSplits {
    /** With more of the budget to spare than this, there are many splits, and one of them nearly always fits. */
    private static final double NEAR_MISS = 1e-4;

    private static final int MOST_TRIES = 200_000;
    private static final int WORK_PER_TRY = 50;

    private final Bins bins;
    private final Effort effort;

    LoadSplits(Bins bins, Effort effort) {
        this.bins = bins;
        this.effort = effort;
    }

    /**
     * Returns a rule that keeps the total load of a resource under that of these items, if it is proved that so much load
     * exceeds the budget by itself. The envelopes' margins would let the search visit every selection of just that load.
     */
    public static List<LinearRule> cutOff(Instance instance, int resource, int[] items) {
        Column loads = instance.resource(resource).loads();
        if (!(instance.resource(resource) instanceof CurveResource curve) || loads.unit() == 0) return List.of();
        Instance alone = instance.withOnly(curve);
        Bins bins = new Bins(alone, new Scope(new byte[instance.items()]));
        if (!new LoadSplits(bins, work -> true).refutes(items, 0, Envelope.BUDGET)) return List.of();
        return List.of(LinearRule.impliedLimit(loads, loads.exactSum(items).subtract(Decimals.shortest(loads.unit()))));
    }

    /** Returns whether it is proved that these items cannot go into the bins from the first on, within a risk. */
    boolean refutes(int[] items, int first, double budget) {
        double[] least = new double[bins.resources];
        double total = 0;
        for (int r = 0; r < least.length; r++) {
            least[r] = bins.onward[first][r].risk(bins.loads[r].sum(items) * (1 - Bins.SUM_MARGIN));
            total += least[r];
        }
        if (budget - total > NEAR_MISS) return false;
        double exact = 0;
        double relaxed = 0;
        for (int r = 0; r < least.length; r++) {
            double risk = bins.instance.resource(r) instanceof CurveResource curve && bins.loads[r].unit() > 0
                    ? leastRisk(curve, r, first, bins.loads[r].units(items), budget - (total - least[r]))
                    : Double.NaN;
            if (Double.isNaN(risk)) relaxed += least[r];
            else exact += risk;
        }
        // The budget holds the margin by which envelopes may overstate. True risks need only room for another order of
        // adding.
        double margin = Envelope.BUDGET - 1;
        double rounding = 2 * Math.ulp(1.0) * (bins.count + 2) * bins.resources;
        return exact + Math.max(margin, relaxed) > budget + rounding;
    }

    /** Returns the least true risk of any split, in budgets: ∞ if all exceed what is allowed, and NaN if it gives up. */
    private double leastRisk(CurveResource curve, int r, int first, long units, double allowed) {
        Column loads = bins.loads[r];
        double margin = Bins.SUM_MARGIN * loads.multiple(units);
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
                if (tries > MOST_TRIES || !effort.spend(WORK_PER_TRY * Math.max(1, most - fewest))) return Double.NaN;
                for (long taken = fewest; taken <= most; taken++) {
                    double beyond = later == null ? 0 : later.risk(loads.multiple(rest - taken) - margin);
                    if (own.risk(loads.multiple(taken) - margin) + beyond > left) continue;
                    double risk = state.getValue()
                            + curve.riskOfLoad(bins.knapsack[bin], loads.multiple(taken)) / bins.instance.budget();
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
    private static long unitsWithin(Envelope envelope, double risk, Column loads, long all) {
        double units = envelope.loadAt(risk) / loads.unit() * (1 + Bins.SUM_MARGIN) + 1;
        return Math.max(0, Math.min(all, (long) units));
    }
}
