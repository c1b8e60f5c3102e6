package org.chancepack.solver.internal.pricing;

import java.util.List;
import org.chancepack.solver.internal.lp.Envelope;
import org.chancepack.solver.internal.lp.WorkLimit;

/**
 * Solves the pricing problem of Gilmore and Gomory (1961) for all the knapsacks at once: the filling of each that is worth
 * most when items have prices, and so has risk. One table for each piece of the cover serves them all. Belongs to one thread.
 */
public final class Pricer {
    /** The cells of a table, and the steps of a search, at the first level of effort. */
    private static final int CELLS = 2_000;

    private static final int STEPS = 2_000;
    private static final int CELL_GROWTH = 3;
    private static final int STEP_GROWTH = 10;
    private static final int WORK_PER_BOUND = 200;

    private final Cover cover;
    private final int types;
    private final WorkLimit work;
    private final ProfitTable table = new ProfitTable();
    private final FillingSearch search;

    public Pricer(Kinds kinds, Cover cover, WorkLimit work) {
        this.cover = cover;
        types = kinds.types();
        this.work = work;
        search = new FillingSearch(kinds, table, cover.riskError, work);
    }

    /**
     * Answers some openings.
     *
     * @param tolerance by how much a filling must beat the best one to be worth finding
     * @param effort 0 for fractional bounds alone; from 1 on, fillings are searched for, ever more thoroughly
     */
    public void price(List<Opening> openings, Profits profits, double tolerance, int effort) {
        // At first, the search does not try to tell apart what the envelopes cannot.
        double blur = effort > 1 ? 0 : cover.riskError * profits.ofRisk / profits.scale;
        for (Opening opening : openings) opening.tolerance = Math.max(tolerance, blur);
        for (Cover.LoadRow[] piece : cover.pieces) {
            Surrogate surrogate = Surrogate.of(piece, profits, work);
            Envelope[] envelopes = new Envelope[openings.size()];
            double[] bounds = new double[envelopes.length];
            Envelope[] ofType = new Envelope[types];
            double room = -1;
            for (int o = 0; o < bounds.length; o++) {
                Opening opening = openings.get(o);
                double held = surrogate.load(opening.held);
                if (ofType[opening.type] == null) ofType[opening.type] = surrogate.envelope(opening.type);
                envelopes[o] = ofType[opening.type];
                bounds[o] = surrogate.bound(envelopes[o], held) / profits.scale;
                if (bounds[o] > opening.best + opening.tolerance) room = Math.max(room, envelopes[o].limit() - held);
                work.spend(WORK_PER_BOUND + 10L * (piece.length - 1) * envelopes[o].segments());
            }
            boolean searches = effort > 0 && room >= 0 && work.spend(1);
            if (searches) table.fill(surrogate, profits, room, CELLS * (int) Math.pow(CELL_GROWTH, effort - 1), work);
            for (int o = 0; o < bounds.length; o++) {
                Opening opening = openings.get(o);
                if (bounds[o] <= opening.best + opening.tolerance) continue;
                long steps = STEPS * (long) Math.pow(STEP_GROWTH, effort - 1) + 2L * profits.kinds.length;
                double left = searches ? search.run(opening, surrogate, envelopes[o], profits, steps) : bounds[o];
                opening.unsearched = Math.max(opening.unsearched, Math.min(left, bounds[o]));
            }
        }
    }
}
