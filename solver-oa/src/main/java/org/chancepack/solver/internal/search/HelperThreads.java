package org.chancepack.solver.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.chancepack.solver.internal.tree.SearchState;
import org.chancepack.solver.internal.tree.ThreadState;
import org.jspecify.annotations.Nullable;

/** The threads beside the caller's. A failure on one stops the search, and is thrown on the calling thread. */
final class HelperThreads implements Runnable {
    private final SearchState shared;
    private final RootNode root;
    private final int threads;
    private final List<Helper> helpers = new ArrayList<>();
    private boolean started;

    HelperThreads(SearchState shared, RootNode root, int threads) {
        this.shared = shared;
        this.root = root;
        this.threads = threads;
    }

    /** Starts the threads, unless they have been started. */
    @Override
    public void run() {
        if (started) return;
        started = true;
        for (int number = 1; number < threads; number++) {
            Helper helper = new Helper(number);
            helpers.add(helper);
            helper.start();
        }
    }

    /** Waits for the threads to end, whatever interrupts the caller, and keeps its interrupt status. */
    void await() {
        boolean interrupted = false;
        for (Helper helper : helpers) {
            while (helper.isAlive()) {
                try {
                    helper.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) Thread.currentThread().interrupt();
    }

    /** Returns the nodes of the threads, which have ended, or throws what one of them failed with. */
    long nodes() {
        long nodes = 0;
        for (Helper helper : helpers) {
            if (helper.failure instanceof Error error) throw error;
            if (helper.failure != null) {
                throw new IllegalStateException("a thread of the search failed", helper.failure);
            }
            nodes += helper.state.nodes;
        }
        return nodes;
    }

    private final class Helper extends Thread {
        private final ThreadState state = new ThreadState(shared, shared);
        private final int number;
        private @Nullable Throwable failure;

        Helper(int number) {
            super("chancepack-search");
            this.number = number;
            setDaemon(true);
        }

        @Override
        public void run() {
            try {
                new Worker(state, root, HelperThreads.this, number, threads).run();
            } catch (InterruptedException | RuntimeException | Error e) {
                failure = e;
                shared.stop();
            }
        }
    }
}
