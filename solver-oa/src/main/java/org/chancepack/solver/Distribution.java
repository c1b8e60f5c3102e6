package org.chancepack.solver;

import org.chancepack.solver.internal.family.BinomialFamily;
import org.chancepack.solver.internal.family.CorrelatedFamily;
import org.chancepack.solver.internal.family.EstimatesFamily;
import org.chancepack.solver.internal.family.Family;
import org.chancepack.solver.internal.family.FixedFamily;
import org.chancepack.solver.internal.family.GammaFamily;
import org.chancepack.solver.internal.family.NormalFamily;
import org.chancepack.solver.internal.family.PoissonFamily;
import org.chancepack.solver.internal.family.ProportionalNormalFamily;
import org.chancepack.solver.internal.family.ScenariosFamily;
import org.chancepack.solver.internal.numeric.Require;

/**
 * The family of the items' random sizes in one resource. Sizes are independent of each other, unless they have a {@link #withCorrelation correlation} or are scenarios.
 *
 * <p>A later version may add families, so a switch over them needs a default.
 */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know that a method may be @hidden
public sealed interface Distribution {

    /** Returns gamma sizes with a common scale: each variance is the scale times the mean. */
    static Distribution gamma(double scale) {
        return new Gamma(scale);
    }

    /** Returns normal sizes whose variances are a common multiple of their means. */
    static Distribution proportionalNormal(double varianceToMean) {
        return new ProportionalNormal(varianceToMean);
    }

    /** Returns normal sizes, each with a variance of its own. */
    static Distribution normal() {
        return new Normal();
    }

    /** Returns Poisson sizes. */
    static Distribution poisson() {
        return new Poisson();
    }

    /** Returns binomial sizes with a common probability of success in each trial. */
    static Distribution binomial(double successProbability) {
        return new Binomial(successProbability);
    }

    /** Returns sizes that are certain. They add as decimals: 0.1 + 0.2 + 0.3 fits in 0.6. */
    static Distribution fixed() {
        return new Fixed();
    }

    /**
     * Returns sizes that each have a distribution of their own, in any mix: {@link Size#pert}, {@link Size#triangular},
     * {@link Size#uniform}, {@link Size#lognormal}, {@link Size#percentiles(double, double)}, {@link Size#gamma} and
     * {@link Size#discrete}. A size given as a mean alone is certain.
     */
    static Distribution estimates() {
        return new Estimates();
    }

    /**
     * Returns sizes in equally likely scenarios, which all such resources of a problem share. Their chance is the share of
     * the scenarios in which all of them fit. A size given as a mean alone is the same in each.
     */
    static Distribution scenarios() {
        return new Scenarios();
    }

    /**
     * Returns these sizes with a correlation from 0 to 1, in place of any that they have. A size is then F⁻¹(Φ(√ρ Z + √(1 -
     * ρ) E)), with one standard normal Z for the resource and an E for each item.
     *
     * @throws IllegalArgumentException if it is positive and the sizes are fixed or scenarios
     */
    default Distribution withCorrelation(double correlation) {
        Distribution base = this instanceof Correlated correlated ? correlated.base() : this;
        return correlation == 0 ? base : new Correlated(base, correlation);
    }

    /** Returns the correlation, which is 0 for independent sizes. */
    default double correlation() {
        return 0;
    }

    /**
     * Returns what chancepack's own modules know of this family. Not part of the API.
     *
     * @hidden
     */
    Family family();

    /**
     * Gamma sizes.
     *
     * @param scale finite and positive
     */
    record Gamma(double scale) implements Distribution {
        public Gamma {
            Require.positive("scale", scale);
        }

        /** @hidden */
        @Override
        public Family family() {
            return new GammaFamily(scale);
        }
    }

    /**
     * Normal sizes with variance in proportion to the mean.
     *
     * @param varianceToMean finite and positive
     */
    record ProportionalNormal(double varianceToMean) implements Distribution {
        public ProportionalNormal {
            Require.positive("varianceToMean", varianceToMean);
        }

        /** @hidden */
        @Override
        public Family family() {
            return new ProportionalNormalFamily(varianceToMean);
        }
    }

    /** Normal sizes with any variances. A size given as a mean alone has variance 0. */
    record Normal() implements Distribution {

        /** @hidden */
        @Override
        public Family family() {
            return new NormalFamily();
        }
    }

    /** Poisson sizes. */
    record Poisson() implements Distribution {

        /** @hidden */
        @Override
        public Family family() {
            return new PoissonFamily();
        }
    }

    /**
     * Binomial sizes.
     *
     * @param successProbability strictly between 0 and 1
     */
    record Binomial(double successProbability) implements Distribution {
        public Binomial {
            Require.probability("successProbability", successProbability);
        }

        /** @hidden */
        @Override
        public Family family() {
            return new BinomialFamily(successProbability);
        }
    }

    /** Certain sizes. */
    record Fixed() implements Distribution {

        /** @hidden */
        @Override
        public Family family() {
            return new FixedFamily();
        }
    }

    /** Sizes that each have a distribution of their own. */
    record Estimates() implements Distribution {

        /** @hidden */
        @Override
        public Family family() {
            return new EstimatesFamily();
        }
    }

    /** Sizes in scenarios. */
    record Scenarios() implements Distribution {

        /** @hidden */
        @Override
        public Family family() {
            return new ScenariosFamily();
        }
    }

    /**
     * Sizes that overrun together.
     *
     * @param base the sizes without the correlation
     * @param correlation over 0, and at most 1
     */
    record Correlated(Distribution base, double correlation) implements Distribution {
        public Correlated {
            if (!(correlation > 0 && correlation <= 1)) {
                throw new IllegalArgumentException(
                        "a correlation must lie from 0 to 1, but is " + Require.text(correlation));
            }
            if (base.correlation() > 0) throw new IllegalArgumentException("the sizes have a correlation already");
            if (!base.family().isCorrelatable()) {
                throw new IllegalArgumentException(
                        "a resource that is \"" + base.family().name() + "\" takes no correlation");
            }
        }

        /** @hidden */
        @Override
        public Family family() {
            return new CorrelatedFamily(base.family(), correlation);
        }
    }
}
