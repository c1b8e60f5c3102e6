package org.chancepack.solver.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.chancepack.solver.internal.lp.Envelope;
import org.chancepack.solver.internal.lp.Row;
import org.chancepack.special.Normal;
import org.jspecify.annotations.Nullable;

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

    private final Column variances;
    private final NormalScores scores;
    private final double typicalShare;
    private final boolean monotone;

    private volatile @Nullable SpreadRange range;

    /** Creates the model; {@code typicalShare} is the part of the budget that it expects to take in a knapsack. */
    public NormalResource(Column means, Column variances, List<Limit> capacities, double budget, double typicalShare) {
        super(means, capacities);
        this.variances = variances;
        this.typicalShare = typicalShare;
        scores = new NormalScores(budget);
        // While no score is negative, more variance never helps. At q = 1/2 the budget exceeds ln 2 by rounding alone.
        monotone = budget <= Math.log(2) * (1 + 1e-14);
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
        SpreadRange useful = range;
        if (useful == null) {
            useful = new SpreadRange(this, variances, scores);
            range = useful;
        }
        int knapsacks = capacities.size();
        double chosen = variances.sum(scope.chosen());
        double least = knapsacks > 1 ? 0 : Math.sqrt(Math.max(window.low(), chosen * (1 - Column.SUM_MARGIN)));
        double most =
                Math.sqrt(Math.min(window.high(), (chosen + variances.sum(scope.free())) * (1 + Column.SUM_MARGIN)));
        double focus = Double.isNaN(window.focus()) ? scores.scoreAt(typicalShare) : window.focus();
        // Any focus gives a true relaxation, and packing needs loads that are not negative.
        if (knapsacks > 1) focus = Math.max(0, focus);

        double[] lowSds = new double[knapsacks];
        double[] highSds = new double[knapsacks];
        double ends = 0;
        for (int k = 0; k < knapsacks; k++) {
            highSds[k] = Math.max(least, Math.min(most, useful.high(k)));
            // While variance adds to the load, an sd under the useful range gives less load than the range's start.
            lowSds[k] = focus < 0 ? least : Math.max(least, Math.min(highSds[k], useful.low(k)));
            ends += (lowSds[k] + highSds[k]) / knapsacks;
        }
        double beta = ends == 0 ? 0 : focus / ends;
        double[] combined = new double[loads.size()];
        for (int j = 0; j < combined.length; j++) combined[j] = loads.get(j) + beta * variances.get(j);
        List<Envelope> envelopes = new ArrayList<>();
        for (int k = 0; k < knapsacks; k++) envelopes.add(scores.envelope(capacity(k), beta, lowSds[k], highSds[k]));
        return new Secant(new Column(combined), envelopes, window, lowSds[0], highSds[0]);
    }

    private final class Secant extends Sketch {
        private final double lowSd;
        private final double highSd;

        Secant(Column combined, List<Envelope> envelopes, Window window, double lowSd, double highSd) {
            super(combined, envelopes, window);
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
            if (highSd - lowSd <= NARROWEST * highSd) return 0;
            double sd = Math.sqrt(scope.sum(variances, fractions));
            return scope.sum(loads, fractions) + scores.scoreAt(share) * sd - capacity(0);
        }

        @Override
        public List<Window> refine(Scope scope, double[] fractions, double share) {
            double split = splitNear(Math.sqrt(scope.sum(variances, fractions)), lowSd, highSd);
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
