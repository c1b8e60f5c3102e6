package org.chancepack.solver.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** The subproblems that are still open, highest bound first. Shared by all threads. */
public final class SubproblemQueue {
    private static final class Entry implements Comparable<Entry> {
        final Subproblem subproblem;
        final long sequence;

        Entry(Subproblem subproblem, long sequence) {
            this.subproblem = subproblem;
            this.sequence = sequence;
        }

        @Override
        public int compareTo(Entry other) {
            int byBound = Double.compare(other.subproblem.bound, subproblem.bound);
            return byBound != 0 ? byBound : Long.compare(sequence, other.sequence);
        }
    }

    private final Incumbent incumbent;
    private final PriorityQueue<Entry> waiting = new PriorityQueue<>();
    private final List<Subproblem> running = new ArrayList<>();
    private long sequence;
    private int idle;
    private volatile boolean hungry;

    SubproblemQueue(Incumbent incumbent) {
        this.incumbent = incumbent;
    }

    public synchronized void add(Subproblem subproblem) {
        waiting.add(new Entry(subproblem, sequence++));
        hungry = idle > waiting.size();
        notifyAll();
    }

    /**
     * Returns the best subproblem, which counts as running until it is finished; null if none comes within the wait.
     */
    public synchronized @Nullable Subproblem take(long waitMillis) throws InterruptedException {
        long deadline = System.nanoTime() + 1_000_000 * waitMillis;
        while (!hasWaiting() && !running.isEmpty() && System.nanoTime() < deadline) {
            idle++;
            hungry = true;
            try {
                wait(waitMillis);
            } finally {
                idle--;
                hungry = idle > waiting.size();
            }
        }
        Entry entry = hasWaiting() ? waiting.poll() : null;
        if (entry == null) return null;
        running.add(entry.subproblem);
        hungry = idle > waiting.size();
        return entry.subproblem;
    }

    private boolean hasWaiting() {
        Entry best = waiting.peek();
        if (best != null && best.subproblem.bound < incumbent.cutoff()) waiting.clear();
        return !waiting.isEmpty();
    }

    /** Records a better bound for a running subproblem, and returns the subproblem that now stands for it. */
    public synchronized Subproblem tighten(Subproblem subproblem, double bound) {
        Subproblem tighter = subproblem.withBound(bound);
        running.set(running.indexOf(subproblem), tighter);
        return tighter;
    }

    /** Replaces a running subproblem by those that take over from it. */
    public synchronized void finish(Subproblem subproblem, List<Subproblem> successors) {
        running.remove(subproblem);
        for (Subproblem successor : successors) add(successor);
        notifyAll();
    }

    /** Returns whether a thread is waiting for work. */
    boolean isHungry() {
        return hungry;
    }

    public synchronized boolean isDone() {
        return !hasWaiting() && running.isEmpty();
    }

    synchronized int size() {
        return waiting.size();
    }

    /** Returns the highest bound of an open subproblem, or -∞. */
    public synchronized double bound() {
        Entry best = waiting.peek();
        double bound = best == null ? Double.NEGATIVE_INFINITY : best.subproblem.bound;
        for (Subproblem subproblem : running) bound = Math.max(bound, subproblem.bound);
        return bound;
    }
}
