package org.chancepack.solver.internal.family;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import org.chancepack.solver.internal.law.DiscreteLaw;
import org.chancepack.solver.internal.law.Factor;
import org.chancepack.solver.internal.law.Law;
import org.chancepack.solver.internal.model.ResourceModel;
import org.chancepack.solver.internal.numeric.Limit;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.solver.internal.numeric.Order;
import org.chancepack.solver.internal.numeric.Require;
import org.chancepack.solver.internal.numeric.RoundedSum;
import org.chancepack.solver.internal.relax.LawResource;
import org.jspecify.annotations.Nullable;

/** Sums of sizes that are each known by their law, and so are computed numerically. */
final class LawSums implements Sums {
    static final String METHOD =
            "The chance is computed numerically, with a bound on its error. In place of tangents the"
                    + " solver uses an exponential bound that holds for any distribution, and tightens as items are chosen.";

    /** The outcomes of a count span about this many of its standard deviations. */
    private static final int OUTCOMES_PER_SD = 20;

    private static final double MOST_OUTCOMES = 1e6;

    /** Under this load a double holds every count. */
    private static final double MOST_LOAD = 1e15;

    private final double correlation;

    /** Makes the law of a load, or is null if the laws were given with the sizes. */
    private final @Nullable DoubleFunction<Law> lawOfLoad;

    /** The variance of a count for each unit of its load, or 0 if the sizes are not counts. */
    private final double countVariance;

    private final Map<Double, Law> made = new ConcurrentHashMap<>();

    LawSums(double correlation, @Nullable DoubleFunction<Law> lawOfLoad, double countVariance) {
        this.correlation = correlation;
        this.lawOfLoad = lawOfLoad;
        this.countVariance = countVariance;
    }

    private Law law(Sizes sizes, int item) {
        DoubleFunction<Law> maker = lawOfLoad;
        if (maker == null) {
            GivenSize given = sizes.given().get(item);
            Law law = given.law();
            return law != null ? law : DiscreteLaw.certain(given.exactAmount());
        }
        double load = sizes.loads().get(item);
        return load == 0 ? DiscreteLaw.certain(BigDecimal.ZERO) : made.computeIfAbsent(load, maker::apply);
    }

    private List<Law> laws(Sizes sizes, int[] items) {
        List<Law> laws = new ArrayList<>();
        for (int item : items) laws.add(law(sizes, item));
        return laws;
    }

    @Override
    public Total total(Sizes sizes, int[] items) {
        List<Law> laws = laws(sizes, items);
        double[] means = new double[items.length];
        Arrays.setAll(means, k -> laws.get(k).mean());
        double mean = countVariance > 0
                ? RoundedSum.of(means, Order.identity(means.length))
                : sizes.loads().sum(items);
        return ComputedTotal.of(mean, laws, correlation, countVariance > 0);
    }

    @Override
    public Sampler sampler(Sizes sizes, int[] items, Limit capacity) {
        List<Law> laws = laws(sizes, items);
        BigDecimal room = capacity.exact();
        for (Law law : laws) room = room.subtract(law.origin());
        BigDecimal exactRoom = room;
        double nearest = room.doubleValue();
        double[] scores = new double[laws.size()];
        return variates -> {
            Factor factor = Sampler.factor(correlation, variates);
            double total = 0;
            for (int k = 0; k < scores.length; k++) {
                scores[k] = factor.score(variates.normal());
                total += laws.get(k).at(scores[k]);
            }
            if (Math.abs(total - nearest) > Margins.PLAIN_SUM * total) return total < nearest;
            BigDecimal exact = BigDecimal.ZERO;
            for (int k = 0; k < scores.length; k++) {
                exact = exact.add(laws.get(k).exactlyAt(scores[k]));
            }
            return exact.compareTo(exactRoom) <= 0;
        };
    }

    @Override
    public ResourceModel model(Sizes sizes, List<Limit> capacities, double budget, double typicalShare) {
        List<Law> laws = laws(sizes, Order.identity(sizes.loads().size()));
        return new LawResource(sizes.loads(), laws, correlation, capacities, budget, typicalShare);
    }

    @Override
    public void check(Sizes sizes, List<Limit> capacities, String where) {
        int items = sizes.loads().size();
        if (items > MOST_COMPUTED_ITEMS) {
            throw new IllegalArgumentException("the chance" + where + " is computed numerically, which takes at most "
                    + MOST_COMPUTED_ITEMS + " items, but there are " + items);
        }
        double outcomes = 0;
        for (int j = 0; j < items; j++) {
            outcomes +=
                    OUTCOMES_PER_SD * Math.sqrt(countVariance * sizes.loads().get(j));
        }
        if (outcomes > MOST_OUTCOMES || (countVariance > 0 && sizes.loads().magnitude() > MOST_LOAD)) {
            throw new IllegalArgumentException("the counts" + where
                    + " are too large to take a correlation: their standard deviations may add up to "
                    + Require.text(MOST_OUTCOMES / OUTCOMES_PER_SD) + "; normal sizes serve as well at that scale");
        }
        double sds = 0;
        for (Law law : laws(sizes, Order.identity(items))) sds += Math.sqrt(law.variance());
        Require.finiteTotal("the variances" + where, sds * sds);
    }

    @Override
    public boolean isComputed() {
        return true;
    }
}
