package org.chancepack.solver.internal.relax;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.chancepack.solver.internal.lp.Envelope;
import org.chancepack.solver.internal.lp.Row;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.model.NormalFit;
import org.chancepack.solver.internal.model.ResourceModel;
import org.chancepack.solver.internal.model.ResourceRelaxation;
import org.chancepack.solver.internal.model.Risk;
import org.chancepack.solver.internal.model.SpatialInterval;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Limit;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.special.Normal;
import org.jspecify.annotations.Nullable;

/**
 * Normal sizes with any variances, whose risk depends on two sums and is not convex in them.
 *
 * <p>A spatial interval is one of the total variance, and its focus is a score z. On that interval the secant of the
 * square root turns mean + z sd into a linear load, mean + β variance. The relaxation is exact at the focus and the
 * ends of the interval, and tightens everywhere as the interval is split (Falk and Soland 1969).
 *
 * <p>A correlation adds the square of the sum of the sds to the variance. A tangent or a chord keeps the load linear, and
 * the second focus says where that tangent touches.
 */
public final class NormalResource extends ResourceModel {
    /** An interval of the sd is not split when it is narrower than this fraction of its end. */
    private static final double NARROWEST = 1e-5;

    private final Spreads spreads;
    private final DecimalVector variances;
    private final NormalScores scores;
    private final double typicalShare;
    private final boolean monotone;

    private volatile @Nullable SpreadRange range;

    /** Creates the model; {@code typicalShare} is the part of the budget that it expects to take in a knapsack. */
    public NormalResource(
            DecimalVector means, Spreads spreads, List<Limit> capacities, double budget, double typicalShare) {
        super(means, capacities);
        this.spreads = spreads;
        variances = spreads.variances;
        this.typicalShare = typicalShare;
        scores = new NormalScores(budget);
        monotone = !mayFitOverCapacity(budget);
    }

    /**
     * Returns whether a selection may be accepted although its mean exceeds a capacity, so that more variance helps it.
     * At q = ½ the budget exceeds ln 2 by rounding alone, and that takes an excess that is lost beside the sd.
     */
    private boolean mayFitOverCapacity(double budget) {
        if (budget < Margins.below(Math.log(2), Margins.RISK)) return false;
        if (budget > Margins.above(Math.log(2), 2 * Margins.RISK)) return true;
        for (Limit capacity : capacities()) {
            BigDecimal next = loads().floor(capacity.exact()).add(loads().exactUnit());
            double excess = next.subtract(capacity.exact()).doubleValue() - Margins.SUM * capacity.nearest();
            if (excess <= Margins.SCORE * Math.sqrt(spreads.most())) return true;
        }
        return false;
    }

    @Override
    public Risk risk(int knapsack, int[] items) {
        double variance = spreads.variance(items);
        int side = loads().compare(items, capacities().get(knapsack));
        if (variance == 0) return side <= 0 ? Risk.NONE : Risk.INFINITE;
        // The decimals decide on which side of the capacity a mean lies, with a variance as without one.
        double room = capacity(knapsack) - loads().sum(items);
        return Risk.exactly(0.0 - Normal.logCdf(side * room < 0 ? room / Math.sqrt(variance) : 0));
    }

    /** Further items add risk while the mean is within the capacity. Beyond it, the widest spread gives the least. */
    @Override
    public Risk riskFrom(int knapsack, int[] items) {
        if (monotone || loads().compare(items, capacities().get(knapsack)) <= 0) return risk(knapsack, items);
        double room = capacity(knapsack) - loads().sum(items);
        double widest = Math.max(range().high(knapsack), Math.sqrt(spreads.variance(items)));
        return widest == 0 ? Risk.INFINITE : Risk.exactly(0.0 - Normal.logCdf(Math.min(0, room) / widest));
    }

    @Override
    public double riskOfLoad(int knapsack, double load) {
        return Double.NaN;
    }

    @Override
    public double position(int[] items) {
        return spreads.variance(items);
    }

    @Override
    public boolean isMonotone() {
        return monotone;
    }

    @Override
    public boolean isNoBulkier(int a, int b) {
        return loads().compare(a, b) <= 0
                && (monotone ? variances.get(a) <= variances.get(b) : variances.get(a) == variances.get(b));
    }

    @Override
    public ResourceRelaxation relax(SpatialInterval interval, Fixings fixings) {
        SpreadRange useful = range();
        int knapsacks = capacities().size();
        double chosen = spreads.variance(fixings.chosen());
        double all = variances.sum(fixings.chosen()) + variances.sum(fixings.free());
        if (spreads.correlation > 0) {
            all = spreads.variance(all, spreads.sds.sum(fixings.chosen()) + spreads.sds.sum(fixings.free()));
        }
        double least =
                Math.sqrt(Math.max(interval.low(), knapsacks > 1 ? 0 : Margins.below(chosen, Margins.PLAIN_SUM)));
        double most = Math.sqrt(Math.min(interval.high(), Margins.above(all, Margins.PLAIN_SUM)));
        double focus = Double.isNaN(interval.focus()) ? scores.scoreAt(typicalShare) : interval.focus();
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
        double from = 0;
        double to = 0;
        if (spreads.correlation > 0 && beta < 0) {
            from = spreads.leastSumOfSds(lowSds[0]);
            to = spreads.mostSumOfSds(highSds[0]);
        } else if (spreads.correlation > 0) {
            from = touch(interval, ends / 2);
            to = from;
        }
        DecimalVector linear = spreads.linear(from, to);
        double constant = spreads.correlation * from * to;
        double[] combined = new double[loads().size()];
        for (int j = 0; j < combined.length; j++) combined[j] = loads().get(j) + beta * linear.get(j);
        List<Envelope> envelopes = new ArrayList<>();
        double shift = Margins.above(beta * constant, Margins.SPREAD);
        for (int k = 0; k < knapsacks; k++) {
            envelopes.add(
                    firstAlike(k) < k
                            ? envelopes.get(firstAlike(k))
                            : scores.envelope(capacity(k) + shift, beta, lowSds[k], highSds[k]));
        }
        return new Secant(new DecimalVector(combined), envelopes, interval, lowSds[0], highSds[0]);
    }

