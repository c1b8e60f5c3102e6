package org.chancepack.solver.internal.search;

import java.util.List;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.Order;

/** One visit to a region: solves its relaxation, and then probes it, splits it or makes a pass over it. */
final class Visit {
    /** Each probe lengthens the next, so that splitting gives way to plain search where it does not pay. */
    private static final double PROBE_GROWTH = 0.01;

    /** About a tenth of a second. */
    private static final double FIRST_PAUSE_WORK = 1e8;

    private final Worker worker;
    private final Search search;
    private final Instance instance;
    private final Incumbent incumbent;
    private final Meter meter;

    /** The region, as the agenda knows it. */
    private Region region;

    /** The work that it would take to finish the region, or NaN if that cannot be told. */
    private double expectedWork = Double.NaN;

    Visit(Worker worker, Region region) {
        this.worker = worker;
        search = worker.search;
        instance = search.instance;
        incumbent = search.incumbent;
        meter = worker.meter;
        this.region = region;
    }

    Region region() {
        return region;
    }

    double expectedWork() {
        return expectedWork;
    }

    private double cutoff() {
        return Math.max(region.floor, incumbent.cutoff());
    }

    /** Returns the regions that take over whatever is left of this one. */
    List<Region> successors() {
        long start = meter.work();
        Relaxation relaxation = Relaxation.of(instance, region, meter);
        worker.nodes++;
        if (relaxation == null) return meter.isRunning() ? List.of() : List.of(region);
        if (!solveRoot(relaxation)) return List.of();
        double rootWork = (double) (meter.work() - start);
        boolean isRoot = !search.isRootSolved();
        if (isRoot) {
            search.rootSolved(relaxation, region.bound);
            Rounding.offer(worker, relaxation);
        }
        meter.allow(Double.POSITIVE_INFINITY);
        if (search.isStopped()) return List.of(region);
        if (relaxation.root.bound() < cutoff()) return List.of();
        if (region.isShare()) return pass(relaxation, region, rootWork);

        List<Region> parts = List.of();
        relaxation.root.fixByPenalty(cutoff());
        Region fixed = region.withStates(relaxation.statesAt(relaxation.root));
        if (search.hasRoomToSplit()) {
            parts = Splitter.onWindow(
                    instance, relaxation, fixed, relaxation.root.bound() - cutoff() + incumbent.step());
        }
        if (isRoot || !parts.isEmpty()) {
            meter.allow((search.settings.probeWork() + rootWork) * (1 + PROBE_GROWTH * worker.probes++));
            if (DepthFirst.search(worker, relaxation, region.floor, false)) return List.of();
            search.rootProbed();
        }
        if (parts.isEmpty() && search.hasRoomToSplit()) parts = Splitter.onCount(relaxation, fixed);
        return parts.isEmpty() ? pass(relaxation, fixed, rootWork) : parts;
    }

    /** Returns whether the region is still open. A long first solve pauses now and then to round what it has. */
    private boolean solveRoot(Relaxation relaxation) {
        for (double work = FIRST_PAUSE_WORK; ; work *= 4) {
            meter.allow(search.isRootSolved() ? Double.POSITIVE_INFINITY : work);
            if (!relaxation.simplex.solve(relaxation.root, cutoff())) return false;
            region = search.agenda.tighten(region, relaxation.root.bound());
            if (meter.isRunning() || search.isStopped()) return true;
            search.allowGap();
            Rounding.offer(worker, relaxation);
        }
    }

    /** Makes the next pass; {@code fixed} is the region with the fixings that hold for every later one. */
    private List<Region> pass(Relaxation relaxation, Region fixed, double rootWork) {
        double top = relaxation.root.bound();
        double full = top - cutoff();
        Deepening plan = region.deepening;
        boolean plain = region.isShare() || !Double.isFinite(full);
        double depth = plain ? full : plan.nextDepth(firstDepth(relaxation, full), full);
        // A pass must lower the bound by enough to matter, or go all the way.
        depth = Math.min(full, Math.max(depth, top - region.bound + incumbent.step()));
        boolean last = plain || depth == full || !(top - depth > cutoff());
        double target = last ? region.floor : top - depth;

        long start = meter.work();
        meter.allow(plain ? Double.POSITIVE_INFINITY : plan.allowance(depth, rootWork));
        boolean completed = DepthFirst.search(worker, relaxation, target, true);
        double spent = (double) (meter.work() - start);
        if (completed && last) return List.of();
        Deepening next = completed ? plan.completed(depth, spent) : plan.abandoned(depth, spent);
        expectedWork = completed ? next.expectedWork(Math.max(0, top - cutoff())) : Double.POSITIVE_INFINITY;
        return List.of((completed ? fixed.withBound(target) : fixed).withDeepening(next));
    }

    private double firstDepth(Relaxation relaxation, double full) {
        double[] penalties = new double[relaxation.root.slots()];
        int core = search.settings.firstCore();
        if (penalties.length <= core) return full;
        for (int slot = 0; slot < penalties.length; slot++) penalties[slot] = relaxation.root.penalty(slot);
        return Math.max(full / 64, penalties[Order.ascending(penalties)[core]]);
    }
}
