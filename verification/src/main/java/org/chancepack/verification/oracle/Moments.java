package org.chancepack.verification.oracle;

import java.util.Arrays;
import java.util.List;
import org.chancepack.verification.oracle.Integrand.Sample;

/** The integral of one tail, and the means and covariances of its scores under that tail. */
final class Moments {
    private final Real[] scores;
    private final Real[][] products;
    private Real mass;
    private Real bend;

    Moments(Integrand integrand, int shapes, Level level) {
        Precision precision = integrand.precision();
        Real zero = precision.of(0);
        mass = zero;
        bend = zero;
        scores = new Real[shapes];
        Arrays.fill(scores, zero);
        products = new Real[shapes][];
        Arrays.setAll(products, i -> scores.clone());

        Real start = zero;
        for (double panelEnd : Panels.ends(integrand, level.cutoff())) {
            Real end = precision.exactly(panelEnd);
            Real width = end.minus(start);
            for (GaussLegendre.Node node : level.rule().nodes()) {
                add(integrand.at(start.plus(width.times(node.position()))), width.times(node.weight()));
            }
            start = end;
        }
    }

    private void add(Sample sample, Real length) {
        Real weight = length.times(sample.fall().negate().exp());
        mass = mass.plus(weight);
        bend = bend.plus(weight.times(sample.bend()));
        List<Real> values = sample.scores();
        for (int i = 0; i < scores.length; i++) {
            Real weighted = weight.times(values.get(i));
            scores[i] = scores[i].plus(weighted);
            for (int j = i; j < scores.length; j++) {
                products[i][j] = products[i][j].plus(weighted.times(values.get(j)));
            }
        }
    }

    /** The tail over the density in y at x. */
    Real mass() {
        return mass;
    }

    Real meanBend() {
        return bend.over(mass);
    }

    Real meanScore(int i) {
        return scores[i].over(mass);
    }

    /** For i ≤ j. */
    Real covariance(int i, int j) {
        return products[i][j].times(mass).minus(scores[i].times(scores[j])).over(mass.squared());
    }
}