    private SpreadRange range() {
        SpreadRange known = range;
        if (known == null) {
            known = new SpreadRange(this, spreads, scores);
            range = known;
        }
        return known;
    }

    /** Returns the sum of the sds at which a tangent should touch, for a selection with this sd. */
    private double touch(SpatialInterval interval, double sd) {
        double slant =
                interval.secondFocus() > 0 ? interval.secondFocus() : variances.magnitude() / spreads.sds.magnitude();
        return spreads.sumOfSds(sd, slant);
    }

    @Override
    public ResourceRelaxation relaxFinely(Fixings fixings, int segments) {
        return relax(SpatialInterval.WHOLE, fixings);
    }

    /** Splits the range of one knapsack's variance. Even steps in the root of the sd give each secant the same error. */
    @Override
    public List<ResourceRelaxation> cover(int parts, int segments) {
        double first = Double.POSITIVE_INFINITY;
        double last = 0;
        for (int k = 0; k < capacities().size(); k++) {
            first = Math.min(first, Math.sqrt(range().low(k)));
            last = Math.max(last, Math.sqrt(range().high(k)));
        }
        Fixings free = new Fixings(new byte[loads().size()]);
        List<ResourceRelaxation> cover = new ArrayList<>();
        int count = first < last ? parts : 1;
        double low = 0;
        for (int part = 1; part <= count; part++) {
            double high = part == count ? Double.POSITIVE_INFINITY : Math.pow(first + (last - first) * part / count, 4);
            cover.add(relax(new SpatialInterval(low, high, Double.NaN), free));
            low = high;
        }
        return cover;
    }

    @Override
    public NormalFit normalFit() {
        return new NormalFit(loads(), variances, spreads.correlation);
    }

    private final class Secant extends ResourceRelaxation {
        private final double lowSd;
        private final double highSd;

        Secant(
                DecimalVector combined,
                List<Envelope> envelopes,
                SpatialInterval interval,
                double lowSd,
                double highSd) {
            super(combined, envelopes, interval);
            this.lowSd = lowSd;
            this.highSd = highSd;
        }

        @Override
        public List<Row> intervalRows(Fixings fixings) {
            if (interval.isWhole()) return List.of();
            if (spreads.correlation == 0) {
                return List.of(fixings.row(variances, Envelope.between(interval.low(), interval.high())));
            }
            // A tangent understates the variance and a chord overstates it, so each holds at one end of the interval.
            double from = spreads.leastSumOfSds(lowSd);
            double to = spreads.mostSumOfSds(highSd);
            double touch = touch(interval, highSd);
            double most = Margins.above(interval.high() + spreads.correlation * touch * touch, Margins.SPREAD);
            double least = Margins.below(interval.low() + spreads.correlation * from * to, Margins.SPREAD);
            Row upper = fixings.row(spreads.linear(touch, touch), Envelope.upTo(most));
            if (interval.low() < Margins.below(lowSd * lowSd, Margins.SPREAD)) return List.of(upper);
            return List.of(
                    upper, fixings.row(spreads.linear(from, to), Envelope.between(least, Double.POSITIVE_INFINITY)));
        }

        private double sd(Fixings fixings, double[] fractions) {
            double u = spreads.correlation > 0 ? fixings.sum(spreads.sds, fractions) : 0;
            return Math.sqrt(spreads.variance(fixings.sum(variances, fractions), u));
        }

        @Override
        public double looseness(Fixings fixings, double[] fractions, double share) {
            // A split of subnormal variances may round to an end of the interval, and so be repeated for ever.
            if (highSd - lowSd <= NARROWEST * highSd || highSd * highSd < Double.MIN_NORMAL) return 0;
            double sd = sd(fixings, fractions);
            return fixings.sum(NormalResource.this.loads(), fractions) + scores.scoreAt(share) * sd - capacity(0);
        }

        @Override
        public List<SpatialInterval> refine(Fixings fixings, double[] fractions, double share) {
            double split = splitNear(sd(fixings, fractions), lowSd, highSd);
            return refocus(fixings, fractions, share).splitAt(split * split);
        }

        @Override
        public SpatialInterval refocus(Fixings fixings, double[] fractions, double share) {
            double slant = spreads.correlation > 0
                    ? fixings.sum(variances, fractions) / fixings.sum(spreads.sds, fractions)
                    : Double.NaN;
            return new SpatialInterval(
                    interval.low(), interval.high(), scores.scoreAt(Math.max(share, typicalShare / 2)), slant);
        }
    }
}
