package org.chancepack.solver.internal.search;

import java.util.List;
import org.chancepack.solver.internal.heuristics.GreedyRounding;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.numeric.Order;
import org.chancepack.solver.internal.tree.AspirationSchedule;
import org.chancepack.solver.internal.tree.Incumbent;
import org.chancepack.solver.internal.tree.LpRelaxation;
import org.chancepack.solver.internal.tree.RelaxingSearch;
import org.chancepack.solver.internal.tree.SearchState;
import org.chancepack.solver.internal.tree.Subproblem;
import org.chancepack.solver.internal.tree.ThreadState;
import org.chancepack.solver.internal.tree.WorkCounter;
import org.jspecify.annotations.Nullable;

/**
 * Solves the relaxation of a subproblem, and then probes it, splits it or makes a pass over it. Belongs to one thread.
 */
final class SubproblemSolver {
    /** Each probe lengthens the next, so that splitting gives way to plain search where it does not pay. */
    private static final double PROBE_GROWTH = 0.01;

    /** About a tenth of a second. */
    private static final double FIRST_PAUSE_WORK = 1e8;

    private final ThreadState thread;
    private final SearchState shared;
    private final Instance instance;
    private final Incumbent incumbent;
    private final WorkCounter work;

    private final RootNode root;
    private final Runnable startHelpers;
    private int probes;

    /** The latest subproblem, as the queue knows it. */
    private Subproblem subproblem = Subproblem.of(new byte[0], 0, 0);

    /** The work that it would take to finish the subproblem, or NaN if that cannot be told. */
    private double expectedWork;

    /** The work that building and solving the latest relaxation took. */
    private double rootWork;

    /** A relaxation that was costly to solve, and the subproblem that it still serves if that is taken next. */
    private @Nullable LpRelaxation kept;

    private @Nullable Subproblem keptFor;

    SubproblemSolver(ThreadState thread, RootNode root, Runnable startHelpers) {
        this.thread = thread;
        shared = thread.shared;
        instance = shared.instance;
        incumbent = shared.incumbent;
        work = thread.work;
        this.root = root;
        this.startHelpers = startHelpers;
    }

    Subproblem subproblem() {
        return subproblem;
    }

    double expectedWork() {
        return expectedWork;
    }

    private double cutoff() {
        return Math.max(subproblem.floor, incumbent.cutoff());
    }

    /** Returns the subproblems that take over whatever is left of one. */
    List<Subproblem> successors(Subproblem taken) {
        subproblem = taken;
        expectedWork = Double.NaN;
        LpRelaxation relaxation = taken.equals(keptFor) ? kept : null;
        kept = null;
        if (relaxation == null) {
            long start = work.total();
            relaxation = LpRelaxation.of(instance, subproblem, work);
            thread.nodes++;
            if (relaxation == null) return work.isRunning() ? List.of() : List.of(subproblem);
            if (!solveRoot(relaxation)) return List.of();
            rootWork = (double) (work.total() - start);
        }
        boolean isRoot = root.reducedCosts() == null;
        if (isRoot) {
            root.solved(relaxation, instance.items(), subproblem.bound);
            GreedyRounding.offer(thread, relaxation);
        }
        work.allow(Double.POSITIVE_INFINITY);
        if (shared.isStopped()) return List.of(subproblem);
        if (relaxation.root.bound() < cutoff()) return List.of();
        if (subproblem.isShare()) return pass(relaxation, subproblem);

        List<Subproblem> parts = List.of();
        relaxation.root.fixByReducedCost(cutoff());
        byte[] states = relaxation.statesAt(relaxation.root);
        CopyBranching copies = new CopyBranching(relaxation, shared.dominance, shared.settings.firstCore());
        copies.fixByReducedCost(states, relaxation.root.bound() - cutoff());
        Subproblem fixed = subproblem.withStates(states);
        if (shared.hasRoomToSplit()) {
            parts = SpatialBranching.split(
                    instance, relaxation, fixed, relaxation.root.bound() - cutoff(), incumbent.step());
            if (parts.isEmpty() && !relaxation.isLocal()) parts = copies.split(fixed);
        }
        if (isRoot || !parts.isEmpty()) {
            work.allow((shared.settings.probeWork() + rootWork) * (1 + PROBE_GROWTH * probes++));
            if (RelaxingSearch.search(thread, relaxation, subproblem.floor, false)) return List.of();
            // Only a problem that is not settled at once is worth a gap and more threads.
            incumbent.allowGap(root.gap);
            startHelpers.run();
        }
        // Each count would repeat the branching that tightens a local relaxation, or that settles many rules.
        if (parts.isEmpty() && shared.hasRoomToSplit() && !relaxation.isLocal() && !relaxation.program.isSparse()) {
            parts = CardinalityBranching.split(relaxation, fixed);
        }
        return parts.isEmpty() ? pass(relaxation, fixed) : parts;
    }

    /** Returns whether the subproblem is still open. A long first solve pauses now and then to round what it has. */
    private boolean solveRoot(LpRelaxation relaxation) {
        for (double pause = FIRST_PAUSE_WORK; ; pause *= 4) {
            work.allow(root.reducedCosts() == null ? pause : Double.POSITIVE_INFINITY);
            if (!relaxation.simplex.solve(relaxation.root, cutoff())) return false;
            subproblem = shared.queue.tighten(subproblem, relaxation.root.bound());
            if (work.isRunning() || shared.isStopped()) return true;
            incumbent.allowGap(root.gap);
            GreedyRounding.offer(thread, relaxation);
        }
    }

    /** Makes the next pass; {@code fixed} is the subproblem with the fixings that hold for every later one. */
    private List<Subproblem> pass(LpRelaxation relaxation, Subproblem fixed) {
        double top = relaxation.root.bound();
        double full = top - cutoff();
        AspirationSchedule plan = subproblem.schedule;
        boolean plain = subproblem.isShare() || !Double.isFinite(full);
        double depth = plain ? full : plan.nextDepth(firstDepth(relaxation, full), full);
        // A pass must lower the bound by enough to matter, or go all the way.
        double step = Math.max(incumbent.step(), 2 * Math.ulp(top));
        depth = Math.min(full, Math.max(depth, top - subproblem.bound + step));
        boolean last = plain || depth == full || !(top - depth > cutoff());
        double target = last ? subproblem.floor : top - depth;

        long start = work.total();
        work.allow(plain ? Double.POSITIVE_INFINITY : plan.allowance(depth, rootWork));
        boolean completed = RelaxingSearch.search(thread, relaxation, target, true);
        double spent = (double) (work.total() - start);
        if (completed && last) return List.of();
        AspirationSchedule next = completed ? plan.completed(depth, spent) : plan.abandoned(depth, spent);
        expectedWork = completed ? next.expectedWork(Math.max(0, top - cutoff())) : Double.POSITIVE_INFINITY;
        keptFor = (completed ? fixed.withBound(target) : fixed).withSchedule(next);
        if (relaxation.program.isSparse() && !relaxation.root.hasShrunk()) kept = relaxation;
        return List.of(keptFor);
    }

    private double firstDepth(LpRelaxation relaxation, double full) {
        double[] reducedCosts = new double[relaxation.root.slots()];
        int core = shared.settings.firstCore();
        if (reducedCosts.length <= core) return full;
        for (int slot = 0; slot < reducedCosts.length; slot++) reducedCosts[slot] = relaxation.root.reducedCost(slot);
        return Math.max(full / 64, reducedCosts[Order.ascending(reducedCosts)[core]]);
    }
}
