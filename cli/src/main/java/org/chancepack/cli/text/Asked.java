package org.chancepack.cli.text;

import java.util.ArrayList;
import java.util.List;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Resource;

/** Which probability is asked of what, in plain words. The names in them are users' text, which the caller must make inert. */
public final class Asked {
    private Asked() {}

    /** Returns whether the problem's probability is all that is asked. */
    public static boolean isPlain(Problem problem) {
        return !problem.compiled().hasOwnProbabilities();
    }

    /** Returns the probability at which a resource's needed capacity is given. */
    public static double of(Problem problem, String resource) {
        for (Resource each : problem.resources()) {
            if (each.name().equals(resource)) return each.probability().orElse(problem.probability());
        }
        return problem.probability();
    }

    /** Returns, for instance: 80 % for "cost" by itself; 90 % for "weeks" and "crews" together */
    public static String all(Problem problem, boolean assumed) {
        List<String> parts = new ArrayList<>();
        for (Resource resource : problem.resources()) {
            if (resource.probability().isEmpty()) continue;
            parts.add(Numbers.exactPercent(resource.probability().getAsDouble()) + " for "
                    + Quoting.quoted(resource.name())
                    + (problem.knapsacks().size() > 1 ? " in each knapsack" : " by itself"));
        }
        if (problem.compiled().hasJointRisk()) {
            parts.add(Numbers.exactPercent(problem.probability()) + (assumed ? ", by default," : "") + " for "
                    + joint(problem));
        }
        return String.join("; ", parts);
    }

    /** Returns the random resources that share the problem's probability. */
    public static String joint(Problem problem) {
        List<String> names = new ArrayList<>();
        for (Resource resource : problem.resources()) {
            if (resource.probability().isEmpty()
                    && resource.distribution().family().isRandom()) names.add(resource.name());
        }
        return Wording.names(names)
                + (problem.knapsacks().size() > 1 ? " in all knapsacks together" : names.size() > 1 ? " together" : "");
    }

    /** Returns what the chances of a frontier are, where some resources have their own. */
    public static String onFrontier(Problem problem) {
        return problem.compiled().hasJointRisk()
                ? "These chances are those of " + joint(problem) + ". The other resources keep their own probabilities."
                : "Each random resource has a probability of its own, so there is one step. Solve with --probability NAME=Q to try others.";
    }
}
