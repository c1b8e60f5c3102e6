package org.chancepack.solver;

import java.util.Arrays;
import java.util.List;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.LinearRule;

/** Finds the safest way to place given items in a problem's knapsacks, whether or not they obey its rules. */
final class Placing {
    /** Placements that are less likely to fit than this are not told apart. */
    private static final double HOPELESS = 1e-300;

    private Placing() {}

    /** The last argument holds 0 for each chosen item, and -1 for the others. */
    static Finding safest(Inquiry inquiry, int[] chosen) {
        Problem problem = inquiry.problem;
        Instance instance = Instances.of(problem);
        if (instance.knapsacks() == 1) return new Finding(new Selection(problem, instance, chosen), true);

        return safest(inquiry, new Selection(problem, instance, evenly(problem, chosen)));
    }

    /** Starts from some placement in several knapsacks. */
    static Finding safest(Inquiry inquiry, Selection start) {
        Problem problem = inquiry.problem;
        List<LinearRule> justThese = List.of(LinearRule.sameAs(start.knapsackOfItem()));
        Selection first = start;
        if (first.probability() < HOPELESS) {
            Result any =
                    inquiry.solveUnlessStopped(Instances.of(problem, HOPELESS).withRules(justThese), 1);
            if (any.selection().isEmpty()) return new Finding(first, any.status() == Status.INFEASIBLE);
            first = any.selection().get();
        }
        Tightening tightening = new Tightening(inquiry, first, tighter -> tighter.withRules(justThese));
        return new Finding(tightening.safest(), tightening.isProved());
    }

    /** Puts each item into the knapsack that it leaves least full, by the mean sizes. */
    private static int[] evenly(Problem problem, int[] chosen) {
        List<Knapsack> knapsacks = problem.knapsacks();
        int resources = problem.resources().size();
        double[][] used = new double[knapsacks.size()][resources];
        double[] means = new double[resources];
        int[] placement = chosen.clone();
        for (int j = 0; j < placement.length; j++) {
            if (placement[j] < 0) continue;
            Arrays.setAll(means, problem.items().get(j)::mean);
            double least = Double.POSITIVE_INFINITY;
            for (int k = 0; k < used.length; k++) {
                double fullness = 0;
                for (int r = 0; r < resources; r++) {
                    double use = used[k][r] + means[r];
                    if (use > 0) {
                        fullness = Math.max(fullness, use / knapsacks.get(k).capacity(r));
                    }
                }
                if (fullness < least) {
                    least = fullness;
                    placement[j] = k;
                }
            }
            for (int r = 0; r < resources; r++) used[placement[j]][r] += means[r];
        }
        return placement;
    }
}
