package org.chancepack.solver.internal.heuristics;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.numeric.Order;
import org.chancepack.solver.internal.tree.LpRelaxation;
import org.chancepack.solver.internal.tree.RelaxingSearch;
import org.chancepack.solver.internal.tree.SearchState;
import org.chancepack.solver.internal.tree.Subproblem;
import org.chancepack.solver.internal.tree.ThreadState;

/**
 * Improves the incumbent by searching small subproblems, in turn around it and around the root relaxation's solution
 * (Shaw 1998; Danna, Rothberg and Le Pape 2005). Belongs to one thread.
 *
 * <p>A neighbourhood frees some items at random, favouring those on which the relaxation is undecided or disagrees with
 * the centre, and grows or shrinks so that its search just ends within an allowance. This proves nothing, so it gets a
 * small part of the work that the proof is expected to take: little on an easy problem, most on a hopeless one.
 */
public final class LargeNeighbourhoodSearch {
    private static final double SHARE_OF_PROOF = 0.02;
    private static final double MOST_PER_TREE_WORK = 4;
    private static final double LEAST_PER_TREE_WORK = 0.01;

    /** One neighbourhood may take this share of all their work so far, so that they grow as the search goes on. */
    private static final double ALLOWANCE_SHARE = 0.01;

    /**
     * Among rules a short proof gains nothing from neighbourhoods, and is slower by half with them. So there they wait
     * until the tree has had this many first allowances: about a tenth of a second.
     */
    private static final double WAIT_AMONG_RULES = 500;

    private static final int FIRST_SIZE = 20;
    private static final double GROWTH = 1.04;

    private final ThreadState thread;
    private final SearchState shared;
    private final SplittableRandom random;
    private final int threads;

    /** How many items to free: around the incumbent, and around the relaxation. */
    private final double[] sizes = {FIRST_SIZE, FIRST_SIZE};

    private int turn;
    private double treeWork;
    private double ownWork;
    private double proofWork;

    /** The work of the neighbourhoods up to their latest improvement. */
    private double fruitfulWork;

    public LargeNeighbourhoodSearch(ThreadState thread, int seed, int threads) {
        this.threads = threads;
        this.thread = thread;
        shared = thread.shared;
        random = new SplittableRandom(seed);
    }

    /** Takes its turn after some work on the tree, given what the proof is now expected to take, or NaN. */
    public void catchUp(RootReducedCosts costs, long work, double expectedWork) {
        treeWork += (double) work;
        if (!Double.isNaN(expectedWork)) proofWork = Math.max(expectedWork, proofWork / 2);
        while (ownWork + shared.settings.firstAllowance() < budget() && !shared.isStopped() && !shared.queue.isDone()) {
            long before = thread.work.total();
            BigDecimal total = shared.incumbent.total();
            turn = 1 - turn;
            boolean completed = search(neighbourhood(costs, turn == 1, (int) sizes[turn]));
            double size = completed ? sizes[turn] * GROWTH : sizes[turn] / (GROWTH * GROWTH);
            sizes[turn] = Math.max(2, Math.min(shared.instance.items(), size));
            ownWork += (double) (thread.work.total() - before);
            if (shared.incumbent.total().compareTo(total) > 0) {
                proofWork /= 2;
                fruitfulWork = ownWork;
            }
        }
    }

    private double budget() {
        if (!shared.instance.rules().isEmpty() && treeWork < WAIT_AMONG_RULES * shared.settings.firstAllowance()) {
            return 0;
        }
        double earned = Math.min(MOST_PER_TREE_WORK * treeWork, treeWork + 2 * fruitfulWork);
        double wanted = Math.min(earned, SHARE_OF_PROOF * proofWork / threads);
        return Math.max(LEAST_PER_TREE_WORK * treeWork, wanted);
    }

    /** Searches one neighbourhood, and returns whether its allowance was enough. */
    private boolean search(Subproblem neighbourhood) {
        long start = thread.work.total();
        LpRelaxation relaxation = Planes.solve(thread, neighbourhood);
        if (relaxation == null) return true;
        double setUp = (double) (thread.work.total() - start);
        thread.work.allow(shared.settings.firstAllowance() + 4 * setUp + ALLOWANCE_SHARE * ownWork);
        return RelaxingSearch.search(thread, relaxation, Double.NEGATIVE_INFINITY, false);
    }

    private Subproblem neighbourhood(RootReducedCosts costs, boolean aroundRelaxation, int size) {
        Evaluation found = shared.incumbent.best();
        int[] best = found == null ? null : found.placement();
        byte[] states = shared.rootStates.clone();
        double[] keys = new double[states.length];
        for (int j = 0; j < states.length; j++) {
            boolean chosen = (best == null || aroundRelaxation) ? costs.prefers(j) : best[j] >= 0;
            double cost = costs.costOfChange(j, chosen) + (aroundRelaxation ? 0 : costs.coreEdge() / 2);
            keys[j] = states[j] == Fixings.FREE ? cost * (0.5 + random.nextDouble()) : Double.POSITIVE_INFINITY;
            if (states[j] == Fixings.FREE) states[j] = chosen ? Fixings.IN : Fixings.OUT;
        }
        int[] order = Order.ascending(keys);
        for (int k = 0; k < Math.min(order.length, size); k++) states[order[k]] = shared.rootStates[order[k]];
        return Planes.nearIncumbent(shared, states, random);
    }
}
