package org.chancepack.solver.internal.tree;

import java.math.BigDecimal;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.model.Objective;
import org.chancepack.solver.internal.model.Verdict;
import org.chancepack.solver.internal.numeric.Decimals;
import org.chancepack.solver.internal.numeric.Margins;
import org.jspecify.annotations.Nullable;

/**
 * The best selection so far, and the total that another must reach to be worth finding. Shared by all threads.
 *
 * <p>Totals are those of the {@link Objective}, and are compared as decimals.
 */
public final class Incumbent {
    /** Keeps a gap within the one allowed, when a caller works it out in doubles. */
    private static final double GAP_ROUNDING = 1e-12;

    /** Once some ties are given up, those of coarser bounds get this many times fewer nodes. */
    private static final int RECOUNT = 8;

    private final Objective objective;
    private volatile @Nullable Evaluation best;
    private volatile BigDecimal total = Decimals.MINUS_INFINITY;

    /** The least total that counts as better. */
    private BigDecimal better;

    /** The least total that is worth finding, which exceeds {@link #better} if a gap is allowed. */
    private volatile BigDecimal wanted;

    private volatile double cutoff;
    private double gap;
    private final long tieNodes;
    private long tieNodesLeft;

    /** The rounding of the bounds at which ties were given up, or 0 if none were. */
    private double givenUp;

    /** The highest total among selections that were too close to call. */
    private BigDecimal undecided = Decimals.MINUS_INFINITY;

    /** The highest total among all selections that got a marginal verdict. */
    private BigDecimal marginal = Decimals.MINUS_INFINITY;

    /** Starts with no selection. Ties in the last digits are broken exactly for this many nodes. */
    public Incumbent(Objective objective, long tieNodes) {
        this.objective = objective;
        this.tieNodes = tieNodes;
        tieNodesLeft = tieNodes;
        cutoff = objective.floor();
        better = new BigDecimal(cutoff);
        wanted = better;
    }

    /** Returns the least total that is worth finding. With no selection yet, every selection reaches it. */
    public BigDecimal wanted() {
        return wanted;
    }

    /** Returns a double that is at most {@link #wanted()}. A bound under it drops its node. */
    public double cutoff() {
        return cutoff;
    }

    /** Returns the best selection so far, or null. */
    public @Nullable Evaluation best() {
        return best;
    }

    /** Returns the total of the best selection so far. */
    public BigDecimal total() {
        return total;
    }

    /** Returns the least rise of the total that is worth a search of its own. */
    public double step() {
        return objective.step(best == null ? 0 : total.doubleValue());
    }

    /** Keeps a feasible selection if it is the best so far. */
    synchronized void offer(Evaluation feasible, BigDecimal itsTotal) {
        if (itsTotal.compareTo(total) <= 0) return;
        total = itsTotal;
        best = feasible;
        raiseCutoff();
    }

    /** Records a selection that was rejected by a marginal verdict. */
    synchronized void noteMarginal(BigDecimal itsTotal, Verdict verdict) {
        marginal = marginal.max(itsTotal);
        if (verdict == Verdict.TOO_CLOSE_TO_CALL) undecided = undecided.max(itsTotal);
    }

    /** Returns the highest total of a selection that got a marginal verdict. */
    public synchronized BigDecimal marginal() {
        return marginal;
    }

    /**
     * Counts a node that may hold nothing better than a tie. After too many, such ties are given up, and with them all
     * that the rounding of this node's bound can hide. The count then starts again, for bounds that are coarser still.
     */
    public synchronized void countTieNode(double rounding) {
        if (!objective.allowsTolerance() || best == null || tieNodesLeft-- > 0) return;
        tieNodesLeft = tieNodes / RECOUNT;
        givenUp = Math.max(givenUp, Math.max(rounding, Double.MIN_VALUE));
        raiseCutoff();
    }

    /** From now on, drops what cannot beat the best value by more than this fraction of it. */
    public synchronized void allowGap(double fraction) {
        gap = fraction;
        raiseCutoff();
    }

    private void raiseCutoff() {
        Evaluation found = best;
        if (found == null) return;
        BigDecimal rise = givenUp > 0
                ? new BigDecimal(Math.max(objective.tieStep(total.doubleValue()), givenUp))
                : BigDecimal.ZERO;
        better = total.add(rise.max(objective.unit()));
        BigDecimal least = wanted.max(better);
        if (gap > 0) {
            BigDecimal allowed = found.value().abs().multiply(new BigDecimal(Margins.below(gap, GAP_ROUNDING)));
            least = least.max(objective.totalOf(found.value().add(allowed)));
        }
        wanted = least;
        cutoff = Decimals.under(least);
    }

    /** Returns a bound on every value but for the {@link #tolerance()}, given one on all totals that are still open. */
    public synchronized BigDecimal bound(BigDecimal open, BigDecimal root) {
        BigDecimal bound =
                root.min(wanted.compareTo(better) > 0 ? open.max(wanted) : open).max(undecided);
        if (bound.compareTo(better) < 0) return best == null ? Decimals.MINUS_INFINITY : objective.valueOf(total);
        if (bound.compareTo(Decimals.INFINITY) >= 0) return Decimals.INFINITY;
        return objective.valueOf(Decimals.floor(bound, objective.unit()));
    }

    /** Returns whether a bound on the values is that of a better selection that was too close to call. */
    public synchronized boolean isUndecided(BigDecimal bound) {
        return undecided.compareTo(better) >= 0 && objective.valueOf(undecided).compareTo(bound) == 0;
    }

    /** Returns by how much a selection that was given up as a tie may be worth more than the best: 0 if none was. */
    public synchronized BigDecimal tolerance() {
        if (givenUp == 0) return BigDecimal.ZERO;
        BigDecimal tied = total.add(new BigDecimal(Math.max(objective.tolerance(total.doubleValue()), givenUp)));
        return objective.valueOf(tied).subtract(objective.valueOf(total));
    }
}
