package org.chancepack.solver.internal.analysis;

import java.util.function.UnaryOperator;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.Requirement;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.solver.internal.packing.LoadSplits;
import org.chancepack.solver.internal.problem.CompiledProblem;
import org.chancepack.solver.internal.search.Outcome;

/**
 * Finds the safest selection that is worth as much as a given one, by asking for ever higher probabilities.
 *
 * <p>Only a solve just above the safest so far can prove it safest, and usually the first does. But ties, and the
 * placements in several knapsacks, can improve in countless small steps. So after each such step it also bisects the
 * risk, which bounds the number of solves by about twice the bits of a double.
 */
final class SafestSelection {
    /** Risks that agree to this relative precision count as tied, since their order may be due to rounding. */
    private static final double TIE = 1e-13;

    /** A cut on a resource's load is tried only if that resource carries at least this share of the risk. */
    private static final double NEARLY_ALL = 0.999;

    private final SolveSession session;
    private final CompiledProblem problem;
    private final UnaryOperator<Instance> variant;
    private Evaluation safest;
    private Outcome beyond;

    /** Starts from a selection. The variant turns the problem's instance into the one that is searched. */
    SafestSelection(SolveSession session, CompiledProblem problem, Evaluation first, UnaryOperator<Instance> variant) {
        this.problem = problem;
        this.session = session;
        this.variant = variant;
        safest = first;
        beyond = solveAt(probabilityBeyond(safest));
        double outOfReach = 0;
        while (keepIfWorthAsMuch(beyond)) {
            double middle = (outOfReach + safest.jointRisk().high()) / 2;
            double probability = Math.exp(-middle);
            if (probability > probabilityBeyond(safest) && !keepIfWorthAsMuch(solveAt(probability))) {
                outOfReach = middle;
            }
            beyond = solveAt(probabilityBeyond(safest));
        }
    }

    private Outcome solveAt(double probability) {
        // Chances beyond the highest that can be asked count as tied.
        if (probability == 1 || problem.askable(probability) < probability) return Outcome.INFEASIBLE;
        if (session.wantsStop()) return Outcome.NOT_BEGUN;
        Instance instance = variant.apply(problem.instance(problem.askable(probability)));
        for (int r = 0; r < instance.resources().size(); r++) {
            double risk = 0;
            for (int k = 0; k < instance.knapsacks(); k++) risk += safest.risk(k, r);
            if (risk < NEARLY_ALL * safest.jointRisk().high()
                    || instance.objective().hasCosts()) continue;
            instance = instance.withMoreRules(LoadSplits.cutOff(instance, r, safest.items()));
        }
        return session.solve(instance, 1);
    }

    private boolean keepIfWorthAsMuch(Outcome outcome) {
        Evaluation found = outcome.best();
        if (found == null || found.value().compareTo(safest.value()) < 0) return false;
        safest = found;
        return true;
    }

    /** Returns the least probability that a selection, and all that tie with it, fall short of; 1 if there is none. */
    static double probabilityBeyond(Evaluation selection) {
        double risk = Margins.below(selection.jointRisk().low(), TIE);
        double probability = Math.max(Double.MIN_VALUE, Math.exp(-risk));
        while (probability < 1 && Requirement.budget(probability) > risk) probability = Math.nextUp(probability);
        return probability;
    }

    Evaluation safest() {
        return safest;
    }

    /** Returns whether it is proved that every safer selection is worth less. */
    boolean isProved() {
        return beyond.bound().compareTo(safest.value()) < 0;
    }

    /** Returns the outcome of the solve just above the safest selection's probability. */
    Outcome beyond() {
        return beyond;
    }
}
