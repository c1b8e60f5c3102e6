package org.chancepack.solver.internal.family;

import org.chancepack.solver.internal.numeric.Limit;

/** What the two families of normal sizes share: all that follows from the means and the variances. */
abstract class BellFamily extends MeanLoadFamily {
    static final String BELL =
            "a bell curve, as likely to fall under its average as over it, even below zero if it is wide (normal, with ";

    @Override
    public final String name() {
        return "normal";
    }

    @Override
    public final boolean isRandom() {
        return true;
    }

    @Override
    public final NormalSums correlated(double correlation) {
        return new NormalSums(variance(1, 0), correlation);
    }

    @Override
    public final Total total(Sizes sizes, int[] items) {
        return correlated(0).total(sizes, items);
    }

    @Override
    public final Sampler sampler(Sizes sizes, int[] items, Limit capacity) {
        return correlated(0).sampler(sizes, items, capacity);
    }
}
