package org.chancepack.solver.internal.model;

import java.util.List;
import org.chancepack.solver.internal.lp.Envelope;
import org.chancepack.solver.internal.lp.Row;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.jspecify.annotations.Nullable;

/**
 * One resource relaxed on one spatial interval: a load that is linear in the items, and for each knapsack an envelope
 * that lies under the true risk of every selection in the interval. A subclass that can be tightened says how.
 */
public class ResourceRelaxation {
    /** A looseness is judged at no less than this share of the risk budget, since at risk 0 nothing random fits. */
    private static final double LEAST_SHARE = 1e-4;

    /** The part of the resource's range that is covered. */
    protected final SpatialInterval interval;

    private final DecimalVector loads;
    private final List<Envelope> envelopes;
    private volatile @Nullable Envelope merged;

    /** Creates a relaxation with an envelope for each knapsack. */
    public ResourceRelaxation(DecimalVector loads, List<Envelope> envelopes, SpatialInterval interval) {
        this.interval = interval;
        this.loads = loads;
        this.envelopes = envelopes;
    }

    /** Returns each item's load. */
    public final DecimalVector loads() {
        return loads;
    }

    /** Returns the envelope of one knapsack. */
    public final Envelope envelope(int knapsack) {
        return envelopes.get(knapsack);
    }

    /** Returns the envelope of the load of all knapsacks together. */
    public final Envelope merged() {
        Envelope known = merged;
        if (known == null) {
            known = Envelope.merge(envelopes);
            merged = known;
        }
        return known;
    }

    /** Returns the further rows that keep selections in the interval. */
    public List<Row> intervalRows(Fixings fixings) {
        return List.of();
    }

    /** Returns the share of the risk budget that this relaxation charges a fractional selection. */
    public final double share(Fixings fixings, double[] fractions) {
        double load = Math.min(fixings.sum(loads, fractions), merged().limit());
        return Math.max(LEAST_SHARE, merged().risk(load));
    }

    /**
     * Returns how much load a fractional selection must shed to take only this share of the budget, counting only the
     * error that {@link #refine} can mend.
     */
    public double looseness(Fixings fixings, double[] fractions, double share) {
        return 0;
    }

    /** Returns intervals that cover this one and are tighter at a fractional selection, where it is loose. */
    public List<SpatialInterval> refine(Fixings fixings, double[] fractions, double share) {
        return List.of(interval);
    }

    /** Returns the intervals on either side of a load that lies between two multiples of the sizes' unit; or none. */
    public List<SpatialInterval> splitBetweenUnits(Fixings fixings, double[] fractions) {
        return List.of();
    }

    /**
     * Returns the interval to use next, when another resource is refined at a selection that gives this one a share.
     */
    public SpatialInterval refocus(Fixings fixings, double[] fractions, double share) {
        return interval;
    }

    /** Returns where to split an interval: near a point, but well inside, so that both parts are narrower. */
    protected static double splitNear(double point, double low, double high) {
        return (Math.max(low, Math.min(high, point)) + (low + high) / 2) / 2;
    }
}
