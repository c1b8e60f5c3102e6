package org.chancepack.special.internal;

import static org.chancepack.special.internal.SmallShapeDerivatives.deficit;
import static org.chancepack.special.internal.SmallShapeDerivatives.deficitA;
import static org.chancepack.special.internal.SmallShapeDerivatives.lessSquare;
import static org.chancepack.special.internal.SmallShapeDerivatives.power;
import static org.chancepack.special.internal.SmallShapeSeries.MAX_TERMS;
import static org.chancepack.special.internal.SmallShapeSeries.TOLERANCE;

import org.chancepack.special.RegularizedBeta;

/** The beta case of {@link SmallShapeDerivatives}. */
final class BetaSeriesDerivatives {
    private BetaSeriesDerivatives() {}

    /** For x max(b, 1) ≤ y. */
    static RegularizedBeta.Derivatives of(
            double x, double y, double a, double b, double lambda, BetaRequest request, double value) {
        double sum = 0;
        double sumA = 0;
        double sumAa = 0;
        // Derivatives in b are per unit of x.
        double sumB = 0;
        double sumAb = 0;
        double sumBb = 0;
        double term = 1;
        double termB = 0;
        double termBb = 0;
        // The derivatives go on where a whole b ends the series itself.
        for (int k = 1; k < MAX_TERMS && Math.abs(term) + Math.abs(termB) + Math.abs(termBb) > TOLERANCE; k++) {
            double step = (k - b) * x;
            double overK = 1.0 / k;
            termBb = (termBb * step - 2 * termB) * overK;
            termB = (termB * step - term) * overK;
            term *= step * overK;
            double inverse = 1 / (a + k);
            sum += term * inverse;
            sumA -= term * inverse * inverse;
            sumAa += 2 * term * inverse * inverse * inverse;
            sumB += termB * inverse;
            sumAb -= termB * inverse * inverse;
            sumBb += termBb * inverse;
        }
        double n = a + b;
        double z = 1 + b;
        // 1 + a Σ, with the derivatives of its logarithm; those in b are per unit of a.
        double series = 1 + a * sum;
        double seriesA = (sum + a * sumA) / series;
        double seriesB = sumB / series;
        double seriesAb = x * (sumAb / series - seriesA * seriesB);

        // The derivatives of log J. Those in b alone are per unit of a, and the second is times z.
        double powerA = Logarithm.ofRatio(x, 1 + n, 1 + a, x * (1 + n) - (1 + a))
                + (Polygamma.digammaBeyondLog(1 + n) - Polygamma.digammaBeyondLog(1 + a));
        double powerB = Polygamma.digammaSlope(z, a);
        double logA = powerA + seriesA;
        double logB = powerB + x * seriesB;
        double logAa = Polygamma.trigammaSlope(1 + a, 1 + n, b) + (2 * sumA + a * sumAa) / series - seriesA * seriesA;
        double logAb = Polygamma.trigamma(1 + n) + x * seriesB + a * seriesAb;
        double logBb = Polygamma.trigammaSlope(z, 1 + n, z) + z * x * x * (sumBb / series - a * seriesB * seriesB);

        double logY = Logarithm.ofOnePlus(-x);
        // The kernel over a I.
        double ratio = Exponential.of(b * logY) / series;
        double slope = lambda + (x - y);
        double width = x * y;
        // The smaller of n and 1: a second derivative may be as large as its inverse square.
        double unit = Math.min(n, 1);
        double pole = unit / n;
        if (request.isLower()) {
            return request.answer(
                    value,
                    Scaling.quotient(a, ratio, width, 1),
                    logA - 1 / n,
                    a / n / b + a * logB,
                    Scaling.quotient(a, ratio * (slope - a * ratio), width, width),
                    ratio * (1 - a * seriesA) / width,
                    a * ratio * (logY / x - a * seriesB) / y,
                    // At b = 1 the lower tail is x^a.
                    b == 1 ? 0 : logAa + 1 / n / n,
                    logAb + 1 / n / n,
                    a * logBb / z - a / n * (1 + b / n) / b / b);
        }

        double wHead = SmallShapeSeries.betaExponentHead(Logarithm.head(x), a, b);
        double wTail = SmallShapeSeries.betaExponentTail(Logarithm.tail(x), a, b);
        double w = wHead + wTail;
        double power = power(a, wHead, wTail);
        double lower = power * series;
        double deficit = deficit(a, w, power, sum);
        double wA = Polygamma.logGammaSlopeDerivative(z, a) - Polygamma.logGammaSlopeDerivative(1, a);
        double deficitA = deficitA(a, w, wA, power, powerA * sum + sumA);

        // The upper tail is V a / n, with V = 1 + b R; upper is V / z, which cannot overflow.
        double share = b / z;
        double upper = 1 / z + share * deficit;
        double odds = lower / upper;
        // The derivatives of I over I: each order times unit, and those in b also times b / a, the second negated.
        double firstA = unit * logA - pole;
        double firstB = pole + unit * b * logB;
        double da = -Scaling.quotient(share, odds * firstA, a, unit);
        double db = -odds / z * firstB;
        double secondA = pole * pole + unit * unit * logAa + firstA * firstA;
        double secondB = 2 * pole * (pole - unit * a * logB) - unit * unit * (share * logBb + b * logB * a * logB);
        // Where J is small, the terms in R cancel down to it. There a is above 1e-3, so the pole does little harm.
        double mixed;
        if (a * w < -1) {
            mixed = -Scaling.quotient(share, odds * (1 / n / n + logAb), a, 1)
                    - odds / z * (logA - 1 / n) * firstB / unit
                    - da * db / unit;
        } else {
            double logBa = Polygamma.digammaSlopeDerivative(z, a) + seriesAb;
            mixed = 1 / n / n
                    - share * odds * (logA * logB + logBa)
                    + deficitA * (1 / z / z + share * share * lower * logB) / (upper * upper);
        }
        double flow = odds * ratio;
        return request.answer(
                value,
                -Scaling.quotient(share, flow, width, 1),
                da,
                db / unit,
                -Scaling.quotient(share, flow * (slope + share * flow), width, width),
                -Scaling.quotient(share, flow * (powerA - share * deficitA / upper), width, 1),
                -Scaling.quotient(
                        flow / z, (1 / z + share * b * lower * logB) / upper + b * (logY + a * powerB), width, 1),
                lessSquare(-Scaling.quotient(share / unit, odds * secondA, a, unit), da),
                mixed,
                (odds / z * secondB - db * db) / unit / unit);
    }
}
