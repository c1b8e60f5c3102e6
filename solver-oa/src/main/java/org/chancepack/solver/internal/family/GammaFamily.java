package org.chancepack.solver.internal.family;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.chancepack.logconcave.RiskCurve;
import org.chancepack.solver.internal.law.GammaLaw;
import org.chancepack.solver.internal.model.ResourceModel;
import org.chancepack.solver.internal.numeric.Decimals;
import org.chancepack.solver.internal.numeric.Limit;
import org.chancepack.solver.internal.numeric.Require;
import org.chancepack.solver.internal.relax.CurveResource;
import org.chancepack.special.RegularizedGamma;
import org.chancepack.special.distribution.Distributions;

/** Gamma sizes with a common scale (section 3.1 of the paper). */
public final class GammaFamily extends MeanLoadFamily {
    private final double scale;

    /** The scale must be finite and positive. */
    public GammaFamily(double scale) {
        this.scale = scale;
    }

    @Override
    public String name() {
        return "gamma";
    }

    @Override
    public Map<String, Double> parameters() {
        return Map.of("scale", scale);
    }

    @Override
    public boolean isRandom() {
        return true;
    }

    @Override
    public GivenSize.Form form() {
        return GivenSize.Form.SHAPE;
    }

    @Override
    public double load(GivenSize size) {
        return size.form() == form() ? Decimals.product(size.amount(), scale) : size.amount();
    }

    @Override
    public GivenSize.Form formOfLoad() {
        return GivenSize.Form.MEAN;
    }

    @Override
    public void check(Sizes sizes, List<Limit> capacities, String where) {
        Require.finiteTotal("the shapes" + where, sizes.loads().magnitude() / scale);
        for (Limit capacity : capacities) {
            double units = capacity.nearest() / scale;
            if (capacity.nearest() > 0 && !(units >= Double.MIN_NORMAL && units <= Double.MAX_VALUE)) {
                throw new IllegalArgumentException(
                        "the capacity and the scale" + where + " are too far apart to compute with");
            }
        }
    }

    @Override
    public BigDecimal exactMean(double shape) {
        return Decimals.shortest(shape).multiply(Decimals.shortest(scale));
    }

    @Override
    public double variance(double load, double givenVariance) {
        return load * scale;
    }

    @Override
    public Total total(Sizes sizes, int[] items) {
        double mean = sizes.loads().sum(items);
        double shape = mean / scale;
        return new Total(mean, variance(mean, 0), false, Double.POSITIVE_INFINITY) {
            @Override
            public double cdf(double x) {
                return shape > 0 ? Distributions.gamma(shape, scale).cdf(x) : x > 0 ? 1 : 0;
            }

            @Override
            public double quantile(double probability) {
                return shape > 0 ? Distributions.gamma(shape, scale).quantile(probability) : 0;
            }

            @Override
            public double overrun(Limit capacity) {
                if (mean == 0) return 0;
                double x = capacity.nearest() / scale;
                // The mean beyond x exceeds the shape by x times the hazard rate.
                double hazard =
                        x == 0 ? 0 : -RegularizedGamma.logQDerivatives(shape, x).dx();
                return mean + capacity.nearest() * (hazard - 1);
            }
        };
    }

    @Override
    public Sums correlated(double correlation) {
        return new LawSums(correlation, mean -> GammaLaw.ofScale(mean, scale), 0);
    }

    @Override
    public Sampler sampler(Sizes sizes, int[] items, Limit capacity) {
        double[] means = sizes.loads().gather(items);
        return variates -> {
            double total = 0;
            for (double mean : means) total += variates.gamma(mean / scale);
            return total <= capacity.nearest() / scale;
        };
    }

    @Override
    public ResourceModel model(Sizes sizes, List<Limit> capacities, double budget, double typicalShare) {
        List<RiskCurve> curves = new ArrayList<>();
        for (Limit capacity : capacities) curves.add(RiskCurve.gamma(capacity.nearest(), scale));
        return new CurveResource(sizes.loads(), capacities, curves, scale, budget);
    }

    @Override
    public String description(NumberStyle numbers) {
        return "never negative, and with more room to run over than under (gamma, with scale " + numbers.exact(scale)
                + ").";
    }

    @Override
    public Coverage coverage(Sizes sizes, Limit capacity, double probability, NumberStyle numbers) {
        return Coverage.byTheorem("Gamma sizes with a common scale", "3.1");
    }
}
