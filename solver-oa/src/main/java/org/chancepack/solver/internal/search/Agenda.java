package org.chancepack.solver.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** The regions that are still open, highest bound first. Shared by all threads. */
final class Agenda {
    private static final class Entry implements Comparable<Entry> {
        final Region region;
        final long sequence;

        Entry(Region region, long sequence) {
            this.region = region;
            this.sequence = sequence;
        }

        @Override
        public int compareTo(Entry other) {
            int byBound = Double.compare(other.region.bound, region.bound);
            return byBound != 0 ? byBound : Long.compare(sequence, other.sequence);
        }
    }

    private final Incumbent incumbent;
    private final PriorityQueue<Entry> waiting = new PriorityQueue<>();
    private final List<Region> running = new ArrayList<>();
    private long sequence;
    private int idle;
    private volatile boolean hungry;

    Agenda(Incumbent incumbent) {
        this.incumbent = incumbent;
    }

    synchronized void add(Region region) {
        waiting.add(new Entry(region, sequence++));
        hungry = idle > waiting.size();
        notifyAll();
    }

    /** Returns the best region, which counts as running until it is finished; null if none comes within the wait. */
    synchronized @Nullable Region take(long waitMillis) throws InterruptedException {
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
        running.add(entry.region);
        hungry = idle > waiting.size();
        return entry.region;
    }

    private boolean hasWaiting() {
        Entry best = waiting.peek();
        if (best != null && best.region.bound < incumbent.cutoff()) waiting.clear();
        return !waiting.isEmpty();
    }

    /** Records a better bound for a running region, and returns the region that now stands for it. */
    synchronized Region tighten(Region region, double bound) {
        Region tighter = region.withBound(bound);
        running.set(running.indexOf(region), tighter);
        return tighter;
    }

    /** Replaces a running region by those that take over from it. */
    synchronized void finish(Region region, List<Region> successors) {
        running.remove(region);
        for (Region successor : successors) add(successor);
        notifyAll();
    }

    /** Returns whether a thread is waiting for work. */
    boolean isHungry() {
        return hungry;
    }

    synchronized boolean isDone() {
        return !hasWaiting() && running.isEmpty();
    }

    synchronized int size() {
        return waiting.size();
    }

    /** Returns the highest bound of an open region, or -∞. */
    synchronized double bound() {
        Entry best = waiting.peek();
        double bound = best == null ? Double.NEGATIVE_INFINITY : best.region.bound;
        for (Region region : running) bound = Math.max(bound, region.bound);
        return bound;
    }
}
