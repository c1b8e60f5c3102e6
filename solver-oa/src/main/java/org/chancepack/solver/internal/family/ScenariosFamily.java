package org.chancepack.solver.internal.family;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.chancepack.solver.internal.model.Requirement;
import org.chancepack.solver.internal.model.ResourceModel;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Decimals;
import org.chancepack.solver.internal.numeric.Limit;
import org.chancepack.solver.internal.numeric.Require;
import org.chancepack.solver.internal.relax.ScenarioResource;
import org.chancepack.solver.internal.relax.ScenarioTable;
import org.jspecify.annotations.Nullable;

/** Sizes in equally likely scenarios, which all such resources share. */
public final class ScenariosFamily extends MeanLoadFamily {

    @Override
    public String name() {
        return "scenarios";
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
    public GivenSize.Form form() {
        return GivenSize.Form.SCENARIOS;
    }

    @Override
    public double variance(double load, double givenVariance) {
        return givenVariance;
    }

    @Override
    public @Nullable Sums correlated(double correlation) {
        return null;
    }

    @Override
    public Sampler sampler(Sizes sizes, int[] items, Limit capacity) {
        BitSet missed = table(sizes, capacity).missed(items);
        return variates -> !missed.get(variates.scenario(sizes.scenarios()));
    }

    @Override
    public ResourceModel model(Sizes sizes, List<Limit> capacities, double budget, double typicalShare) {
        return new ScenarioResource(sizes.loads(), table(sizes, capacities.get(0)), capacities, budget);
    }

    @Override
    public String description(NumberStyle numbers) {
        return "as in one of the given scenarios, each as likely as any other.";
    }

    @Override
    public Coverage coverage(Sizes sizes, Limit capacity, double probability, NumberStyle numbers) {
        return new Coverage(
                false,
                null,
                "Sizes in " + sizes.scenarios()
                        + " scenarios. No theorem of the paper covers them. The solver counts the scenarios that a selection misses, and so the answer is exact for this sample.");
    }

    @Override
    public void check(Sizes sizes, List<Limit> capacities, String where) {
        Require.finiteTotal("the sizes" + where, sizes.loads().magnitude() * sizes.scenarios());
    }

    private static ScenarioTable table(Sizes sizes, Limit capacity) {
        List<DecimalVector> columns = new ArrayList<>();
        for (GivenSize size : sizes.given()) {
            DecimalVector column = size.scenarios();
            columns.add(column != null ? column : DecimalVector.of(new BigDecimal[] {size.exactAmount()}));
        }
        return new ScenarioTable(columns, sizes.scenarios(), capacity);
    }

    @Override
    public Total total(Sizes sizes, int[] items) {
        ScenarioTable table = table(sizes, Limit.of(BigDecimal.ZERO));
        double[] sorted = table.totals(items);
        Arrays.sort(sorted);
        double mean = sizes.loads().sum(items);
        double most = sorted[sorted.length - 1];
        double variance = 0;
        for (double total : sorted) variance += sorted[0] == most ? 0 : (total - mean) * (total - mean) / sorted.length;
        return new Total(mean, variance, false, most) {
            @Override
            public double cdf(double x) {
                int within = 0;
                while (within < sorted.length && sorted[within] <= x) within++;
                return (double) within / sorted.length;
            }

            @Override
            public double quantile(double probability) {
                BigDecimal[] exact = new BigDecimal[sorted.length];
                Arrays.setAll(exact, s -> table.total(items, s));
                Arrays.sort(exact);
                return Decimals.roundUp(exact[exact.length - 1 - table.mostMissed(Requirement.budget(probability))]);
            }

            @Override
            public double overrun(Limit capacity) {
                BitSet missed = missedScenarios(capacity);
                BigDecimal excess = BigDecimal.ZERO;
                for (int s = missed.nextSetBit(0); s >= 0; s = missed.nextSetBit(s + 1)) {
                    excess = excess.add(table.total(items, s).subtract(capacity.exact()));
                }
                return excess.doubleValue() / Math.max(1, missed.cardinality());
            }

            @Override
            public BitSet missedScenarios(Limit capacity) {
                return table(sizes, capacity).missed(items);
            }
        };
    }
}
