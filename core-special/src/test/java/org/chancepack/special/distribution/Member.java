package org.chancepack.special.distribution;

import static org.chancepack.special.distribution.Distributions.beta;
import static org.chancepack.special.distribution.Distributions.binomial;
import static org.chancepack.special.distribution.Distributions.chiSquared;
import static org.chancepack.special.distribution.Distributions.f;
import static org.chancepack.special.distribution.Distributions.gamma;
import static org.chancepack.special.distribution.Distributions.logNormal;
import static org.chancepack.special.distribution.Distributions.negativeBinomial;
import static org.chancepack.special.distribution.Distributions.negativeBinomialOfMean;
import static org.chancepack.special.distribution.Distributions.normal;
import static org.chancepack.special.distribution.Distributions.poisson;
import static org.chancepack.special.distribution.Distributions.studentT;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** A distribution with what it was made from, so that a failure can name it. */
record Member(String family, double u, double v) {
    static final List<String> CONTINUOUS =
            List.of("normal", "logNormal", "gamma", "chiSquared", "beta", "studentT", "f");
    static final List<String> DISCRETE = List.of("poisson", "binomial", "negativeBinomial", "negativeBinomialOfMean");

    /** Members of the given families, from positive finite numbers that each family bends to its range. */
    static Arbitrary<Member> of(List<String> families, Arbitrary<Double> sizes) {
        return Combinators.combine(Arbitraries.of(families), sizes, sizes).as(Member::new);
    }

    Distribution distribution() {
        double p = v / (1 + v);
        return switch (family) {
            case "normal" -> normal(1 - u, v);
            case "logNormal" -> logNormal(Math.log(u), v);
            case "gamma" -> gamma(u, v);
            case "chiSquared" -> chiSquared(u);
            case "beta" -> beta(u, v);
            case "studentT" -> studentT(u);
            case "f" -> f(u, v);
            case "poisson" -> poisson(u);
            case "binomial" -> binomial(Math.ceil(u), p);
            case "negativeBinomial" -> negativeBinomial(u, p);
            default -> negativeBinomialOfMean(u, v);
        };
    }
}
