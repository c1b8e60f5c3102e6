package org.chancepack.solver.internal.search;

import java.math.BigDecimal;
import java.util.Objects;
import org.chancepack.solver.internal.heuristics.RuinAndRecreate;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.RulePropagator;
import org.chancepack.solver.internal.patterns.BranchAndPrice;
import org.chancepack.solver.internal.pricing.Cover;
import org.chancepack.solver.internal.pricing.Kinds;
import org.chancepack.solver.internal.tree.SearchState;
import org.chancepack.solver.internal.tree.StopSignal;
import org.chancepack.solver.internal.tree.ThreadState;
import org.chancepack.solver.internal.tree.WorkCounter;
import org.jspecify.annotations.Nullable;

/**
 * The methods for several knapsacks beside the tree: greedy rules, local search, and branch and price. They share the
 * incumbent with the tree, and take turns with it on the calling thread. Whichever proves the optimum first ends the search.
 */
final class KnapsackMethods implements StopSignal {
    /** The tree packs up to this many knapsacks. */
    private static final int MOST_FOR_TREE = 100;

    /** The greedy rules may take this much work after a stop: about a fifth of a second. */
    private static final double GREEDY_WORK = 2e8;

    /**
     * With this many items to a knapsack, the tree and the patterns get the same work. With fewer the patterns get more, up
     * to a limit, and with more the tree does.
     */
    private static final double EVEN_ITEMS = 6;

    private static final double MOST_RATIO = 16;

    /** Where nothing can lower the bound, local search ends after this much work in vain, and as much again as came before. */
    private static final double PATIENCE = 5e9;

    private final SearchState shared;
    private final Supervisor supervisor;
    private final RootNode root;
    private final int threads;
    private final ThreadState thread;
    private @Nullable WorkCounter treeWork;
    private @Nullable RuinAndRecreate localSearch;
    private @Nullable BranchAndPrice patterns;
    private double ratio = 1;
    private double localWork;

    /** The work up to the latest improvement by local search. */
    private double fruitfulWork;

    /** The work that these methods may have done by now. */
    private double allowed;

    private long treeWorkSeen;

    /** Until this much work is done, no stop ends the greedy rules. */
    private double graceUntil;

    KnapsackMethods(SearchState shared, Supervisor supervisor, RootNode root, int threads) {
        this.shared = shared;
        this.supervisor = supervisor;
        this.root = root;
        this.threads = threads;
        thread = new ThreadState(shared, this::interrupts);
    }

    private boolean interrupts() {
        return supervisor.isStopped() && thread.work.total() >= graceUntil;
    }

    /** Returns whether the tree can search the instance. Its relaxation knows nothing of which knapsacks are paid for. */
    static boolean suitsTree(SearchState shared) {
        Instance instance = shared.instance;
        return shared.settings.treeAlone() > 0
                && instance.knapsacks() <= MOST_FOR_TREE
                && !instance.objective().hasCosts();
    }

    /** Returns the calling thread's state for the tree, each of whose looks at the clock gives these methods their turn. */
    ThreadState besideTree() {
        ThreadState caller = new ThreadState(shared, this);
        treeWork = caller.work;
        return caller;
    }

    @Override
    public boolean isStopped() {
        if (supervisor.isStopped()) return true;
        long work = Objects.requireNonNull(treeWork).total();
        if (work < shared.settings.treeAlone() || !suitsTree(shared)) return false;
        // With further threads on the tree, this one is better spent here.
        allowed += threads > 1 ? MOST_RATIO * WorkCounter.POLL_WORK : ratio * (double) (work - treeWorkSeen);
        treeWorkSeen = work;
        runUntil(allowed);
        return shared.isStopped();
    }

    /** Works until this much work is done in all, or the search is done or stopped. */
    void runUntil(double limit) {
        while (thread.work.total() < limit && !shared.isStopped() && thread.work.spend(1)) {
            if (localSearch == null) {
                begin(true);
            } else if (patterns != null && patterns.isDone()) {
                shared.stop();
            } else if (patterns != null
                    && patterns.canStep()
                    && localWork >= shared.settings.localShare() * (thread.work.total() - localWork)) {
                patterns.step();
            } else {
                searchLocally(localSearch);
            }
        }
    }

    private void searchLocally(RuinAndRecreate search) {
        long before = thread.work.total();
        BigDecimal total = shared.incumbent.total();
        search.step();
        localWork += (double) (thread.work.total() - before);
        if (shared.incumbent.total().compareTo(total) > 0) fruitfulWork = localWork;
        boolean alone = patterns != null && !patterns.canStep() && !suitsTree(shared);
        if (alone && localWork > PATIENCE + 2 * fruitfulWork) shared.stop();
    }

    /** Makes sure that the answer of a stopped search is no worse than that of the greedy rules. */
    void finish() {
        if (localSearch == null && !shared.queue.isDone()) begin(false);
    }

    private void begin(boolean withPatterns) {
        byte[] states = shared.rootStates.clone();
        if (!RulePropagator.propagate(shared.instance.rules(), states)) {
            supervisor.stopAsProved();
            return;
        }
        Kinds kinds = new Kinds(shared.instance, shared.dominance, states);
        Cover cover = new Cover(kinds);
        graceUntil = thread.work.total() + GREEDY_WORK;
        thread.work.allow(Double.POSITIVE_INFINITY);
        localSearch = new RuinAndRecreate(thread, kinds, cover);
        if (shared.settings.localShare() > 0) localSearch.construct();
        graceUntil = 0;
        if (!withPatterns || !thread.work.checkNow()) return;
        shared.incumbent.allowGap(root.gap);
        BranchAndPrice search = new BranchAndPrice(thread, kinds, cover);
        patterns = search;
        supervisor.follow(search::bound);
        Evaluation best = shared.incumbent.best();
        double held =
                (best == null ? shared.instance.items() : best.items().length) / (double) shared.instance.knapsacks();
        ratio = Math.max(1 / MOST_RATIO, Math.min(MOST_RATIO, Math.pow(EVEN_ITEMS / held, 3)));
    }

    long nodes() {
        return thread.nodes;
    }
}
