package org.chancepack.solver.internal.model;

import java.util.List;
import org.chancepack.solver.internal.lp.Envelope;
import org.chancepack.solver.internal.lp.Row;

/**
 * One resource relaxed on one window: a load that is linear in the items, and for each knapsack an envelope that lies
 * under the true risk of every selection in the window. This class itself serves a relaxation that is exact.
 */
public class Sketch {
    /** A looseness is judged at no less than this share of the risk budget, since at risk 0 nothing random fits. */
    private static final double LEAST_SHARE = 1e-4;

    final Window window;
    private final Column loads;
    private final List<Envelope> envelopes;
    private final Envelope merged;

    Sketch(Column loads, List<Envelope> envelopes, Window window) {
        this.window = window;
        this.loads = loads;
        this.envelopes = envelopes;
        merged = Envelope.merge(envelopes);
    }

    /** Returns each item's load. */
    public final Column loads() {
        return loads;
    }

    /** Returns the envelope of one knapsack. */
    public final Envelope envelope(int knapsack) {
        return envelopes.get(knapsack);
    }

    /** Adds the row of the load, over all knapsacks together, and then any rows that keep selections in the window. */
    public void addRows(Scope scope, List<Row> rows) {
        rows.add(scope.row(loads, merged));
    }

    /** Returns the share of the risk budget that this sketch charges a fractional selection. */
    public final double share(Scope scope, double[] fractions) {
        double load = Math.min(scope.sum(loads, fractions), merged.limit());
        return Math.max(LEAST_SHARE, merged.risk(load));
    }

    /**
     * Returns how much load a fractional selection must shed to take only this share of the budget, counting only the
     * error that {@link #refine} can mend.
     */
    public double looseness(Scope scope, double[] fractions, double share) {
        return 0;
    }

    /** Returns windows that cover this one and are tighter at a fractional selection, where it is loose. */
    public List<Window> refine(Scope scope, double[] fractions, double share) {
        return List.of(window);
    }

    /** Returns the window to use next, when another resource is refined at a selection that gives this one a share. */
    public Window refocus(double share) {
        return window;
    }

    /** Returns where to split an interval: near a point, but well inside, so that both parts are narrower. */
    static double splitNear(double point, double low, double high) {
        return (Math.max(low, Math.min(high, point)) + (low + high) / 2) / 2;
    }
}
