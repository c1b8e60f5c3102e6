package org.chancepack.solver.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import org.chancepack.solver.internal.family.Sampler;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.numeric.Variates;
import org.chancepack.solver.internal.problem.CompiledResource;

/** Draws every size of a plan, run after run, and counts the runs in which everything fits. */
public final class Simulator {
    /** The clock is read about once in this many draws. */
    private static final int DRAWS_PER_LOOK = 10_000;

    /** The runs that were made, and those of them that fitted. */
    public record Count(long runs, long fits) {}

    private Simulator() {}

    /** Makes at least one run, and the rest unless the session is stopped. */
    public static Count run(SolveSession session, Evaluation plan, long runs, long seed) {
        List<Sampler> samplers = new ArrayList<>();
        for (int k = 0; k < session.problem.knapsacks(); k++) {
            for (CompiledResource resource : session.problem.resources()) {
                samplers.add(resource.family()
                        .sampler(
                                resource.sizes(),
                                plan.contents(k),
                                resource.capacities().get(k)));
            }
        }
        long drawsPerRun = 1
                + samplers.size()
                + (long) plan.items().length * session.problem.resources().size();
        long runsPerLook = 1 + DRAWS_PER_LOOK / drawsPerRun;
        Variates variates = new Variates(seed);
        long done = 0;
        long fits = 0;
        do {
            if (allFit(samplers, variates)) fits++;
        } while (++done < runs && !(done % runsPerLook == 0 && session.wantsStop()));
        return new Count(done, fits);
    }

    private static boolean allFit(List<Sampler> samplers, Variates variates) {
        variates.nextRun();
        for (Sampler sampler : samplers) {
            if (!sampler.fits(variates)) return false;
        }
        return true;
    }
}
