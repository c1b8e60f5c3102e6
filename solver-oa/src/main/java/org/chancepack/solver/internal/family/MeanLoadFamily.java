package org.chancepack.solver.internal.family;

import java.math.BigDecimal;
import java.util.List;
import org.chancepack.solver.internal.numeric.Decimals;
import org.chancepack.solver.internal.numeric.Limit;

/** A family in which the means are what adds up, a size is just its mean, and any finite sums can be computed with. */
abstract class MeanLoadFamily implements Family {
    @Override
    public GivenSize.Form form() {
        return GivenSize.Form.MEAN;
    }

    @Override
    public double load(GivenSize size) {
        return size.amount();
    }

    @Override
    public GivenSize.Form formOfLoad() {
        return form();
    }

    @Override
    public void check(Sizes sizes, List<Limit> capacities, String where) {}

    @Override
    public final double mean(double load) {
        return load;
    }

    @Override
    public BigDecimal exactMean(double amount) {
        return Decimals.shortest(amount);
    }
}
