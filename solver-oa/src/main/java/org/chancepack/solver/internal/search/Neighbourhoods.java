package org.chancepack.solver.internal.search;

import java.util.SplittableRandom;
import org.chancepack.solver.internal.model.Order;
import org.chancepack.solver.internal.model.Scope;

/**
 * Improves the incumbent by searching small regions, in turn around it and around the root relaxation's solution.
 * Belongs to one thread.
 *
 * <p>A neighbourhood frees some items at random, favouring those on which the relaxation is undecided or disagrees with
 * the centre, and grows or shrinks so that its search just ends within an allowance. This proves nothing, so it gets a
 * small part of the work that the proof is expected to take: little on an easy problem, most on a hopeless one.
 */
final class Neighbourhoods {
    private static final double SHARE_OF_PROOF = 0.02;
    private static final double MOST_PER_TREE_WORK = 4;
    private static final double LEAST_PER_TREE_WORK = 0.01;

    /** One neighbourhood may take this share of all their work so far, so that they grow as the search goes on. */
    private static final double ALLOWANCE_SHARE = 0.01;

    private static final int WORK_PER_ITEM = 50;
    private static final int FIRST_SIZE = 20;
    private static final double GROWTH = 1.04;

    private final Worker worker;
    private final Search search;
    private final SplittableRandom random;

    /** How many items to free: around the incumbent, and around the relaxation. */
    private final double[] sizes = {FIRST_SIZE, FIRST_SIZE};

    private int turn;
    private double treeWork;
    private double ownWork;
    private double proofWork;

    /** The work of the neighbourhoods up to their latest improvement. */
    private double fruitfulWork;

    Neighbourhoods(Worker worker, int seed) {
        this.worker = worker;
        search = worker.search;
        random = new SplittableRandom(seed);
    }

    /** Takes its turn after some work on the tree, given what the proof is now expected to take, or NaN. */
    void catchUp(long work, double expectedWork) {
        treeWork += (double) work;
        if (!Double.isNaN(expectedWork)) proofWork = Math.max(expectedWork, proofWork / 2);
        while (ownWork + search.settings.firstAllowance() < budget()
                && !search.isStopped()
                && !search.agenda.isDone()) {
            long before = worker.meter.work();
            double value = search.incumbent.value();
            turn = 1 - turn;
            boolean completed = searchOne(turn == 1, (int) sizes[turn]);
            double size = completed ? sizes[turn] * GROWTH : sizes[turn] / (GROWTH * GROWTH);
            sizes[turn] = Math.max(2, Math.min(search.instance.items(), size));
            ownWork += (double) (worker.meter.work() - before);
            if (search.incumbent.value() > value) {
                proofWork /= 2;
                fruitfulWork = ownWork;
            }
        }
    }

    private double budget() {
        double earned = Math.min(MOST_PER_TREE_WORK * treeWork, treeWork + 2 * fruitfulWork);
        double wanted = Math.min(earned, SHARE_OF_PROOF * proofWork / search.threads);
        return Math.max(LEAST_PER_TREE_WORK * treeWork, wanted);
    }

    /** Searches one neighbourhood, and returns whether its allowance was enough. */
    private boolean searchOne(boolean aroundRelaxation, int size) {
        long start = worker.meter.work();
        worker.meter.allow(Double.POSITIVE_INFINITY);
        worker.meter.spend(WORK_PER_ITEM * (search.instance.items() + 1L));
        Relaxation relaxation = Relaxation.of(search.instance, region(aroundRelaxation, size), worker.meter);
        if (relaxation == null || !relaxation.simplex.solve(relaxation.root, search.incumbent.cutoff())) return true;
        double setUp = (double) (worker.meter.work() - start);
        worker.meter.allow(search.settings.firstAllowance() + 4 * setUp + ALLOWANCE_SHARE * ownWork);
        return DepthFirst.search(worker, relaxation, Double.NEGATIVE_INFINITY, false);
    }

    private Region region(boolean aroundRelaxation, int size) {
        Guide guide = search.guide();
        int[] best = search.incumbent.placement();
        byte[] states = search.rootStates.clone();
        double[] keys = new double[states.length];
        int count = 0;
        for (int j = 0; j < states.length; j++) {
            boolean chosen = (best == null || aroundRelaxation) ? guide.prefers(j) : best[j] >= 0;
            double conviction = guide.conviction(j, chosen) + (aroundRelaxation ? 0 : guide.typicalConviction() / 2);
            keys[j] = states[j] == Scope.FREE ? conviction * (0.5 + random.nextDouble()) : Double.POSITIVE_INFINITY;
            if (states[j] == Scope.FREE) states[j] = chosen ? Scope.IN : Scope.OUT;
            if (best != null && best[j] >= 0) count++;
        }
        int[] order = Order.ascending(keys);
        for (int k = 0; k < Math.min(order.length, size); k++) states[order[k]] = search.rootStates[order[k]];
        Region region = Region.of(states, search.instance.resources(), Double.POSITIVE_INFINITY);
        if (best == null || count == 0) return region;

        // One item count, at or beside the incumbent's, makes a search much shorter.
        if (random.nextBoolean()) count += random.nextBoolean() ? 1 : -1;
        return region.withItems(count, count);
    }
}
