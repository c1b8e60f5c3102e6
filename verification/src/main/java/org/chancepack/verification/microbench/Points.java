package org.chancepack.verification.microbench;

import java.util.SplittableRandom;
import org.chancepack.special.Normal;
import org.chancepack.special.RegularizedBeta;
import org.chancepack.special.RegularizedGamma;

/** A seeded ring of arguments, each at a random quantile of its distribution. */
final class Points {
    /** Enough to visit every region in its proportion, and few enough for the cache. */
    static final int COUNT = 1 << 13;

    /** The probability left out at each end. */
    static final double MARGIN = 0.001;

    private final double[] xs = new double[COUNT];
    private final double[] as = new double[COUNT];
    private final double[] bs = new double[COUNT];
    private int index;

    private interface Quantile {
        double at(double p, double a, double b);
    }

    private Points(Shapes shapes, Quantile quantile) {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < COUNT; i++) {
            as[i] = shapes.draw(random);
            bs[i] = shapes.draw(random);
            // A beta quantile that rounds to 1 would be an edge of the domain, which every library answers at once.
            do {
                xs[i] = quantile.at(probability(random), as[i], bs[i]);
            } while (xs[i] == 1);
        }
    }

    static double probability(SplittableRandom random) {
        return random.nextDouble(MARGIN, 1 - MARGIN);
    }

    static Points gamma(Shapes shapes) {
        return new Points(shapes, (p, a, b) -> RegularizedGamma.inverseP(a, p));
    }

    static Points beta(Shapes shapes) {
        return new Points(shapes, RegularizedBeta::inverseI);
    }

    static Points normal() {
        return new Points(Shapes.ORDINARY, (p, a, b) -> Normal.quantile(p));
    }

    Points next() {
        index = (index + 1) & (COUNT - 1);
        return this;
    }

    double x() {
        return xs[index];
    }

    double a() {
        return as[index];
    }

    double b() {
        return bs[index];
    }
}
