package org.chancepack.solver.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.chancepack.solver.internal.lp.Envelope;
import org.chancepack.solver.internal.lp.Row;
import org.chancepack.special.Normal;

/**
 * Normal sizes with any variances, whose risk depends on two sums and is not convex in them.
 *
 * <p>A window is an interval of the total variance, and its focus is a score z. On that interval the secant of the
 * square root turns mean + z sd into a linear load, mean + β variance. The relaxation is exact at the focus and the
 * ends of the interval, and tightens everywhere as the interval is split.
 */
public final class NormalResource extends ResourceModel {
    /** An interval of the sd is not split when it is narrower than this fraction of its end. */
    private static final double NARROWEST = 1e-5;

    /** Outweighs the rounding of a sum of up to a million terms. */
    private static final double SUM_MARGIN = 1e-9;

    private final Column variances;
    private final NormalScores scores;
    private final double typicalShare;
    private final boolean monotone;

    /** The largest variance of a selection that is within the budget, in each knapsack. */
    private final double[] mostVariance;

    /** Creates the model; {@code typicalShare} is the part of the budget that it expects to take in a knapsack. */
    public NormalResource(Column means, Column variances, List<Limit> capacities, double budget, double typicalShare) {
        super(means, capacities);
        this.variances = variances;
        this.typicalShare = typicalShare;
        scores = new NormalScores(budget);
        // While no score is negative, more variance never helps. At q = 1/2 the budget exceeds ln 2 by rounding alone.
        monotone = budget <= Math.log(2) * (1 + 1e-14);
        mostVariance = new double[capacities.size()];
        int[] order = byVarianceToMean();
        for (int k = 0; k < mostVariance.length; k++) mostVariance[k] = mostVariance(order, capacity(k));
    }

    private int[] byVarianceToMean() {
        double[] keys = new double[loads.size()];
        for (int j = 0; j < keys.length; j++) {
            keys[j] = variances.get(j) == 0 ? Double.POSITIVE_INFINITY : loads.get(j) / variances.get(j);
        }
        return Order.ascending(keys);
    }

    /** Bounds the variance by the fractional knapsack that takes the most variance for its mean. */
    private double mostVariance(int[] order, double capacity) {
        double z = scores.lowest();
        double total = variances.magnitude();
        double mean = 0;
        double variance = 0;
        for (int item : order) {
            mean += loads.get(item);
            variance += variances.get(item);
            double needed = mean * (1 - Order.PRECISION) + z * Math.sqrt(z < 0 ? total : variance);
            if (needed > capacity + SUM_MARGIN * (mean + capacity)) break;
        }
        if (z > 0) variance = Math.min(variance, (capacity / z) * (capacity / z));
        return variance * (1 + SUM_MARGIN);
    }

    @Override
    public double risk(int knapsack, int[] items) {
        double variance = variances.sum(items);
        if (variance == 0) return loads.compare(items, capacities.get(knapsack)) <= 0 ? 0 : Double.POSITIVE_INFINITY;
        return 0.0 - Normal.logCdf((capacity(knapsack) - loads.sum(items)) / Math.sqrt(variance));
    }

    @Override
    public double ownVariance(int[] items) {
        return variances.sum(items);
    }

    @Override
    public double windowMeasure(int[] items) {
        return variances.sum(items);
    }

    @Override
    public boolean isMonotone() {
        return monotone;
    }

    @Override
    boolean isNoBulkier(int a, int b) {
        return super.isNoBulkier(a, b)
                && (monotone ? variances.get(a) <= variances.get(b) : variances.get(a) == variances.get(b));
    }

    @Override
    public Sketch sketch(Window window, Scope scope) {
        boolean single = capacities.size() == 1;
        double chosen = variances.sum(scope.chosen());
        double possible = (chosen + variances.sum(scope.free())) * (1 + SUM_MARGIN);
        double focus = Double.isNaN(window.focus()) ? scores.scoreAt(typicalShare) : window.focus();
        double lowSd = single ? Math.sqrt(Math.max(window.low(), chosen * (1 - SUM_MARGIN))) : 0;
        double[] highSds = new double[capacities.size()];
        double highSd = 0;
        for (int k = 0; k < highSds.length; k++) {
            double high = Math.min(Math.min(window.high(), possible), mostVariance[k]);
            highSds[k] = Math.max(lowSd, Math.sqrt(high));
            highSd += highSds[k] / highSds.length;
        }

        // Any β gives a true relaxation. Packing needs loads that are not negative.
        double beta = highSd == 0 || (focus < 0 && !single) ? 0 : focus / (lowSd + highSd);
        double[] combined = new double[loads.size()];
        for (int j = 0; j < combined.length; j++) combined[j] = loads.get(j) + beta * variances.get(j);
        List<Envelope> envelopes = new ArrayList<>();
        for (int k = 0; k < highSds.length; k++) envelopes.add(scores.envelope(capacity(k), beta, lowSd, highSds[k]));
        return new Secant(new Column(combined), envelopes, window, lowSd, highSd);
    }

    private final class Secant extends Sketch {
        private final Window window;
        private final double lowSd;
        private final double highSd;

        Secant(Column combined, List<Envelope> envelopes, Window window, double lowSd, double highSd) {
            super(combined, envelopes);
            this.window = window;
            this.lowSd = lowSd;
            this.highSd = highSd;
        }

        @Override
        public void addRows(Scope scope, List<Row> rows) {
            super.addRows(scope, rows);
            if (!window.isWhole()) rows.add(scope.row(variances, Envelope.between(window.low(), window.high())));
        }

        @Override
        public double looseness(Scope scope, double[] fractions, double share) {
            double sd = Math.sqrt(scope.sum(variances, fractions));
            return scope.sum(loads, fractions) + scores.scoreAt(share) * sd - capacity(0);
        }

        @Override
        public List<Window> refine(Scope scope, double[] fractions, double share) {
            if (highSd - lowSd <= NARROWEST * highSd) return List.of();
            double sd = Math.max(lowSd, Math.min(highSd, Math.sqrt(scope.sum(variances, fractions))));
            double split = (sd + (lowSd + highSd) / 2) / 2;
            double focus = refocus(share).focus();
            return List.of(
                    new Window(window.low(), split * split, focus), new Window(split * split, window.high(), focus));
        }

        @Override
        public Window refocus(double share) {
            return new Window(window.low(), window.high(), scores.scoreAt(Math.max(share, typicalShare / 2)));
        }
    }
}
