package org.chancepack.verification.peer;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import com.google.ortools.linearsolver.MPVariable;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.chancepack.solver.Item;
import org.chancepack.solver.Problem;
import org.chancepack.solver.ResourceUse;
import org.chancepack.solver.Selection;
import org.chancepack.solver.Status;
import org.chancepack.special.Normal;

/**
 * The fewest knapsacks for normal sizes, by outer approximation. The root of a sum of variances is submodular, so each order
 * of the items gives a linear load that is exact for every start of that order (Atamtürk and Narayanan 2008).
 */
final class FewestKnapsacks {
    private final Problem problem;
    private final MPSolver milp;
    private final List<Item> items;
    private final double score;
    private final MPVariable[] used;
    private final MPVariable[][] placed;
    private final long start = System.nanoTime();

    FewestKnapsacks(Problem problem, MPSolver milp) {
        this.problem = problem;
        this.milp = milp;
        items = problem.items();
        score = Normal.quantile(problem.resources().get(0).probability().orElseThrow());
        used = milp.makeBoolVarArray(problem.knapsacks().size());
        placed = new MPVariable[items.size()][];
        for (int j = 0; j < placed.length; j++) {
            placed[j] = milp.makeBoolVarArray(used.length);
            MPConstraint once = milp.makeConstraint(1, 1);
            for (MPVariable x : placed[j]) once.setCoefficient(x, 1);
        }
        for (int k = 0; k < used.length; k++) {
            milp.objective().setCoefficient(used[k], 1);
            if (k == 0) continue;
            MPConstraint inOrder = milp.makeConstraint(0, 1);
            inOrder.setCoefficient(used[k - 1], 1);
            inOrder.setCoefficient(used[k], -1);
        }
        cut(j -> true);
    }

    /** Adds to every knapsack the load that is exact for some items. The widest come first, among those and among the rest. */
    private void cut(IntPredicate first) {
        List<Integer> order = IntStream.range(0, items.size())
                .boxed()
                .sorted(Comparator.comparing((Integer j) -> !first.test(j))
                        .thenComparing(j -> -items.get(j).variance(0)))
                .toList();
        for (int k = 0; k < used.length; k++) {
            MPConstraint row = milp.makeConstraint(Double.NEGATIVE_INFINITY, 0);
            row.setCoefficient(used[k], -problem.knapsacks().get(k).capacity(0));
            double variance = 0;
            for (int j : order) {
                double before = Math.sqrt(variance);
                variance += items.get(j).variance(0);
                row.setCoefficient(placed[j][k], items.get(j).mean(0) + score * (Math.sqrt(variance) - before));
            }
        }
    }

    PeerResult run(Duration timeLimit) {
        for (int rounds = 1; ; rounds++) {
            long left = timeLimit.minusNanos(System.nanoTime() - start).toMillis();
            milp.setTimeLimit(Math.max(1, left));
            ResultStatus status = left > 0 ? Peer.solveExactly(milp) : ResultStatus.NOT_SOLVED;
            if (status != ResultStatus.OPTIMAL && status != ResultStatus.FEASIBLE) {
                return result(Status.UNKNOWN, Optional.empty(), rounds);
            }
            Map<String, String> placement = new HashMap<>();
            for (int j = 0; j < placed.length; j++) {
                for (int k = 0; k < used.length; k++) {
                    if (placed[j][k].solutionValue() > 0.5) {
                        placement.put(
                                items.get(j).name(), problem.knapsacks().get(k).name());
                    }
                }
            }
            Selection plan = problem.evaluate(placement);
            if (plan.isFeasible()) {
                return result(
                        status == ResultStatus.OPTIMAL ? Status.OPTIMAL : Status.FEASIBLE, Optional.of(plan), rounds);
            }
            for (ResourceUse use : plan.resources()) {
                if (use.needed() > use.capacity()) {
                    cut(j -> use.knapsack()
                            .orElseThrow()
                            .equals(placement.get(items.get(j).name())));
                }
            }
        }
    }

    private PeerResult result(Status status, Optional<Selection> plan, int rounds) {
        return new PeerResult(status, plan, rounds, (System.nanoTime() - start) / 1e9);
    }
}
