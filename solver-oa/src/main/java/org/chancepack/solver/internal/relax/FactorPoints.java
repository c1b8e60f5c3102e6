package org.chancepack.solver.internal.relax;

import org.chancepack.solver.internal.convolution.FactorGrid;
import org.chancepack.solver.internal.law.Factor;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.special.Normal;

/**
 * A few values of the common factor, at which bounds on the chance of fitting give a bound on the whole chance.
 *
 * <p>They are points of a {@link FactorGrid}, around those that decide whether a selection meets its budget. The chance
 * falls as the factor rises, so each also stands for the points up to the next, and under the first the chance counts as
 * 1. Immutable.
 */
final class FactorPoints {
    private static final int MOST_POINTS = 20;
    private static final double STEP_IN_WIDTHS = 1.3;

    /** The points reach this many of the grid's widths beyond the values that decide, and at least the given distance. */
    private static final double REACH = 11;

    private static final double LEAST_REACH = 1e-3;

    /** No point lies so far out that its tail is under this share of the smaller chance. */
    private static final double NEGLIGIBLE = 1e-3;

    final Factor[] factors;
    final double[] weights;

    /** The point that is nearest to where a selection at the budget starts to overflow. */
    final int middle;

    private final double under;
    private final double error;

    /** Places the points for up to this many random sizes, whose risk matters from the least one to the budget. */
    FactorPoints(double correlation, int sizes, double leastRisk, double budget) {
        if (correlation == 0 || sizes == 0) {
            factors = new Factor[] {Factor.NONE};
            weights = new double[] {1};
            middle = 0;
            under = 0;
            error = 0;
            return;
        }
        FactorGrid grid = new FactorGrid(correlation, sizes, STEP_IN_WIDTHS);
        double explained = Math.sqrt(1 - grid.width() * grid.width());
        double centre = explained * Normal.quantileOfLog(-budget);
        double reach = Math.max(LEAST_REACH, REACH * grid.width());
        double first = Math.max(centre - reach, Normal.quantile(NEGLIGIBLE * Math.exp(-budget)));
        double last = Math.min(
                explained * Normal.quantileOfLog(-leastRisk) + reach,
                -Normal.quantile(-NEGLIGIBLE * Math.expm1(-leastRisk)));
        double stride = (last - first) / (MOST_POINTS - 1);
        if (grid.step() > 0) stride = grid.step() * Math.ceil(stride / grid.step());
        factors = new Factor[1 + (int) Math.ceil((last - first) / stride)];
        weights = new double[factors.length];
        for (int k = 0; k < factors.length; k++) {
            double point = first + k * stride;
            factors[k] = Factor.of(correlation, point);
            double next = k + 1 < factors.length ? grid.under(grid.step() - point - stride) : 0;
            weights[k] = point < 0 && k + 1 < factors.length
                    ? grid.under(point + stride) - grid.under(point)
                    : grid.under(grid.step() - point) - next;
        }
        middle = (int) Math.max(0, Math.min(factors.length - 1, Math.round((centre - first) / stride)));
        under = grid.under(first);
        error = grid.error();
    }

    int count() {
        return factors.length;
    }

    /** Returns a bound under the risk, from a bound over the chance of fitting at each point. */
    double leastRisk(double[] chances) {
        double fit = under;
        double over = 0;
        for (int k = 0; k < chances.length; k++) {
            fit += weights[k] * chances[k];
            over += weights[k] * (1 - chances[k]);
        }
        double risk = fit < over
                ? -Math.log((fit + Margins.LATTICE) / (1 - error))
                : -Math.log1p(-(over - Margins.LATTICE) / (1 + error));
        return Math.max(0, Margins.below(risk, Margins.QUADRATURE));
    }
}
