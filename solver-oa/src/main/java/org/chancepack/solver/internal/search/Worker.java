package org.chancepack.solver.internal.search;

import java.util.List;

/** One thread of a search: takes regions from the agenda, visits each, and searches neighbourhoods between. */
final class Worker {
    private static final long WAIT_MILLIS = 10;

    final Search search;
    final Meter meter;
    final Judge judge;
    final PseudoCosts pseudoCosts;
    long nodes;
    int probes;

    private final Neighbourhoods neighbourhoods;

    Worker(Search search, int number) {
        this.search = search;
        meter = new Meter(search, number == 0);
        judge = new Judge(search, meter);
        pseudoCosts = new PseudoCosts(search.instance.items());
        neighbourhoods = new Neighbourhoods(this, number);
    }

    /** Works until the search is done or stopped. */
    void run() throws InterruptedException {
        while (!search.agenda.isDone()) {
            meter.allow(Double.POSITIVE_INFINITY);
            if (!meter.checkNow()) return;
            Region region = search.agenda.take(WAIT_MILLIS);
            if (region == null) continue;
            long before = meter.work();
            Visit visit = new Visit(this, region);
            List<Region> successors = visit.successors();
            Plant plant = search.plant;
            if (plant != null && plant.isIn(region, region.states)) {
                plant.requireIn(successors, search.incumbent.cutoff());
            }
            search.agenda.finish(visit.region(), successors);
            if (!successors.isEmpty()) neighbourhoods.catchUp(meter.work() - before, visit.expectedWork());
        }
    }
}
