package org.chancepack.solver.internal.analysis;

import java.util.List;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.LinearRule;
import org.chancepack.solver.internal.problem.CompiledProblem;
import org.chancepack.solver.internal.problem.CompiledResource;
import org.chancepack.solver.internal.search.Outcome;

/** Finds the safest way to place given items in a problem's knapsacks, whether or not they obey its rules. */
public final class Placing {
    /** Placements that are less likely to fit than this are not told apart. */
    private static final double HOPELESS = 1e-300;

    /** The search for a placement that meets the requirements may take this share of the time. */
    private static final double FEASIBLE_SHARE = 0.75;

    private Placing() {}

    /** Returns the safest placement of these items. */
    public static Candidate safest(SolveSession session, int[] items) {
        Instance instance = session.problem.instance();
        int[] placement = Evaluation.placement(instance.items(), items);
        if (instance.knapsacks() > 1) spreadEvenly(session.problem, placement);
        return safest(session, new Evaluation(instance, placement));
    }

    /** Returns the safest placement of a selection that is worth as much as this one. */
    static Evaluation atSameValue(SolveSession session, int[] placement) {
        CompiledProblem problem = session.problem;
        Evaluation given = new Evaluation(problem.instance(), placement);
        if (problem.knapsacks() == 1) return given;
        // The plan keeps its value, so it may not spread over further knapsacks that have costs.
        boolean plain = !problem.objective().hasCosts();
        List<LinearRule> justThese = List.of(LinearRule.sameAs(placement));
        Evaluation placed = (plain ? safest(session, given) : improve(session, problem, given, justThese)).selection();
        return placed.value().compareTo(given.value()) == 0 ? placed : given;
    }

    private static Candidate safest(SolveSession session, Evaluation start) {
        if (session.problem.knapsacks() == 1) return new Candidate(start, true);
        CompiledProblem problem = session.problem;
        Instance instance = problem.instance();
        List<LinearRule> justThese = List.of(LinearRule.sameAs(start.placement()));
        if (!problem.hasOwnProbabilities() && !problem.objective().hasCosts()) {
            return improve(session, problem, start, justThese);
        }
        Outcome cheapest = session.solve(instance.withRules(justThese), FEASIBLE_SHARE);
        Evaluation feasible = cheapest.best();
        CompiledProblem asked = feasible != null ? problem : problem.forSafety();
        Evaluation first = feasible != null
                ? feasible
                : new Evaluation(asked.instance(asked.askable(problem.probability())), start.placement());
        Candidate found = improve(session, asked, first, justThese);
        return new Candidate(
                new Evaluation(instance, found.selection().placement()), found.proved() && cheapest.isProved());
    }

    /** Returns the safest placement that is worth as much as a first one. */
    private static Candidate improve(
            SolveSession session, CompiledProblem problem, Evaluation start, List<LinearRule> justThese) {
        Evaluation first = start;
        double hopeless = problem.askable(HOPELESS);
        if (start.jointProbability() < hopeless || !start.fitsSeparately()) {
            Outcome any = session.solveUnlessStopped(problem.instance(hopeless).withRules(justThese), 1);
            first = any.best();
            if (first == null) return new Candidate(start, any.isProved() && start.fitsSeparately());
        }
        SafestSelection search = new SafestSelection(session, problem, first, tighter -> tighter.withRules(justThese));
        return new Candidate(search.safest(), search.isProved());
    }

    /** Puts each chosen item into the knapsack that it leaves least full, by the mean sizes. */
    private static void spreadEvenly(CompiledProblem problem, int[] placement) {
        List<CompiledResource> resources = problem.resources();
        double[][] used = new double[problem.knapsacks()][resources.size()];
        double[] means = new double[resources.size()];
        for (int j = 0; j < placement.length; j++) {
            if (placement[j] < 0) continue;
            for (int r = 0; r < means.length; r++) means[r] = resources.get(r).mean(j);
            double least = Double.POSITIVE_INFINITY;
            for (int k = 0; k < used.length; k++) {
                double fullness = 0;
                for (int r = 0; r < means.length; r++) {
                    double use = used[k][r] + means[r];
                    double capacity = resources.get(r).capacities().get(k).nearest();
                    if (use > 0) fullness = Math.max(fullness, use / capacity);
                }
                if (fullness < least) {
                    least = fullness;
                    placement[j] = k;
                }
            }
            for (int r = 0; r < means.length; r++) used[placement[j]][r] += means[r];
        }
    }
}
