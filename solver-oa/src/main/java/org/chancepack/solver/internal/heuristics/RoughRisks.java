package org.chancepack.solver.internal.heuristics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.NormalFit;
import org.chancepack.solver.internal.numeric.Order;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the risks of knapsacks whose contents change, from running sums. Where the estimate is a normal fit to skewed
 * sizes, each true evaluation corrects it by a factor. It only steers.
 */
final class RoughRisks {
    /** The running sums of a resource: the loads or means, the variances, and the standard deviations. */
    private static final int SUMS = 3;

    /** A factor is learnt from a risk of at least this share of its budget, and within these limits. */
    private static final double LEAST_SHARE = 1e-3;

    private static final double LEAST_FACTOR = 0.1;
    private static final double MOST_FACTOR = 1e6;

    private final Instance instance;
    private final int resources;
    private final List<@Nullable NormalFit> fits = new ArrayList<>();
    private final double[] budgets;

    /** By item, and by knapsack: the sums of each resource in turn. */
    private final double[][] sizes;

    private final double[][] sums;

    /** By knapsack and resource. */
    private final double[][] factors;

    RoughRisks(Instance instance) {
        this.instance = instance;
        resources = instance.resources().size();
        budgets = new double[resources];
        sizes = new double[SUMS * resources][];
        double[] zeros = new double[instance.items()];
        int[] all = Order.identity(instance.items());
        for (int r = 0; r < resources; r++) {
            NormalFit fit = instance.resource(r).normalFit();
            fits.add(fit);
            budgets[r] = instance.budget(r);
            sizes[SUMS * r] = (fit == null ? instance.resource(r).loads() : fit.means()).gather(all);
            double[] variances = fit == null || fit.variances().magnitude() == 0
                    ? zeros
                    : fit.variances().gather(all);
            sizes[SUMS * r + 1] = variances;
            sizes[SUMS * r + 2] = fit == null || fit.correlation() == 0
                    ? zeros
                    : Arrays.stream(variances).map(Math::sqrt).toArray();
        }
        sums = new double[instance.knapsacks()][SUMS * resources];
        factors = new double[instance.knapsacks()][resources];
        for (double[] row : factors) Arrays.fill(row, 1);
    }

    /** Adds an item to a knapsack, for 1, or takes it out, for -1. */
    void move(int item, int knapsack, int sign) {
        for (int s = 0; s < sizes.length; s++) {
            sums[knapsack][s] = Math.max(0, sums[knapsack][s] + sign * sizes[s][item]);
        }
    }

    /** Forgets the rounding that the sums of an empty knapsack have gathered. */
    void clear(int knapsack) {
        Arrays.fill(sums[knapsack], 0);
    }

    /** Returns the joint risk of a knapsack with one more item, or none for -1, in budgets; +∞ if any risk is over its budget. */
    double with(int item, int knapsack) {
        double joint = 0;
        for (int r = 0; r < resources; r++) {
            double share = factors[knapsack][r] * risk(item, knapsack, r) / budgets[r];
            if (share > 1) return Double.POSITIVE_INFINITY;
            if (share > 0 && instance.joint().covers(r)) joint += share;
        }
        return joint;
    }

    private double risk(int item, int knapsack, int r) {
        NormalFit fit = fits.get(r);
        int at = SUMS * r;
        if (fit == null) return instance.resource(r).riskOfLoad(knapsack, sum(item, knapsack, at));
        return fit.risk(
                instance.resource(r).capacity(knapsack),
                sum(item, knapsack, at),
                sum(item, knapsack, at + 1),
                sum(item, knapsack, at + 2));
    }

    private double sum(int item, int knapsack, int at) {
        return sums[knapsack][at] + (item < 0 ? 0 : sizes[at][item]);
    }

    /** Learns from the true risks of the present contents, and errs on the safe side by a factor. */
    void learn(Evaluation truth, double caution) {
        for (int k = 0; k < factors.length; k++) {
            for (int r = 0; r < resources; r++) {
                double ratio = truth.risk(k, r) / risk(-1, k, r);
                if (!(truth.risk(k, r) > LEAST_SHARE * budgets[r] / factors.length && Double.isFinite(ratio))) continue;
                factors[k][r] = caution * Math.max(LEAST_FACTOR, Math.min(MOST_FACTOR, ratio));
            }
        }
    }
}
