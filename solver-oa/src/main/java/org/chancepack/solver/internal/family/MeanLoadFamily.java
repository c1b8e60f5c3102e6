package org.chancepack.solver.internal.family;

import java.math.BigDecimal;
import java.util.List;
import org.chancepack.solver.internal.numeric.Decimals;
import org.chancepack.solver.internal.numeric.Limit;

/** A family of independent sizes whose means add up. Unless it says otherwise, a size is just its mean, and any finite sums have a closed form. */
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

    @Override
    public double correlation() {
        return 0;
    }

    @Override
    public boolean isComputed() {
        return false;
    }
}
