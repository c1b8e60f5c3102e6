package org.chancepack.solver.internal.family;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.chancepack.logconcave.RiskCurve;
import org.chancepack.solver.internal.law.DiscreteLaw;
import org.chancepack.solver.internal.model.Requirement;
import org.chancepack.solver.internal.model.ResourceModel;
import org.chancepack.solver.internal.numeric.Decimals;
import org.chancepack.solver.internal.numeric.Limit;
import org.chancepack.solver.internal.numeric.Require;
import org.chancepack.solver.internal.relax.CurveResource;
import org.chancepack.special.RegularizedBeta;
import org.chancepack.special.distribution.Distributions;

/** Binomial sizes with a common probability of success (section 3.4 of the paper). The load is the number of trials. */
public final class BinomialFamily implements Family {
    /** A mean divided by a probability misses the whole number that it stands for by rounding alone. */
    private static final double WHOLE_TOLERANCE = 1e-14;

    private final double p;

    /** The probability must lie strictly between 0 and 1. */
    public BinomialFamily(double successProbability) {
        p = successProbability;
    }

    @Override
    public String name() {
        return "binomial";
    }

    @Override
    public Map<String, Double> parameters() {
        return Map.of("successProbability", p);
    }

    @Override
    public boolean isRandom() {
        return true;
    }

    @Override
    public GivenSize.Form form() {
        return GivenSize.Form.TRIALS;
    }

    @Override
    public double load(GivenSize size) {
        if (size.form() == form()) return size.amount();
        double trials = size.amount() / p;
        double whole = Math.rint(trials);
        if (!(Math.abs(trials - whole) <= WHOLE_TOLERANCE * whole)) {
            throw new IllegalArgumentException("a binomial mean must be a whole number of trials, but "
                    + Require.text(size.amount()) + " at successProbability " + p + " is " + trials + " trials");
        }
        return whole;
    }

    @Override
    public GivenSize.Form formOfLoad() {
        return form();
    }

    @Override
    public void check(Sizes sizes, List<Limit> capacities, String where) {}

    @Override
    public double mean(double trials) {
        return Decimals.product(trials, p);
    }

    @Override
    public BigDecimal exactMean(double trials) {
        return Decimals.shortest(trials).multiply(Decimals.shortest(p));
    }

    @Override
    public double variance(double trials, double givenVariance) {
        return trials * p * (1 - p);
    }

    @Override
    public Total total(Sizes sizes, int[] items) {
        double trials = sizes.loads().sum(items);
        var sum = Distributions.binomial(trials, p);
        return new Total(mean(trials), variance(trials, 0), true, trials) {
            @Override
            public double cdf(double x) {
                if (x <= -0.5) return 0;
                return x >= trials + 0.5 ? 1 : RegularizedBeta.complement(p, x + 0.5, trials + 0.5 - x);
            }

            @Override
            public double quantile(double probability) {
                return sum.quantileOfLog(-Requirement.budget(probability));
            }

            @Override
            public double overrun(Limit capacity) {
                double k = capacity.mostCount();
                if (trials <= k) return 0;
                double logOthersFromK = Distributions.binomial(trials - 1, p).logSurvival(k - 1);
                double ratio = Math.exp(logOthersFromK - sum.logSurvival(k));
                return Math.max(k + 1, mean() * ratio) - capacity.nearest();
            }
        };
    }

    @Override
    public Sums correlated(double correlation) {
        return new LawSums(correlation, trials -> DiscreteLaw.binomial(trials, p), p * (1 - p));
    }

    @Override
    public Sampler sampler(Sizes sizes, int[] items, Limit capacity) {
        double[] trials = sizes.loads().gather(items);
        double most = capacity.mostCount();
        return variates -> {
            double total = 0;
            for (double own : trials) total += variates.binomial(own, p);
            return total <= most;
        };
    }

    @Override
    public ResourceModel model(Sizes sizes, List<Limit> capacities, double budget, double typicalShare) {
        List<RiskCurve> curves = new ArrayList<>();
        for (Limit capacity : capacities) curves.add(RiskCurve.binomial(capacity.mostCount(), p));
        return new CurveResource(sizes.loads(), capacities, curves, 1, budget);
    }

    @Override
    public String description(NumberStyle numbers) {
        return "a count of cases that each come up with a chance of " + numbers.percent(p) + " (binomial).";
    }

    @Override
    public Coverage coverage(Sizes sizes, Limit capacity, double probability, NumberStyle numbers) {
        return Coverage.byTheorem("Binomial sizes with a common success probability", "3.4");
    }

    @Override
    public double correlation() {
        return 0;
    }

    @Override
    public boolean isComputed() {
        return false;
    }
}
