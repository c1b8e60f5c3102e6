package org.chancepack.solver.reference;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chancepack.solver.Result;
import org.chancepack.solver.Selection;
import org.chancepack.solver.Status;

/**
 * Holds a result against every placement of an {@link EstimateCase}. The case's own brackets judge each. Where the finest
 * of them holds the required chance, {@link Problem#evaluate} judges, so that no band of doubt is left.
 */
public final class EstimateCheck {
    private static final int[] CELLS = {8, 24, 72};

    private final EstimateCase data;
    private final Map<List<Integer>, Bracket> known = new HashMap<>();

    public EstimateCheck(EstimateCase data) {
        this.data = data;
    }

    /** Returns what is wrong with a result, if anything. Unless it may have been stopped, it must be complete. */
    public Optional<String> fault(Result result, boolean mayStop) {
        boolean proved = result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE;
        if (!proved && !mayStop && !result.isTooCloseToCall()) return complaint("it is not proved", result);
        double value = result.selection().map(Selection::value).orElse(Double.NEGATIVE_INFINITY);
        if (result.selection().isPresent()) {
            Selection best = result.selection().get();
            int placement = placement(best);
            Bracket bracket = bracket(placement, CELLS[CELLS.length - 1]);
            if (!bracket.holds(best)) return complaint("the chance lies in " + bracket, result);
            if (best.probabilityError() > 1e-6) return complaint("the error is " + best.probabilityError(), result);
            if (value != value(placement) || !data.evaluate(placement).isFeasible()) {
                return complaint("evaluate disagrees", result);
            }
        }
        for (int placement = 0; placement < data.placements(); placement++) {
            if (value(placement) > (mayStop ? result.bound() : value) && isFeasible(placement)) {
                return complaint("it misses placement " + placement, result);
            }
        }
        return Optional.empty();
    }

    /** Returns whether a placement obeys the rules and fits. */
    public boolean isFeasible(int placement) {
        if (!data.problem.rules().stream().allMatch(rule -> BruteForce.obeys(rule, subset(placement)))) return false;
        for (int cells : CELLS) {
            Bracket bracket = bracket(placement, cells);
            if (bracket.high() < data.problem.probability()) return false;
            // The solver accepts only what fits by more than its own error.
            if (bracket.low() > data.problem.probability() + 1e-6) return true;
        }
        return data.evaluate(placement).isFeasible();
    }

    /** Returns the items of a placement. */
    public int subset(int placement) {
        return IntStream.range(0, data.knapsacks)
                .map(k -> data.contents(placement, k))
                .sum();
    }

    public double value(int placement) {
        double value = 0;
        for (int j : EstimateCase.members(subset(placement))) {
            value += data.problem.items().get(j).value();
        }
        return value;
    }

    private int placement(Selection selection) {
        int placement = 0;
        for (String item : selection.items()) {
            int digit = 1 + Integer.parseInt(selection.placement().getOrDefault(item, "0"));
            placement += digit * (int) Math.pow(data.knapsacks + 1, Integer.parseInt(item));
        }
        return placement;
    }

    private Bracket bracket(int placement, int cells) {
        Bracket all = new Bracket(1, 1);
        for (int k = 0; k < data.knapsacks; k++) {
            List<Integer> key = List.of(data.contents(placement, k), k, cells);
            all = all.times(known.computeIfAbsent(key, unused -> data.chance(key.get(0), key.get(1), cells)));
        }
        return all;
    }

    private Optional<String> complaint(String what, Result result) {
        return Optional.of("seed " + data.seed + ": " + what + ": " + result + " " + data.features);
    }
}
