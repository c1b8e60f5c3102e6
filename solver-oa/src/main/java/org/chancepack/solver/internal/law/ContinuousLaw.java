package org.chancepack.solver.internal.law;

import java.util.Map;
import org.chancepack.solver.internal.numeric.Decimals;

/** A law with a density. It is integrated over the score, in which even a singular density is smooth. */
public abstract non-sealed class ContinuousLaw extends Law {
    /** The longest piece of the quadrature, in standard deviations of a size's own part. */
    private static final double PIECE = 0.5;

    /** The four-point Gauss-Legendre rule on [-1, 1]. */
    private static final double INNER = Math.sqrt(3.0 / 7 - 2.0 / 7 * Math.sqrt(1.2));

    private static final double OUTER = Math.sqrt(3.0 / 7 + 2.0 / 7 * Math.sqrt(1.2));
    private static final double[] NODES = {-OUTER, -INNER, INNER, OUTER};
    private static final double SKEW = Math.sqrt(30) / 36;
    private static final double[] WEIGHTS = {0.5 - SKEW, 0.5 + SKEW, 0.5 + SKEW, 0.5 - SKEW};

    ContinuousLaw(String name, Map<String, Double> figures, double origin, double mean, double variance) {
        super(name, figures, Decimals.shortest(origin), mean, variance);
        if (variance < Double.MIN_NORMAL) {
            throw new IllegalArgumentException("the spread of a " + name + " size is too small to compute with");
        }
    }

    /** Returns, in rising order, the scores at which the quantile is not smooth or bends sharply. */
    abstract double[] kinks();

    @Override
    public final void integrate(Factor factor, double from, double cell, int cells, Sink sink) {
        if (factor.slope() == 0) {
            sink.add(at(factor.shift()), 1);
            return;
        }
        double[] kinks = kinks();
        int kink = 0;
        double start = -Factor.REACH;
        double passed = cells == 0 ? 0 : Math.floor((at(factor.score(start)) - from) / cell);
        int point = (int) Math.max(0, Math.min(cells, passed));
        double atPoint = factor.own(score(from + point * cell));
        while (start < Factor.REACH) {
            while (kink < kinks.length && factor.own(kinks[kink]) <= start) kink++;
            while (atPoint <= start) {
                atPoint = ++point > cells ? Double.POSITIVE_INFINITY : factor.own(score(from + point * cell));
            }
            double end = Math.min(atPoint, PIECE * (Math.floor(start / PIECE) + 1));
            if (kink < kinks.length) end = Math.min(end, factor.own(kinks[kink]));
            double half = (end - start) / 2;
            for (int k = 0; k < NODES.length; k++) {
                double e = start + half * (1 + NODES[k]);
                sink.add(at(factor.score(e)), half * WEIGHTS[k] * Factor.density(e));
            }
            start = end;
        }
    }
}
