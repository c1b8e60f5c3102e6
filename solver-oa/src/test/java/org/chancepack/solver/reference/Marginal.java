package org.chancepack.solver.reference;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.chancepack.solver.Size;

/**
 * One size, with a distribution function that shares no code with the solver.
 *
 * @param least what the size never falls under
 * @param unit a number of which every outcome is a multiple, or 0 if there is a density
 * @param below the chance of at most a size, which is over the least one if there is a density
 * @param above the chance of more
 */
public record Marginal(
        Size size,
        double mean,
        BigDecimal least,
        BigDecimal unit,
        DoubleUnaryOperator below,
        DoubleUnaryOperator above) {

    static double phi(double score) {
        return Erfc.value(-score / Math.sqrt(2)) / 2;
    }

    private static Marginal dense(
            Size size, double mean, double least, DoubleUnaryOperator below, DoubleUnaryOperator above) {
        return new Marginal(size, mean, BigDecimal.valueOf(least), BigDecimal.ZERO, below, above);
    }

    /** Takes the chances under and over a fraction of the range. */
    private static Marginal range(
            Size size, double mean, double low, double high, DoubleUnaryOperator below, DoubleUnaryOperator above) {
        DoubleUnaryOperator fraction = x -> Math.max(0, Math.min(1, (x - low) / (high - low)));
        return dense(size, mean, low, fraction.andThen(below), fraction.andThen(above));
    }

    public static Marginal pert(double low, double likely, double high) {
        double a = 1 + 4 * (likely - low) / (high - low);
        return range(
                Size.pert(low, likely, high),
                (low + 4 * likely + high) / 6,
                low,
                high,
                u -> RegularizedBeta.value(u, a, 6 - a),
                u -> RegularizedBeta.complement(u, a, 6 - a));
    }

    public static Marginal triangular(double low, double likely, double high) {
        double m = (likely - low) / (high - low);
        return range(
                Size.triangular(low, likely, high),
                (low + likely + high) / 3,
                low,
                high,
                u -> u < m ? u * u / m : u == 1 ? 1 : 1 - (1 - u) * (1 - u) / (1 - m),
                u -> u < m ? 1 - u * u / m : u == 1 ? 0 : (1 - u) * (1 - u) / (1 - m));
    }

    public static Marginal uniform(double low, double high) {
        return range(Size.uniform(low, high), (low + high) / 2, low, high, u -> u, u -> 1 - u);
    }

    public static Marginal lognormal(double mean, double sd) {
        double sigma = Math.sqrt(Math.log1p(sd * sd / mean / mean));
        return ofScore(Size.lognormal(mean, sd), mean, x -> Math.log(x / mean) / sigma + sigma / 2);
    }

    public static Marginal percentiles(double p10, double p50, double p90) {
        double ninth = Math.sqrt(2) * InverseErfc.value(0.2);
        double under = Math.log(p50 / p10) / ninth;
        double over = Math.log(p90 / p50) / ninth;
        double mean = p50 * (Math.exp(under * under / 2) * phi(-under) + Math.exp(over * over / 2) * phi(over));
        return ofScore(Size.percentiles(p10, p50, p90), mean, x -> Math.log(x / p50) / (x < p50 ? under : over));
    }

    private static Marginal ofScore(Size size, double mean, DoubleUnaryOperator score) {
        return dense(size, mean, 0, x -> phi(score.applyAsDouble(x)), x -> phi(-score.applyAsDouble(x)));
    }

    public static Marginal gamma(double mean, double sd) {
        return gamma(Size.gamma(mean, sd), mean, sd * sd / mean);
    }

    static Marginal gamma(Size size, double mean, double scale) {
        return dense(
                size,
                mean,
                0,
                x -> RegularizedGamma.P.value(mean / scale, x / scale),
                x -> RegularizedGamma.Q.value(mean / scale, x / scale));
    }

    static Marginal poisson(double mean) {
        return new Marginal(
                Size.mean(mean),
                mean,
                BigDecimal.ZERO,
                BigDecimal.ONE,
                x -> RegularizedGamma.Q.value(Math.floor(x) + 1, mean),
                x -> RegularizedGamma.P.value(Math.floor(x) + 1, mean));
    }

    static Marginal binomial(int trials, double p) {
        return new Marginal(
                Size.trials(trials),
                trials * p,
                BigDecimal.ZERO,
                BigDecimal.ONE,
                x -> x >= trials ? 1 : RegularizedBeta.complement(p, Math.floor(x) + 1, trials - Math.floor(x)),
                x -> x >= trials ? 0 : RegularizedBeta.value(p, Math.floor(x) + 1, trials - Math.floor(x)));
    }

    /** Returns the size whose outcomes are these rising multiples of a unit. */
    public static Marginal discrete(BigDecimal unit, int[] multiples, double[] chances) {
        List<BigDecimal> sizes = IntStream.of(multiples)
                .mapToObj(k -> unit.multiply(BigDecimal.valueOf(k)))
                .toList();
        double[] outcomes = sizes.stream().mapToDouble(BigDecimal::doubleValue).toArray();
        double mean = 0;
        for (int k = 0; k < chances.length; k++) mean += chances[k] * outcomes[k];
        return new Marginal(
                Size.discrete(sizes, DoubleStream.of(chances).boxed().toList()),
                mean,
                sizes.get(0),
                unit,
                x -> mass(outcomes, chances, x, true),
                x -> mass(outcomes, chances, x, false));
    }

    private static double mass(double[] outcomes, double[] chances, double x, boolean atMost) {
        double mass = 0;
        for (int k = 0; k < chances.length; k++) mass += outcomes[k] <= x == atMost ? chances[k] : 0;
        return mass;
    }

    /** Returns the normal score up to which the size is at most x. */
    double score(double x) {
        double under = below.applyAsDouble(x);
        return Math.sqrt(2)
                * (under < 0.5 ? -InverseErfc.value(2 * under) : InverseErfc.value(2 * above.applyAsDouble(x)));
    }
}
