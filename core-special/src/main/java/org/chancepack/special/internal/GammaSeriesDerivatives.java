package org.chancepack.special.internal;

import static org.chancepack.special.internal.SmallShapeDerivatives.deficit;
import static org.chancepack.special.internal.SmallShapeDerivatives.deficitA;
import static org.chancepack.special.internal.SmallShapeDerivatives.lessSquare;
import static org.chancepack.special.internal.SmallShapeDerivatives.power;
import static org.chancepack.special.internal.SmallShapeSeries.MAX_TERMS;
import static org.chancepack.special.internal.SmallShapeSeries.TOLERANCE;

import org.chancepack.special.RegularizedGamma;

/** The gamma case of {@link SmallShapeDerivatives}. */
final class GammaSeriesDerivatives {
    private GammaSeriesDerivatives() {}

    /** For x below 1. */
    static RegularizedGamma.Derivatives of(double a, double x, Quantity wanted, double value) {
        double sum = 0;
        double sumA = 0;
        double sumAa = 0;
        double term = 1;
        for (int k = 1; k < MAX_TERMS && Math.abs(term) > TOLERANCE; k++) {
            term *= -x / k;
            double inverse = 1 / (a + k);
            sum += term * inverse;
            sumA -= term * inverse * inverse;
            sumAa += 2 * term * inverse * inverse * inverse;
        }
        double series = 1 + a * sum;
        double seriesA = (sum + a * sumA) / series;
        double powerA = GammaDerivatives.regularKernelA(a, x);
        double logA = powerA + seriesA;
        double logAa = (2 * sumA + a * sumAa) / series - seriesA * seriesA - Polygamma.trigamma(1 + a);
        // The kernel over a P.
        double ratio = Exponential.of(-x) / series;
        if (wanted == Quantity.LOG_LOWER) {
            return new RegularizedGamma.Derivatives(
                    value,
                    logA,
                    Scaling.quotient(a, ratio, x, 1),
                    logAa,
                    ratio * (1 - a * seriesA) / x,
                    Scaling.quotient(a, ratio * (a - 1 - x - a * ratio), x, x));
        }

        double wHead = Logarithm.head(x) - LogGamma.slopeHead(0, a);
        double wTail = Logarithm.tail(x) - LogGamma.slopeTail(0, a);
        double w = wHead + wTail;
        double power = power(a, wHead, wTail);
        double deficit = deficit(a, w, power, sum);
        double deficitA = deficitA(a, w, -Polygamma.logGammaSlopeDerivative(1, a), power, powerA * sum + sumA);
        // a P / Q.
        double odds = power * series / deficit;
        double da = -odds * logA / a;
        double flow = -odds * ratio;
        return new RegularizedGamma.Derivatives(
                value,
                da,
                flow / x,
                lessSquare(-odds * (logAa + logA * logA) / a, da),
                flow * (powerA - deficitA / deficit) / x,
                flow * (a - 1 - x - flow) / x / x);
    }
}
