package org.chancepack.solver.internal.law;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import org.chancepack.solver.internal.numeric.Decimals;
import org.chancepack.special.Normal;
import org.chancepack.special.RegularizedBeta;

/** A size that lies from a low figure to a high one: PERT, triangular or uniform. */
public abstract class RangeLaw extends ContinuousLaw {
    private final BigDecimal high;
    private final double width;

    private RangeLaw(String name, Map<String, Double> figures, double low, double high, double mean, double spread) {
        super(name, figures, low, mean, spread * distance(low, high) * distance(low, high));
        this.high = Decimals.shortest(high);
        width = distance(low, high);
    }

    /** Returns low + (high - low) × Beta(1 + 4m, 5 - 4m), where m is the place of the likely figure from 0 to 1. */
    public static Law pert(double low, double likely, double high) {
        double a = 1 + 4 * (distance(low, likely) / distance(low, high));
        double b = 6 - a;
        ScoreTable logits = new ScoreTable(score -> {
            double tail = Normal.cdf(-Math.abs(score));
            double x = score < 0 ? RegularizedBeta.inverseI(tail, a, b) : RegularizedBeta.inverseI(tail, b, a);
            return (score < 0 ? 1 : -1) * (Math.log(x) - Math.log1p(-x));
        });
        Map<String, Double> figures = figures("low likely high", low, likely, high);
        return new RangeLaw("pert", figures, low, high, average(low, likely, 4, high), a * b / 252) {
            @Override
            double fraction(double score) {
                return 1 / (1 + Math.exp(-logits.at(score)));
            }

            @Override
            double score(double fraction, double rest) {
                // Neither tail exceeds 0.6 at the mean, so neither loses digits.
                boolean under = 6 * fraction < a;
                double tail = under ? RegularizedBeta.i(fraction, a, b) : RegularizedBeta.i(rest, b, a);
                return under ? Normal.quantile(tail) : -Normal.quantile(tail);
            }
        };
    }

    /** Returns the law whose density rises in a line from low to likely, and falls in one to high. */
    public static Law triangular(double low, double likely, double high) {
        double rise = distance(low, likely) / distance(low, high);
        double fall = distance(likely, high) / distance(low, high);
        double[] peak = {Factor.scoreOf(rise, fall)};
        Map<String, Double> figures = figures("low likely high", low, likely, high);
        return new RangeLaw("triangular", figures, low, high, average(low, likely, 1, high), (1 - rise * fall) / 18) {
            @Override
            double fraction(double score) {
                if (score < peak[0]) return Math.sqrt(rise * Normal.cdf(score));
                // This is 1 - √(fall × above), in a form that does not cancel near the low figure.
                double above = Normal.cdf(-score);
                return (rise + fall * (score < 0 ? Normal.cdf(score) : 1 - above)) / (1 + Math.sqrt(fall * above));
            }

            @Override
            double score(double fraction, double rest) {
                return fraction < rise
                        ? Factor.scoreOf(fraction * fraction / rise, (rest * (1 + fraction) - fall) / rise)
                        : Factor.scoreOf((fraction * (1 + rest) - rise) / fall, rest * rest / fall);
            }

            @Override
            double[] kinks() {
                return peak;
            }
        };
    }

    /** Returns the law with an even density from low to high. */
    public static Law uniform(double low, double high) {
        return new RangeLaw("uniform", figures("low high", low, high), low, high, average(low, 0, 0, high), 1.0 / 12) {
            @Override
            double fraction(double score) {
                return Normal.cdf(score);
            }

            @Override
            double score(double fraction, double rest) {
                return Factor.scoreOf(fraction, rest);
            }
        };
    }

    private static double distance(double from, double to) {
        return Decimals.shortest(to).subtract(Decimals.shortest(from)).doubleValue();
    }

    /** The figures are averaged as decimals, so that a round mean stays round. */
    private static double average(double low, double likely, int weight, double high) {
        return Decimals.shortest(likely)
                .multiply(BigDecimal.valueOf(weight))
                .add(Decimals.shortest(low))
                .add(Decimals.shortest(high))
                .divide(BigDecimal.valueOf(weight + 2L), MathContext.DECIMAL128)
                .doubleValue();
    }

    /** Returns how far the size at a score lies from low to high, from 0 to 1. */
    abstract double fraction(double score);

    /** Returns the score at a fraction strictly between 0 and 1, which comes with the rest up to 1. */
    abstract double score(double fraction, double rest);

    @Override
    public final double score(double excess) {
        if (excess <= 0) return Double.NEGATIVE_INFINITY;
        return excess >= width ? Double.POSITIVE_INFINITY : score(excess / width, (width - excess) / width);
    }

    @Override
    public final double at(double score) {
        return width * fraction(score);
    }

    @Override
    public final BigDecimal most() {
        return high;
    }

    @Override
    double[] kinks() {
        return new double[0];
    }
}
