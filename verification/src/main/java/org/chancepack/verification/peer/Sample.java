package org.chancepack.verification.peer;

import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.chancepack.solver.Problem;
import org.chancepack.solver.internal.law.Law;
import org.chancepack.solver.internal.problem.CompiledResource;
import org.chancepack.special.Normal;
import org.chancepack.special.RegularizedBeta;

/** Scenarios that are drawn from a problem's pert and lognormal sizes, as a simulation add-in would export them. */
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
                    scenario[r][j] = Math.round(UNITS_PER_ONE * (law == null ? resource.mean(j) : at(law, score)));
                }
            }
        }
    }

    /** Returns the size that has the same chance under it as a standard normal score has. */
    private static double at(Law law, double score) {
        Map<String, Double> figures = law.figures();
        if (law.name().equals("pert")) {
            double low = figure(figures, "low");
            double range = figure(figures, "high") - low;
            double mode = (figure(figures, "likely") - low) / range;
            return low + range * RegularizedBeta.inverseI(Normal.cdf(score), 1 + 4 * mode, 5 - 4 * mode);
        }
        if (!law.name().equals("lognormal")) throw new IllegalArgumentException("no sample of " + law.name());
        double mean = figure(figures, "mean");
        double logVariance = Math.log1p(Math.pow(figure(figures, "sd") / mean, 2));
        return mean * Math.exp(Math.sqrt(logVariance) * score - logVariance / 2);
    }

    private static double figure(Map<String, Double> figures, String key) {
        return Objects.requireNonNull(figures.get(key), key);
    }
}
