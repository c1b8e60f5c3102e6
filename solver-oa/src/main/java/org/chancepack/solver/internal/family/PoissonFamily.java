package org.chancepack.solver.internal.family;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.chancepack.logconcave.RiskCurve;
import org.chancepack.solver.internal.law.DiscreteLaw;
import org.chancepack.solver.internal.model.Requirement;
import org.chancepack.solver.internal.model.ResourceModel;
import org.chancepack.solver.internal.numeric.Limit;
import org.chancepack.solver.internal.relax.CurveResource;
import org.chancepack.special.RegularizedGamma;
import org.chancepack.special.distribution.Distributions;

/** Poisson sizes (section 3.3 of the paper). */
public final class PoissonFamily extends MeanLoadFamily {
    @Override
    public String name() {
        return "poisson";
    }

    @Override
    public Map<String, Double> parameters() {
        return Map.of();
    }

    @Override
    public boolean isRandom() {
        return true;
    }

    @Override
    public double variance(double load, double givenVariance) {
        return load;
    }

    @Override
    public Total total(Sizes sizes, int[] items) {
        double mean = sizes.loads().sum(items);
        var sum = Distributions.poisson(mean);
        return new Total(mean, mean, true, Double.POSITIVE_INFINITY) {
            @Override
            public double cdf(double x) {
                return x <= -0.5 ? 0 : RegularizedGamma.q(x + 0.5, mean);
            }

            @Override
            public double quantile(double probability) {
                return sum.quantileOfLog(-Requirement.budget(probability));
            }

            @Override
            public double overrun(Limit capacity) {
                if (mean == 0) return 0;
                double k = capacity.mostCount();
                double ratio = Math.exp(sum.logSurvival(k - 1) - sum.logSurvival(k));
                return Math.max(k + 1, mean * ratio) - capacity.nearest();
            }
        };
    }

    @Override
    public Sums correlated(double correlation) {
        return new LawSums(correlation, DiscreteLaw::poisson, 1);
    }

    @Override
    public Sampler sampler(Sizes sizes, int[] items, Limit capacity) {
        double[] means = sizes.loads().gather(items);
        double most = capacity.mostCount();
        return variates -> {
            double total = 0;
            for (double mean : means) total += variates.poisson(mean);
            return total <= most;
        };
    }

    @Override
    public ResourceModel model(Sizes sizes, List<Limit> capacities, double budget, double typicalShare) {
        List<RiskCurve> curves = new ArrayList<>();
        for (Limit capacity : capacities) curves.add(RiskCurve.poisson(capacity.mostCount()));
        return new CurveResource(sizes.loads(), capacities, curves, 1, budget);
    }

    @Override
    public String description(NumberStyle numbers) {
        return "a count of events that happen at random (Poisson).";
    }

    @Override
    public Coverage coverage(Sizes sizes, Limit capacity, double probability, NumberStyle numbers) {
        return Coverage.byTheorem("Poisson sizes", "3.3");
    }
}
