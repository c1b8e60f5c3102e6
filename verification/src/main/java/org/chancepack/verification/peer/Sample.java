package org.chancepack.verification.peer;

import java.util.Random;
import org.chancepack.solver.Problem;
import org.chancepack.solver.internal.law.Law;
import org.chancepack.solver.internal.problem.CompiledResource;

/** Scenarios that are drawn from a problem whose resources are all estimates, as a simulation add-in would export them. */
public final class Sample {
    /** Sizes are rounded to hundredths, since CP-SAT takes whole numbers. */
    static final long UNITS_PER_ONE = 100;

    /** In units, by scenario, resource and item. */
    final long[][][] sizes;

    /** Draws so many scenarios. Random's algorithm is specified, so a seed gives the same sample on every Java. */
    public Sample(Problem problem, int scenarios, long seed) {
        Random random = new Random(seed);
        sizes = new long[scenarios][problem.resources().size()][problem.items().size()];
        for (long[][] scenario : sizes) {
            for (int r = 0; r < scenario.length; r++) {
                CompiledResource resource = problem.compiled().resources().get(r);
                double correlation = resource.family().correlation();
                double common = Math.sqrt(correlation) * random.nextGaussian();
                for (int j = 0; j < scenario[r].length; j++) {
                    double score = common + Math.sqrt(1 - correlation) * random.nextGaussian();
                    Law law = resource.sizes().given().get(j).law();
                    double size = law == null ? resource.mean(j) : law.origin().doubleValue() + law.at(score);
                    scenario[r][j] = Math.round(UNITS_PER_ONE * size);
                }
            }
        }
    }
}
