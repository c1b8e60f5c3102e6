package org.chancepack.solver;

import java.util.ArrayList;
import java.util.List;
import org.chancepack.solver.internal.model.Limit;

/** Draws every chosen item's own size, run after run. It uses neither the law of a sum nor a distribution function. */
final class Simulator {
    /** The clock is read about once in this many draws. */
    private static final int DRAWS_PER_LOOK = 10_000;

    private final List<Account> accounts = new ArrayList<>();
    private final Variates variates;
    private long drawsPerRun = 1;

    private Simulator(Selection plan, long seed) {
        variates = new Variates(seed);
        Problem problem = plan.problem();
        int resources = problem.resources().size();
        List<List<Item>> contents = new ArrayList<>();
        for (int k = 0; k < Math.max(1, problem.knapsacks().size()); k++) contents.add(new ArrayList<>());
        int[] placement = plan.knapsackOfItem();
        for (int j = 0; j < placement.length; j++) {
            if (placement[j] >= 0) {
                contents.get(placement[j]).add(problem.items().get(j));
            }
        }
        List<List<Limit>> capacities = new ArrayList<>();
        for (int r = 0; r < resources; r++) capacities.add(Instances.capacities(problem, r));
        for (ResourceUse use : plan.resources()) {
            int r = accounts.size() % resources;
            int k = accounts.size() / resources;
            List<Item> items = contents.get(k);
            Limit capacity = capacities.get(r).get(k);
            accounts.add(new Account(problem.resources().get(r).distribution(), use, capacity, items, r));
            drawsPerRun += items.size() + 1;
        }
    }

    static Simulation run(Inquiry inquiry, Selection plan, long runs, long seed) {
        Simulator simulator = new Simulator(plan, seed);
        long runsPerLook = 1 + DRAWS_PER_LOOK / simulator.drawsPerRun;
        long done = 0;
        long fits = 0;
        do {
            if (simulator.allFit()) fits++;
        } while (++done < runs && !(done % runsPerLook == 0 && inquiry.wantsStop()));
        return new Simulation(done, fits);
    }

    private boolean allFit() {
        for (Account account : accounts) {
            if (!account.fits()) return false;
        }
        return true;
    }

    /** One resource in one knapsack. */
    private final class Account {
        private final Distribution distribution;
        private final ResourceUse use;
        private final double mostCount;
        private final double[] loads;
        private final double[] sds;

        Account(Distribution distribution, ResourceUse use, Limit capacity, List<Item> items, int resource) {
            mostCount = capacity.mostCount();
            this.distribution = distribution;
            this.use = use;
            loads = items.stream().mapToDouble(item -> item.load(resource)).toArray();
            sds = items.stream()
                    .mapToDouble(item -> Math.sqrt(item.variance(resource)))
                    .toArray();
        }

        boolean fits() {
            double total = 0;
            if (distribution instanceof Distribution.Gamma gamma) {
                for (double mean : loads) total += variates.gamma(mean / gamma.scale());
                return total <= use.capacity() / gamma.scale();
            }
            if (distribution instanceof Distribution.Poisson) {
                for (double mean : loads) total += variates.poisson(mean);
                return total <= mostCount;
            }
            if (distribution instanceof Distribution.Binomial binomial) {
                for (double trials : loads) total += variates.binomial(trials, binomial.successProbability());
                return total <= mostCount;
            }
            // Certain sizes have nothing to draw, and are added as decimals.
            if (use.sd() == 0) return use.overflowProbability() == 0;
            // Deviations are added apart from the means, whose rounding could swamp them.
            for (double sd : sds) total += sd * variates.normal();
            return total <= use.capacity() - use.mean();
        }
    }
}
