package org.chancepack.verification.oracle;

import java.util.ArrayList;
import java.util.List;
import org.apfloat.AprationalMath;

/**
 * log Γ and its first two derivatives by Stirling's series. The terms that grow without bound, at 0 and at infinity,
 * are taken in the precision of the argument, since the caller cancels them; the rest in the precision given here.
 */
final class Stirling {
    /** log Γ, ψ and ψ′ at one point. */
    record LogGamma(Real value, Real digamma, Real trigamma) {}

    /** The coefficients of one power of 1/z² in the three series. */
    private record Term(Real value, Real digamma, Real trigamma) {}

    private final Precision precision;
    private final List<Term> lastTermFirst = new ArrayList<>();

    /** With d digits, d/2 terms at z ≥ d leave an error of about (2πe)⁻ᵈ. */
    Stirling(Precision precision) {
        this.precision = precision;
        for (long n = precision.digits() / 2 * 2L; n >= 2; n -= 2) {
            Real bernoulli = new Real(AprationalMath.bernoulli(n), precision);
            lastTermFirst.add(
                    new Term(bernoulli.over(precision.of(n * (n - 1))), bernoulli.over(precision.of(n)), bernoulli));
        }
    }

    LogGamma at(Real z) {
        if (z.estimate() >= precision.digits()) return series(z);
        LogGamma next = shifted(z.at(precision).plus(1));
        Real pole = z.reciprocal();
        return new LogGamma(
                z.log().negate().plus(next.value()),
                pole.negate().plus(next.digamma()),
                pole.squared().plus(next.trigamma()));
    }

    /** Γ(z) = Γ(z + n) / (z (z + 1) … (z + n − 1)), with the product's derivatives carried along. */
    private LogGamma shifted(Real z) {
        Real product = precision.of(1);
        Real slope = precision.of(0);
        Real halfCurvature = precision.of(0);
        Real factor = z;
        while (factor.estimate() < precision.digits()) {
            halfCurvature = halfCurvature.times(factor).plus(slope);
            slope = slope.times(factor).plus(product);
            product = product.times(factor);
            factor = factor.plus(1);
        }
        LogGamma far = series(factor);
        Real reciprocal = product.reciprocal();
        Real logSlope = slope.times(reciprocal);
        return new LogGamma(
                far.value().minus(product.log()),
                far.digamma().minus(logSlope),
                far.trigamma()
                        .plus(logSlope.squared())
                        .minus(halfCurvature.times(reciprocal).times(2)));
    }

    private LogGamma series(Real z) {
        Real reciprocal = z.reciprocal();
        Real square = reciprocal.at(precision).squared();
        Real value = precision.of(0);
        Real digamma = value;
        Real trigamma = value;
        for (Term term : lastTermFirst) {
            value = value.plus(term.value()).times(square);
            digamma = digamma.plus(term.digamma()).times(square);
            trigamma = trigamma.plus(term.trigamma()).times(square);
        }
        Real log = z.log();
        return new LogGamma(
                z.times(log.plus(-1).plus(value)).minus(log.half()).plus(precision.logRootTwoPi()),
                log.minus(reciprocal.half()).minus(digamma),
                reciprocal.times(reciprocal.half().plus(1).plus(trigamma)));
    }
}
