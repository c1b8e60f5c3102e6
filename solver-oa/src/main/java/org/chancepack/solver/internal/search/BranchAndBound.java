package org.chancepack.solver.internal.search;

import java.util.List;
import org.chancepack.solver.internal.lp.WorkLimit;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.presolve.CliqueMerging;
import org.chancepack.solver.internal.presolve.Dominance;
import org.chancepack.solver.internal.presolve.Presolve;
import org.chancepack.solver.internal.tree.Incumbent;
import org.chancepack.solver.internal.tree.SearchSettings;
import org.chancepack.solver.internal.tree.SearchState;
import org.chancepack.solver.internal.tree.Subproblem;
import org.chancepack.solver.internal.tree.ThreadState;

/**
 * Solves an instance in a single tree, with the outer approximation tightened inside it, as Quesada and Grossmann
 * (1992) do. {@code docs/solver.md} describes the method, and {@code docs/proofs.md} says why it keeps an optimum.
 *
 * @param gap the search may end once the bound exceeds the value by at most this fraction of it
 * @param threads the calling thread, and as many more as make up this number
 */
public record BranchAndBound(SearchSettings settings, double gap, int threads)
        implements SuccessiveLinearization.Search {
    /** Returns what a search finds before it ends or the monitor stops it. */
    @Override
    public Outcome solve(Instance given, Monitor monitor) {
        Instance instance = CliqueMerging.apply(given);
        Incumbent incumbent = new Incumbent(instance.objective(), settings.tieNodes());
        Outcome outcome = search(instance, false, incumbent, monitor, 0);
        // A selection that missed by rounding alone may have dominated one that passes, so look again without that.
        boolean mayHide = incumbent.marginal().compareTo(incumbent.wanted()) >= 0;
        if (!mayHide || monitor.wantsStop()) return outcome;
        return search(instance, true, incumbent, monitor, outcome.nodes());
    }

    private Outcome search(Instance instance, boolean strict, Incumbent incumbent, Monitor monitor, long nodesBefore) {
        Dominance dominance = new Dominance(instance, strict);
        byte[] states = Presolve.states(instance, dominance, new UntilStopped(monitor));
        SearchState shared = new SearchState(instance, settings, dominance, incumbent, states);
        Subproblem root = Subproblem.of(states, instance.resources().size(), Presolve.bound(instance, states));
        if (shared.debugSolution != null) shared.debugSolution.requireIn(List.of(root));
        shared.queue.add(root);

        RootNode rootNode = new RootNode(root.bound, gap);
        Supervisor supervisor = new Supervisor(shared, rootNode, strict, monitor);
        HelperThreads helpers = new HelperThreads(shared, rootNode, threads);
        KnapsackMethods beside =
                instance.knapsacks() > 1 ? new KnapsackMethods(shared, supervisor, rootNode, threads) : null;
        ThreadState caller =
                beside == null ? new OneKnapsackMethods(shared, supervisor, rootNode).tree : beside.besideTree();
        caller.checker.offerPlaced(Evaluation.placement(instance.items(), new int[0]));
        try {
            if (beside == null || KnapsackMethods.suitsTree(shared)) {
                BranchAndBound plain = new BranchAndBound(SearchSettings.STANDARD, 0, 1);
                new Worker(caller, rootNode, new SuccessiveLinearization(caller, plain, helpers), 0, threads).run();
            } else {
                beside.runUntil(Double.POSITIVE_INFINITY);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            shared.stop();
            helpers.await();
        }
        if (beside != null) beside.finish();
        return supervisor.outcome(nodesBefore + caller.nodes + helpers.nodes() + (beside == null ? 0 : beside.nodes()));
    }

    /** The limit on presolve, when there is no bound to report yet. */
    private static final class UntilStopped implements WorkLimit {
        private final Monitor monitor;

        UntilStopped(Monitor monitor) {
            this.monitor = monitor;
        }

        @Override
        public boolean spend(long amount) {
            return !monitor.wantsStop();
        }
    }
}
