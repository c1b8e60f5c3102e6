package org.chancepack.verification.peer;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.chancepack.solver.Item;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Selection;
import org.chancepack.solver.Status;
import org.jspecify.annotations.Nullable;

/** Solves the master, checks its optimum with the true functions, adds tangents there if it fails, and repeats. */
final class OuterApproximation {
    /** A tangent may not cut off a selection that is this near to the risk budget, so it is forbidden by name. */
    private static final double NEAR_MISS = 1.0001;

    /** A selection that the master admits overshoots by little, so dropping a few items mends it if anything does. */
    private static final int MOST_DROPPED = 3;

    private final Problem problem;
    private final MPSolver milp;
    private final Master master;
    private final long start;
    private final Duration timeLimit;
    private final Set<String> rejected = new HashSet<>();
    private @Nullable Selection best;
    private int rounds;

    OuterApproximation(Problem problem, Peer peer, MPSolver milp, long start, Duration timeLimit) {
        this.problem = problem;
        this.milp = milp;
        this.start = start;
        this.timeLimit = timeLimit;
        List<Limit> limits = Limit.allOf(problem)
                .orElseThrow(() -> new IllegalArgumentException("outer approximation needs convex risks"));
        master = new Master(peer, milp, problem, limits);
    }

    PeerResult run() {
        while (millisLeft() > 0) {
            rounds++;
            ResultStatus status = solveMaster();
            if (status == ResultStatus.INFEASIBLE) return result(Status.INFEASIBLE);
            if (status != ResultStatus.OPTIMAL && status != ResultStatus.FEASIBLE) break;

            int[] placement = master.placement();
            if (accept(placement)) return result(status == ResultStatus.OPTIMAL ? Status.OPTIMAL : Status.FEASIBLE);
            boolean repeated = !rejected.add(Arrays.toString(placement));
            if (master.addTangents(placement) <= NEAR_MISS || repeated) master.exclude(placement);
            mend(placement);
        }
        return result(best == null ? Status.UNKNOWN : Status.FEASIBLE);
    }

    private long millisLeft() {
        return timeLimit.minusNanos(System.nanoTime() - start).toMillis();
    }

    private ResultStatus solveMaster() {
        milp.setTimeLimit(Math.max(1, millisLeft())); // 0 would mean no limit
        return Peer.solveExactly(milp);
    }

    /** Returns whether a placement is feasible, and keeps it if it is also the best so far. */
    private boolean accept(int[] placement) {
        Map<String, String> knapsackOfItem = new HashMap<>();
        boolean single = problem.knapsacks().isEmpty();
        for (int j = 0; j < placement.length; j++) {
            if (placement[j] < 0) continue;
            knapsackOfItem.put(
                    problem.items().get(j).name(),
                    single ? "" : problem.knapsacks().get(placement[j]).name());
        }
        Selection selection = single ? problem.evaluate(knapsackOfItem.keySet()) : problem.evaluate(knapsackOfItem);
        if (selection.isFeasible() && (best == null || selection.value() > best.value())) best = selection;
        return selection.isFeasible();
    }

    /** Drops the least valuable items, so that a run that is stopped has a selection to show. */
    private void mend(int[] placement) {
        List<Item> items = problem.items();
        for (int dropped = 0; dropped < MOST_DROPPED; dropped++) {
            int least = -1;
            for (int j = 0; j < placement.length; j++) {
                if (placement[j] < 0) continue;
                if (least < 0 || items.get(j).value() < items.get(least).value()) least = j;
            }
            if (least < 0) return;
            placement[least] = -1;
            if (accept(placement)) return;
        }
    }

    private PeerResult result(Status status) {
        return new PeerResult(status, Optional.ofNullable(best), rounds, (System.nanoTime() - start) / 1e9);
    }
}
