package org.chancepack.solver.internal.tree;

import java.util.ArrayList;
import java.util.List;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.model.Goal;
import org.chancepack.solver.internal.model.LocalRelaxation;
import org.chancepack.solver.internal.model.ResourceRelaxation;
import org.jspecify.annotations.Nullable;

/**
 * A depth-first pass that tightens the {@link LocalRelaxation}s at every node, and so builds a new program for each. It
 * branches on the items that those relaxations are most in doubt of. Where none is left, which without local relaxations
 * is at once, a {@link DepthFirstSearch} takes over.
 */
public final class RelaxingSearch {
    /** The deepest dive, and the most that its depth times the number of items may be. */
    private static final int MOST_DEPTH = 600;

    private static final int MOST_STATES = 2_000_000;

    private static final int WORK_PER_NODE = 3_000;
    private static final double WHOLE = 1e-7;

    /** The doubt of an item that the relaxation leaves out counts for this much, since it tightens only one branch. */
    private static final double LEFT_OUT = 1e-3;

    private final ThreadState thread;
    private final SearchState shared;
    private final Subproblem subproblem;
    private final double target;
    private final boolean mayShare;
    private final double lead;

    /** By depth: the branch that is yet to be taken, or null if it was given away. */
    private final List<@Nullable Subproblem> waiting = new ArrayList<>();

    /**
     * Searches from a solved root, which it leaves as it is, and returns whether the work lasted to the end.
     *
     * @param target only selections that reach this total are looked for
     * @param mayShare whether idle threads may take over parts of the search, which then may outlast this call
     */
    public static boolean search(ThreadState thread, LpRelaxation relaxation, double target, boolean mayShare) {
        if (!relaxation.isLocal()) return DepthFirstSearch.search(thread, relaxation, target, mayShare);
        new RelaxingSearch(thread, relaxation, target, mayShare).start(relaxation);
        return thread.work.isRunning();
    }

    private RelaxingSearch(ThreadState thread, LpRelaxation root, double target, boolean mayShare) {
        this.thread = thread;
        this.target = target;
        this.mayShare = mayShare;
        shared = thread.shared;
        subproblem = root.subproblem;
        double share = 1 - (root.root.bound() - cutoff()) / (root.root.bound() - shared.incumbent.cutoff());
        lead = share >= 0 ? share : 1;
    }

    private double cutoff() {
        return Math.max(target, shared.incumbent.cutoff());
    }

    private Goal goal(LpRelaxation solved) {
        return solved.goal(shared.instance.objective().coefficients(), cutoff(), lead);
    }

    private void start(LpRelaxation root) {
        if (root.root.bound() >= cutoff()) explore(root.statesAt(root.root), root.relaxations, goal(root));
    }

    /** Searches a node, from the relaxations and the goal of the one above. Its last branch takes its place. */
    private void explore(byte[] first, ResourceRelaxation[] firstAbove, Goal firstGoal) {
        DebugSolution debug = shared.debugSolution;
        boolean holdsDebugSolution = debug != null && debug.isIn(subproblem, first);
        byte[] states = first;
        ResourceRelaxation[] above = firstAbove;
        Goal goal = firstGoal;
        while (thread.work.spend(WORK_PER_NODE)) {
            thread.nodes++;
            LpRelaxation node =
                    LpRelaxation.of(shared.instance, subproblem.withStates(states), false, above, goal, thread.work);
            if (node == null || !node.simplex.solve(node.root, cutoff()) || !thread.work.isRunning()) break;
            above = node.relaxations;
            goal = goal(node);
            if (goal.gap() < 0) break;
            node.root.fixByReducedCost(goal.cutoff());
            states = node.statesAt(node.root);
            int item = mostInDoubt(node, states, goal);
            int depth = waiting.size();
            if (item < 0 || depth > MOST_DEPTH || (long) depth * states.length > MOST_STATES) {
                DepthFirstSearch.search(thread, node, target, mayShare);
                break;
            }
            // An item that its reduced cost has just chosen tightens the node without a branch.
            if (states[item] == Fixings.IN) continue;
            boolean one = goal.fractions()[item] >= 0.5;
            waiting.add(subproblem.share(fixed(states, item, !one), node.root.bound(), goal.cutoff()));
            if (mayShare && shared.queue.isHungry()) share();
            explore(fixed(states, item, one), above, goal);
            Subproblem other = waiting.remove(depth);
            if (other == null || other.bound < cutoff()) break;
            states = other.states;
        }
        if (debug != null && holdsDebugSolution && thread.work.isRunning()) debug.requireUnder(target, "a node");
    }

    /** Returns a column's item that has just been chosen and is in doubt, or else the free one most so, or else -1. */
    private static int mostInDoubt(LpRelaxation node, byte[] states, Goal goal) {
        int best = -1;
        double most = 0;
        for (int item : node.fixings.free()) {
            if (states[item] == Fixings.OUT) continue;
            double doubt = 0;
            for (ResourceRelaxation resource : node.relaxations) {
                if (resource instanceof LocalRelaxation local) doubt += local.doubt(item);
            }
            if (doubt > 0 && states[item] == Fixings.IN) return item;
            if (goal.fractions()[item] < WHOLE) doubt *= LEFT_OUT;
            if (doubt > most) {
                most = doubt;
                best = item;
            }
        }
        return best;
    }

    /** Returns the states with an item fixed, and with it the free ones that follow by dominance. */
    private byte[] fixed(byte[] states, int item, boolean one) {
        byte[] fixed = states.clone();
        for (int other = 0; other < fixed.length; other++) {
            if (fixed[other] != Fixings.FREE) continue;
            if (other == item
                    || (one ? shared.dominance.dominates(other, item) : shared.dominance.dominates(item, other))) {
                fixed[other] = one ? Fixings.IN : Fixings.OUT;
            }
        }
        return fixed;
    }

    /** Gives the shallowest waiting branch to an idle thread. */
    private void share() {
        for (int depth = 0; depth < waiting.size(); depth++) {
            Subproblem branch = waiting.set(depth, null);
            if (branch != null) {
                shared.queue.add(branch);
                return;
            }
        }
    }
}
