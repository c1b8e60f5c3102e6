package org.chancepack.verification.peer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chancepack.logconcave.RiskCurve;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Item;
import org.chancepack.solver.Problem;
import org.jspecify.annotations.Nullable;

/** One resource of one knapsack. Its load is counted in trials if it is binomial, and otherwise in means. */
final class Limit {
    final int knapsack;
    final int resource;

    /** The largest load that fits, or that all items reach if that is less. */
    final double largestLoad;

    private final Distribution sizes;
    private final double capacity;
    private final @Nullable RiskCurve curve;
    private final double loadPerParameter;

    private Limit(Problem problem, int knapsack, int resource) {
        this.knapsack = knapsack;
        this.resource = resource;
        sizes = problem.resources().get(resource).distribution();
        capacity = problem.knapsacks().isEmpty()
                ? problem.resources().get(resource).capacity().orElseThrow()
                : problem.knapsacks().get(knapsack).capacity(resource);
        curve = curveOf(sizes, capacity);
        loadPerParameter = sizes instanceof Distribution.Gamma gamma ? gamma.scale() : 1;
        double total = 0;
        for (Item item : problem.items()) total += load(item);
        largestLoad = Math.min(total, curve == null ? capacity : loadAt(-Math.log(problem.probability())));
    }

    /** Returns the limits knapsack by knapsack, or nothing if one of them is not convex, or the model is not the paper's. */
    static Optional<List<Limit>> allOf(Problem problem) {
        boolean plain = problem.resources().stream()
                        .allMatch(resource -> resource.probability().isEmpty())
                && problem.knapsacks().stream()
                        .allMatch(knapsack -> knapsack.cost().signum() == 0)
                && problem.items().stream().allMatch(item -> item.copies() == 1);
        if (!plain) return Optional.empty();
        List<Limit> limits = new ArrayList<>();
        for (int k = 0; k < Math.max(1, problem.knapsacks().size()); k++) {
            for (int r = 0; r < problem.resources().size(); r++) {
                Limit limit = new Limit(problem, k, r);
                if (limit.curve == null && limit.sizes.family().isRandom()) return Optional.empty();
                if (limit.curve != null && limit.largestLoad > limit.curve.convexLimit()) return Optional.empty();
                limits.add(limit);
            }
        }
        return Optional.of(limits);
    }

    private static @Nullable RiskCurve curveOf(Distribution sizes, double capacity) {
        if (sizes instanceof Distribution.Gamma gamma) return RiskCurve.gamma(capacity, gamma.scale());
        if (sizes instanceof Distribution.ProportionalNormal normal) {
            return RiskCurve.normal(capacity, normal.varianceToMean());
        }
        if (sizes instanceof Distribution.Binomial binomial) {
            return RiskCurve.binomial(capacity, binomial.successProbability());
        }
        return sizes instanceof Distribution.Poisson ? RiskCurve.poisson(capacity) : null;
    }

    boolean carriesRisk() {
        return curve != null && largestLoad > 0;
    }

    boolean hasCurveOf(Limit other) {
        return resource == other.resource && capacity == other.capacity;
    }

    double load(Item item) {
        double mean = item.mean(resource);
        return sizes instanceof Distribution.Binomial binomial ? Math.rint(mean / binomial.successProbability()) : mean;
    }

    double risk(double load) {
        return curve == null ? 0 : curve.risk(load / loadPerParameter);
    }

    double slope(double load) {
        return curve == null ? 0 : curve.slope(load / loadPerParameter) / loadPerParameter;
    }

    double loadAt(double risk) {
        return curve == null ? capacity : curve.loadAt(risk) * loadPerParameter;
    }
}
