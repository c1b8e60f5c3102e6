package org.chancepack.solver;

import java.util.function.UnaryOperator;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.packing.LoadSplits;

/**
 * Finds the safest selection that is worth as much as a given one, by asking for ever higher probabilities.
 *
 * <p>Only a solve just above the safest so far can prove it safest, and usually the first does. But ties, and the
 * placements in several knapsacks, can improve in countless small steps. So after each such step it also bisects the
 * risk, which bounds the number of solves by about twice the bits of a double.
 */
final class Tightening {
    /** Risks that agree to this relative precision count as tied: the same risks, added in another order, may differ. */
    private static final double TIE = 1e-13;

    /** The proof that there is nothing safer than a probability that rounds to 1. */
    private static final Result NOTHING_SAFER = new Result(Status.INFEASIBLE, null, Double.NEGATIVE_INFINITY, 0);

    /** The envelopes hide a resource's miss only if it carries at least this share of the risk by itself. */
    private static final double NEARLY_ALL = 0.999;

    private final Inquiry inquiry;
    private final UnaryOperator<Instance> variant;
    private Selection safest;
    private Result beyond;

    /** Tightens from a selection. The variant turns the problem's instance into the one that is searched. */
    Tightening(Inquiry inquiry, Selection first, UnaryOperator<Instance> variant) {
        this.inquiry = inquiry;
        this.variant = variant;
        safest = first;
        beyond = solveAt(probabilityBeyond(safest));
        double outOfReach = 0;
        while (keepIfWorthAsMuch(beyond)) {
            double middle = (outOfReach + safest.risk()) / 2;
            double probability = Math.exp(-middle);
            if (probability > probabilityBeyond(safest) && !keepIfWorthAsMuch(solveAt(probability))) {
                outOfReach = middle;
            }
            beyond = solveAt(probabilityBeyond(safest));
        }
    }

    private Result solveAt(double probability) {
        if (probability == 1) return NOTHING_SAFER;
        if (inquiry.wantsStop()) return Result.NOT_BEGUN;
        Instance instance = variant.apply(Instances.of(inquiry.problem, probability));
        double[] shares = new double[instance.resources()];
        for (int use = 0; use < safest.resources().size(); use++) {
            shares[use % shares.length] += safest.resources().get(use).riskShare();
        }
        int[] items = safest.items().stream().mapToInt(inquiry.problem::indexOf).toArray();
        for (int r = 0; r < shares.length; r++) {
            if (shares[r] >= NEARLY_ALL) instance = instance.withMoreRules(LoadSplits.cutOff(instance, r, items));
        }
        return inquiry.solve(instance, 1);
    }

    private boolean keepIfWorthAsMuch(Result result) {
        Selection found = result.selection().orElse(null);
        if (found == null || found.value() < safest.value()) return false;
        safest = found;
        return true;
    }

    /** Returns the least probability that a selection, and all that tie with it, fall short of; 1 if there is none. */
    static double probabilityBeyond(Selection selection) {
        double risk = selection.risk() * (1 - TIE);
        double probability = Math.max(Double.MIN_VALUE, Math.exp(-risk));
        while (probability < 1 && Instance.budget(probability) > risk) probability = Math.nextUp(probability);
        return probability;
    }

    Selection safest() {
        return safest;
    }

    /** Returns whether it is proved that every safer selection is worth less. */
    boolean isProved() {
        return beyond.bound() < safest.value();
    }

    /** Returns the result of the solve just above the safest selection's probability. */
    Result beyond() {
        return beyond;
    }
}
