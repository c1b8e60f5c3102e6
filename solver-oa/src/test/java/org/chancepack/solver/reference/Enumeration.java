package org.chancepack.solver.reference;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Result;
import org.chancepack.solver.Selection;
import org.chancepack.solver.Status;
import org.chancepack.solver.internal.numeric.Decimals;
import org.chancepack.solver.internal.search.Outcome;

/** The optimum by {@link Problem#evaluate} over every placement. It leaves no band of doubt, and adds values itself. */
public final class Enumeration {
    private final ThresholdCase data;
    private BigDecimal optimum;

    /** Evaluates every placement that is worth more than the best so far. */
    public Enumeration(ThresholdCase data) {
        this.data = data;
        int knapsacks = Math.max(1, data.problem().knapsacks().size());
        int items = data.values().size();
        for (int code = (int) Math.pow(knapsacks + 1, items) - 1; code >= 0; code--) {
            Map<String, String> placement = new HashMap<>();
            for (int j = 0, rest = code; j < items; j++, rest /= knapsacks + 1) {
                if (rest % (knapsacks + 1) > 0) placement.put("" + j, "" + (rest % (knapsacks + 1) - 1));
            }
            BigDecimal value = value(placement.keySet());
            if ((optimum == null || value.compareTo(optimum) > 0) && isFeasible(placement.keySet(), placement)) {
                optimum = value;
            }
        }
    }

    /** Returns the greatest value of a placement that is accepted, or -∞. */
    public BigDecimal optimum() {
        return optimum == null ? Decimals.MINUS_INFINITY : optimum;
    }

    /** Returns what is wrong with the result of a complete solve, if anything. */
    public Optional<String> fault(Result result) {
        if (optimum == null ? result.status() == Status.INFEASIBLE : isOptimum(result)) return Optional.empty();
        return Optional.of("seed " + data.seed() + ": " + result + "; evaluate has " + optimum);
    }

    /** Returns what is wrong with the answer of branch and price alone, or in one knapsack of dynamic programming first. */
    public Optional<String> faultOfOtherMethods() {
        boolean several = data.problem().knapsacks().size() > 1;
        Outcome outcome = (several
                        ? Searches.byPatterns(data.seed() & 1)
                        : Searches.withSideMethods(Double.POSITIVE_INFINITY))
                .solve(data.problem().compiled().instance(), Searches.stopAfter(1_000_000));
        if (outcome.isProved() && outcome.value().compareTo(optimum()) == 0) return Optional.empty();
        return Optional.of("seed " + data.seed() + ": the other methods give "
                + outcome.value().doubleValue() + " under " + outcome.roundedBound() + "; evaluate has " + optimum);
    }

    private boolean isOptimum(Result result) {
        if (result.status() != Status.OPTIMAL) return false;
        Selection best = result.selection().orElseThrow();
        return isFeasible(best.items(), best.placement())
                && value(best.items()).compareTo(optimum) == 0
                && best.exactValue().compareTo(optimum) == 0
                && result.bound() == optimum.doubleValue()
                && result.tolerance() == 0;
    }

    private boolean isFeasible(Collection<String> items, Map<String, String> placement) {
        Problem problem = data.problem();
        return (problem.knapsacks().isEmpty() ? problem.evaluate(items) : problem.evaluate(placement)).isFeasible();
    }

    private BigDecimal value(Collection<String> items) {
        BigDecimal value = BigDecimal.ZERO;
        for (String item : items) value = value.add(data.values().get(Integer.parseInt(item)));
        return value;
    }
}
