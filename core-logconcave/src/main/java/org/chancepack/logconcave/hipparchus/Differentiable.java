package org.chancepack.logconcave.hipparchus;

import java.util.List;
import org.chancepack.logconcave.RiskCurve;
import org.chancepack.special.Normal;
import org.chancepack.special.RegularizedBeta;
import org.chancepack.special.RegularizedGamma;
import org.hipparchus.analysis.differentiation.Derivative;

/**
 * The special functions and the risk curves for Hipparchus's automatic differentiation.
 *
 * <p>Each method takes any {@link Derivative} type, evaluates the analytic partial derivatives once, and applies the
 * chain rule. The arguments of one call share their order and free parameters. An order above 2 is refused with an
 * {@link IllegalArgumentException}.
 *
 * <p>Domains and edge values are those of the functions on doubles. Where a partial derivative by an argument that is
 * not constant is infinite, the result keeps its value, but its derivatives are infinite or NaN.
 */
public final class Differentiable {
    private Differentiable() {}

    /**
     * Returns {@link RegularizedGamma#p}.
     *
     * @param a the shape
     * @param x the limit of the integral
     * @param <T> the derivative type
     * @return the value with its derivatives
     */
    public static <T extends Derivative<T>> T p(T a, T x) {
        double p = RegularizedGamma.p(a.getValue(), x.getValue());
        return Expansion.ofTail(p, logGammaTail(a, x, Expansion.isLarger(p))).compose(List.of(a, x));
    }

    /**
     * Returns {@link RegularizedGamma#q}.
     *
     * @param a the shape
     * @param x the limit of the integral
     * @param <T> the derivative type
     * @return the value with its derivatives
     */
    public static <T extends Derivative<T>> T q(T a, T x) {
        double q = RegularizedGamma.q(a.getValue(), x.getValue());
        return Expansion.ofTail(q, logGammaTail(a, x, !Expansion.isLarger(q))).compose(List.of(a, x));
    }

    /**
     * Returns {@link RegularizedGamma#logP}.
     *
     * @param a the shape
     * @param x the limit of the integral
     * @param <T> the derivative type
     * @return the value with its derivatives
     */
    public static <T extends Derivative<T>> T logP(T a, T x) {
        return logGammaTail(a, x, true).compose(List.of(a, x));
    }

    /**
     * Returns {@link RegularizedGamma#logQ}.
     *
     * @param a the shape
     * @param x the limit of the integral
     * @param <T> the derivative type
     * @return the value with its derivatives
     */
    public static <T extends Derivative<T>> T logQ(T a, T x) {
        return logGammaTail(a, x, false).compose(List.of(a, x));
    }

    /**
     * Returns {@link RegularizedBeta#i}.
     *
     * @param x the limit of the integral
     * @param a the first shape
     * @param b the second shape
     * @param <T> the derivative type
     * @return the value with its derivatives
     */
    public static <T extends Derivative<T>> T i(T x, T a, T b) {
        double i = RegularizedBeta.i(x.getValue(), a.getValue(), b.getValue());
        return Expansion.ofTail(i, logBetaTail(x, a, b, Expansion.isLarger(i))).compose(List.of(x, a, b));
    }

    /**
     * Returns {@link RegularizedBeta#complement}.
     *
     * @param x the limit of the integral
     * @param a the first shape
     * @param b the second shape
     * @param <T> the derivative type
     * @return the value with its derivatives
     */
    public static <T extends Derivative<T>> T complement(T x, T a, T b) {
        double c = RegularizedBeta.complement(x.getValue(), a.getValue(), b.getValue());
        return Expansion.ofTail(c, logBetaTail(x, a, b, !Expansion.isLarger(c))).compose(List.of(x, a, b));
    }

    /**
     * Returns {@link RegularizedBeta#logI}.
     *
     * @param x the limit of the integral
     * @param a the first shape
     * @param b the second shape
     * @param <T> the derivative type
     * @return the value with its derivatives
     */
    public static <T extends Derivative<T>> T logI(T x, T a, T b) {
        return logBetaTail(x, a, b, true).compose(List.of(x, a, b));
    }

    /**
     * Returns {@link RegularizedBeta#logComplement}.
     *
     * @param x the limit of the integral
     * @param a the first shape
     * @param b the second shape
     * @param <T> the derivative type
     * @return the value with its derivatives
     */
    public static <T extends Derivative<T>> T logComplement(T x, T a, T b) {
        return logBetaTail(x, a, b, false).compose(List.of(x, a, b));
    }

    /**
     * Returns {@link Normal#cdf}.
     *
     * @param z the standard score
     * @param <T> the derivative type
     * @return the value with its derivatives
     */
    public static <T extends Derivative<T>> T cdf(T z) {
        double score = z.getValue();
        double density = Normal.inverseMills(Math.abs(score)) * Normal.cdf(Math.abs(score));
        return Expansion.of(Normal.cdf(score), density, density == 0 ? 0 : -score * density)
                .compose(List.of(z));
    }

    /**
     * Returns {@link Normal#logCdf}.
     *
     * @param z the standard score
     * @param <T> the derivative type
     * @return the value with its derivatives
     */
    public static <T extends Derivative<T>> T logCdf(T z) {
        var log = Normal.logCdfDerivatives(z.getValue());
        return Expansion.of(log.value(), log.dz(), log.dzz()).compose(List.of(z));
    }

    /**
     * Returns {@link RiskCurve#risk}, with right derivatives at a kink.
     *
     * @param curve the curve of one resource
     * @param load the load on it
     * @param <T> the derivative type
     * @return the value with its derivatives
     */
    public static <T extends Derivative<T>> T risk(RiskCurve curve, T load) {
        double at = load.getValue();
        return Expansion.of(curve.risk(at), curve.slope(at), curve.curvature(at))
                .compose(List.of(load));
    }

    private static Expansion logGammaTail(Derivative<?> a, Derivative<?> x, boolean lower) {
        return Expansion.of(
                lower
                        ? RegularizedGamma.logPDerivatives(a.getValue(), x.getValue())
                        : RegularizedGamma.logQDerivatives(a.getValue(), x.getValue()));
    }

    private static Expansion logBetaTail(Derivative<?> x, Derivative<?> a, Derivative<?> b, boolean lower) {
        return Expansion.of(
                lower
                        ? RegularizedBeta.logIDerivatives(x.getValue(), a.getValue(), b.getValue())
                        : RegularizedBeta.logComplementDerivatives(x.getValue(), a.getValue(), b.getValue()));
    }
}
