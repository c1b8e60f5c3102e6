package org.chancepack.solver.internal.patterns;

import java.math.BigDecimal;
import org.chancepack.solver.internal.lp.WorkLimit;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.solver.internal.pricing.Opening;
import org.chancepack.solver.internal.pricing.Pricer;
import org.chancepack.solver.internal.tree.Incumbent;
import org.jspecify.annotations.Nullable;

/**
 * Solves the relaxation of one node, a step at a time. Each step prices between the master's duals and the best prices so
 * far, which damps their swings (Wentges 1997; Pessoa, Sadykov, Uchoa and Vanderbeck 2018). Belongs to one thread.
 */
final class ColumnGeneration {
    enum State {
        RUNNING,
        PRUNED,
        SOLVED
    }

    private static final int ITERATIONS_PER_STEP = 100;

    /** The share of the way to the master's duals. It grows by as much after each pricing that finds nothing. */
    private static final double ROOT_SHARE = 0.15;

    private static final double SHARE = 0.5;

    /** A node is solved once its bound can fall by only this share of its gap, or of this share of the bound. */
    private static final double TAIL = 0.1;

    private static final double WIDEST_GAP = 0.01;
    private static final double PRECISION = 1e-6;

    /** Where pricing keeps finding columns that only rounding makes attractive, this many for each row end it. */
    private static final int MOST_COLUMNS_PER_ROW = 200;

    final Node node;
    final Master master;
    private final Formulation model;
    private final Pricer pricer;
    private final Incumbent incumbent;
    private final BigDecimal mostTotal;
    private final int mostEffort;
    private final double firstShare;
    private Prices centre;
    private @Nullable LagrangianBound best;
    private double share;
    private int effort = 1;

    /** In the formulation's scale. */
    private double bound = Double.POSITIVE_INFINITY;

    ColumnGeneration(Formulation model, Node node, Pricer pricer, Incumbent incumbent, int mostEffort, WorkLimit work) {
        this.model = model;
        this.node = node;
        this.pricer = pricer;
        this.incumbent = incumbent;
        this.mostEffort = mostEffort;
        mostTotal = model.mostTotal(node);
        master = new Master(model, node, work);
        centre = node.start.prices();
        firstShare = node.depth == 0 ? ROOT_SHARE : SHARE;
        share = node.depth == 0 ? 0 : firstShare;
    }

    /** Returns the most that a wanted selection may pay for further knapsacks, in the formulation's scale. */
    static double spare(Formulation model, BigDecimal mostTotal, Incumbent incumbent) {
        double spare = mostTotal.subtract(incumbent.wanted()).doubleValue()
                + model.objective.terms().underflow();
        return Margins.above(model.scale * Math.max(0, spare), Margins.PLAIN_SUM) + Double.MIN_NORMAL;
    }

    /** Returns a bound on the totals of the node's wanted selections. */
    double bound() {
        return Math.min(node.bound, Math.nextUp(bound / model.scale));
    }

    State step() {
        if (mostTotal.compareTo(incumbent.wanted()) < 0 || bound() < incumbent.cutoff()) return State.PRUNED;
        if (!master.solve(ITERATIONS_PER_STEP)) return State.RUNNING;
        double cutoff = model.scale * incumbent.cutoff();
        double total = master.total();
        if (isSettled(total, cutoff)) return State.SOLVED;
        Prices prices = centre.towards(master.prices(), share);
        LagrangianBound trial =
                new LagrangianBound(model, node, prices, master.columns, spare(model, mostTotal, incumbent));
        trial.price(pricer, cutoff, effort);
        if (trial.value() < bound) {
            bound = trial.value();
            best = trial;
            centre = prices;
        }
        if (bound() < incumbent.cutoff()) return State.PRUNED;
        if (master.columns.size() < MOST_COLUMNS_PER_ROW * master.rows() && addColumns(trial)) {
            share = firstShare;
        } else if (share < 1) {
            share = Math.min(1, share + firstShare);
        } else if (effort < mostEffort && trial.doubt() > Math.max(PRECISION, TAIL * (bound - cutoff))) {
            effort++;
        } else if (master.isFeasible() || !master.raisePenalty()) {
            return State.SOLVED;
        }
        return State.RUNNING;
    }

    /** Returns whether further columns could neither drop the node nor lower its bound by much. */
    private boolean isSettled(double total, double cutoff) {
        double least = Math.min(bound, model.scale * node.bound);
        double unit = model.scale * model.objective.unit().doubleValue();
        double gap = Math.min(least - cutoff, WIDEST_GAP * Math.abs(least) + unit);
        return total >= cutoff - PRECISION && least - total <= (node.depth == 0 ? TAIL * TAIL : TAIL) * gap + PRECISION;
    }

    private boolean addColumns(LagrangianBound trial) {
        boolean added = false;
        for (int o = 0; o < trial.openings.size(); o++) {
            for (Opening.Filling filling : trial.openings.get(o).found()) {
                added |= master.offer(new Column(trial.groups.get(o), filling.added(), filling.risk()));
            }
        }
        return added;
    }

    /** Returns the node from which the children start: with its bound, its ranges narrowed, and its basis. */
    Node solved() {
        Node narrowed = best == null ? node : best.narrowed(Math.nextDown(model.scale * incumbent.cutoff()));
        return narrowed.solved(bound(), master.bequest(centre));
    }
}
