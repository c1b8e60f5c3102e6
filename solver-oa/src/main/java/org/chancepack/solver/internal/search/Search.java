package org.chancepack.solver.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.chancepack.solver.internal.lp.Effort;
import org.chancepack.solver.internal.model.Dominance;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.Presolve;
import org.chancepack.solver.internal.model.Scope;
import org.chancepack.solver.internal.packing.Bins;
import org.jspecify.annotations.Nullable;

/** One solve: what its threads share, and their start and end. {@code docs/solver.md} describes the method. */
public final class Search {
    /** Regions are split only while their states take less than about this many bytes, and their number is modest. */
    private static final int REGION_BYTES = 32 << 20;

    private static final int MOST_REGIONS = 20_000;

    final Instance instance;
    final Settings settings;
    final int threads;
    final Dominance dominance;
    final Incumbent incumbent;
    final Agenda agenda;
    final byte[] rootStates;
    final @Nullable Plant plant;

    private final double gap;

    private final Monitor monitor;
    private final List<Helper> helpers = new ArrayList<>();
    private volatile boolean stopped;
    private volatile double rootBound;
    private @Nullable Guide guide;
    private boolean rootProbed;

    private @Nullable Bins bins;

    /** Solves an instance, on the calling thread and as many more as are allowed. */
    public static Outcome run(Instance instance, double gap, int threads, Monitor monitor) {
        return run(instance, Settings.STANDARD, gap, threads, monitor);
    }

    /** As {@link #run(Instance, double, int, Monitor)}, with settings under which tests reach every tactic. */
    public static Outcome run(Instance instance, Settings settings, double gap, int threads, Monitor monitor) {
        return new Search(instance, settings, gap, threads, monitor, null).run();
    }

    /** Solves on one thread, and throws {@link AssertionError} the moment a step loses a known optimum. */
    public static Outcome runPlanted(Instance instance, Settings settings, boolean[] optimum, Monitor monitor) {
        return new Search(instance, settings, 0, 1, monitor, optimum).run();
    }

    private Search(
            Instance instance,
            Settings settings,
            double gap,
            int threads,
            Monitor monitor,
            boolean @Nullable [] optimum) {
        this.settings = settings;
        this.instance = instance;
        this.gap = gap;
        this.threads = threads;
        this.monitor = monitor;
        dominance = new Dominance(instance);
        incumbent = new Incumbent(instance.values());
        agenda = new Agenda(incumbent);
        rootStates = Presolve.states(instance, dominance, new SetUp());
        rootBound = Presolve.bound(instance, rootStates);

        plant = optimum == null ? null : new Plant(instance, dominance, optimum);
    }

    private Outcome run() {
        Region root = Region.of(rootStates, instance.resources(), rootBound);
        if (plant != null) plant.requireIn(List.of(root), incumbent.cutoff());
        agenda.add(root);
        Worker caller = new Worker(this, 0);
        caller.judge.offer(new int[0]);
        try {
            caller.run();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            stopped = true;
            for (Helper helper : helpers) helper.await();
        }
        long nodes = caller.nodes;
        for (Helper helper : helpers) nodes += helper.nodes();
        double bound = bound();
        return new Outcome(incumbent.placement(), bound <= incumbent.value(), bound, nodes);
    }

    private double bound() {
        return incumbent.bound(agenda.bound(), rootBound);
    }

    /** Asks the monitor whether to stop, and reports to it. For the calling thread alone. */
    void poll() {
        if (stopped) return;
        if (monitor.wantsStop()) stopped = true;
        if (monitor.wantsReport()) {
            double bound = bound();
            double value = incumbent.value();
            double relative =
                    value == Double.NEGATIVE_INFINITY ? Double.POSITIVE_INFINITY : (bound - value) / Math.abs(value);
            monitor.report(value, bound, bound <= value && Double.isFinite(value) ? 0 : relative);
        }
    }

    boolean isStopped() {
        return stopped;
    }

    boolean isRootSolved() {
        return guide != null;
    }

    /** Keeps what the first relaxation says about the items, and about the bound. */
    void rootSolved(Relaxation relaxation, double bound) {
        guide = new Guide(relaxation, instance.items());
        rootBound = bound;
    }

    Guide guide() {
        return Objects.requireNonNull(guide, "the root is not solved");
    }

    /** Notes that the root was not settled at once. Only then are a gap and more threads worth having. */
    void rootProbed() {
        if (rootProbed) return;
        rootProbed = true;
        allowGap();
        for (int number = 1; number < threads; number++) {
            Helper helper = new Helper(new Worker(this, number));
            helpers.add(helper);
            helper.start();
        }
    }

    void allowGap() {
        incumbent.allowGap(gap);
    }

    boolean hasRoomToSplit() {
        return agenda.size()
                < Math.min(MOST_REGIONS, REGION_BYTES / (instance.items() + 64 * instance.resources() + 1));
    }

    synchronized Bins bins() {
        if (bins == null) bins = new Bins(instance, new Scope(rootStates));
        return bins;
    }

    /** The effort before there is a bound to report: it only looks for a stop. */
    private final class SetUp implements Effort {
        @Override
        public boolean spend(long work) {
            stopped = stopped || monitor.wantsStop();
            return !stopped;
        }
    }

    /** A further thread. A failure on it stops the search, and is thrown on the calling thread. */
    private final class Helper extends Thread {
        private final Worker worker;
        private @Nullable Throwable failure;

        Helper(Worker worker) {
            super("chancepack-search");
            this.worker = worker;
            setDaemon(true);
        }

        @Override
        public void run() {
            try {
                worker.run();
            } catch (InterruptedException | RuntimeException | Error e) {
                failure = e;
                stopped = true;
            }
        }

        void await() {
            boolean interrupted = Thread.interrupted();
            while (isAlive()) {
                try {
                    join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
            if (interrupted) Thread.currentThread().interrupt();
        }

        long nodes() {
            if (failure instanceof Error error) throw error;
            if (failure != null) throw new IllegalStateException("a thread of the search failed", failure);
            return worker.nodes;
        }
    }
}
