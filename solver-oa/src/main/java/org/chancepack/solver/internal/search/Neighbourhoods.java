package org.chancepack.solver.internal.search;

import java.util.SplittableRandom;
import org.chancepack.solver.internal.model.Order;
import org.chancepack.solver.internal.model.Scope;

/**
 * Improves the incumbent by searching small regions around it. Belongs to one thread.
 *
 * <p>A neighbourhood frees some items at random, favouring those on which the root relaxation is undecided or disagrees
 * with the incumbent, and grows or shrinks so that its search just ends within an allowance. This proves nothing, so it
 * gets a small part of the work that the proof is expected to take: little on an easy problem, most on a hopeless one.
 */
final class Neighbourhoods {
    private static final double SHARE_OF_PROOF = Double.parseDouble(System.getProperty("lnsproof", "0.05"));
    private static final double MOST_PER_TREE_WORK = Double.parseDouble(System.getProperty("lnsmost", "4"));
    private static final double LEAST_PER_TREE_WORK = Double.parseDouble(System.getProperty("lnsleast", "0.03"));
    private static final double ALLOWANCE_SHARE = Double.parseDouble(System.getProperty("lnsallow", "0.01"));
    private static final double NOISE = Double.parseDouble(System.getProperty("lnsnoise", "0.5"));
    private static final int FIRST_SIZE = 20;

    private final Worker worker;
    private final Search search;
    private final SplittableRandom random;
    private double size = FIRST_SIZE;
    private double treeWork;
    private double ownWork;
    private double proofWork;

    Neighbourhoods(Worker worker, int seed) {
        this.worker = worker;
        search = worker.search;
        random = new SplittableRandom(seed);
    }

    /** Takes its turn after some work on the tree, given what the proof is now expected to take, or NaN. */
    void catchUp(long work, double expectedWork) {
        treeWork += (double) work;
        if (!Double.isNaN(expectedWork)) proofWork = Math.max(expectedWork, proofWork / 2);
        double value = search.incumbent.value();
        while (ownWork + search.settings.firstAllowance() < budget()
                && !search.isStopped()
                && !search.agenda.isDone()) {
            long before = worker.meter.work();
            searchOne();
            ownWork += (double) (worker.meter.work() - before);
            if (search.incumbent.value() > value) proofWork /= 2;
            value = search.incumbent.value();
        }
    }

    private double budget() {
        return Math.max(
                LEAST_PER_TREE_WORK * treeWork, Math.min(MOST_PER_TREE_WORK * treeWork, SHARE_OF_PROOF * proofWork));
    }

    private void searchOne() {
        long start = worker.meter.work();
        worker.meter.allow(Double.POSITIVE_INFINITY);
        worker.meter.spend(50L * search.instance.items() + 1000);
        Region region = Region.of(states(), search.instance.resources(), Double.POSITIVE_INFINITY);
        Relaxation relaxation = Relaxation.of(search.instance, region, worker.meter);
        boolean completed = true;
        double before = search.incumbent.value();
        if (relaxation != null && relaxation.simplex.solve(relaxation.root, search.incumbent.cutoff())) {
            double setUp = (double) (worker.meter.work() - start);
            worker.meter.allow(search.settings.firstAllowance() + 4 * setUp + ALLOWANCE_SHARE * ownWork);
            completed = new DepthFirst(worker, relaxation, Double.NEGATIVE_INFINITY, false).run();
        }
        if (Boolean.getBoolean("trace") && search.incumbent.value() > before) {
            System.err.printf("lns size=%.0f own=%.3g inc=%.1f%n", size, ownWork, search.incumbent.value());
        }
        size = Math.max(2, Math.min(search.instance.items(), completed ? size * 1.04 : size / 1.08));
    }

    private byte[] states() {
        byte[] states = search.rootStates.clone();
        double[] reduced = search.rootReducedCosts();
        int[] placement = search.incumbent.placement();
        double[] keys = new double[states.length];
        double typical = search.typicalPenalty();
        for (int j = 0; j < states.length; j++) {
            boolean chosen = placement == null ? reduced[j] > 0 : placement[j] >= 0;
            double doubt = Math.max(0, chosen ? reduced[j] : -reduced[j]) + NOISE * typical;
            keys[j] = states[j] == Scope.FREE ? doubt * random.nextDouble() : Double.POSITIVE_INFINITY;
            if (states[j] == Scope.FREE) states[j] = chosen ? Scope.IN : Scope.OUT;
        }
        int[] order = Order.ascending(keys);
        for (int k = 0; k < Math.min(order.length, (int) size); k++) states[order[k]] = search.rootStates[order[k]];
        return states;
    }
}
