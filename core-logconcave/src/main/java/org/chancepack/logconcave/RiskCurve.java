package org.chancepack.logconcave;

/**
 * The risk of one resource as a function of its load.
 *
 * <p>The <em>load</em> is the parameter that adds up over the chosen items, F(load) is the chance that their total size
 * fits the capacity, and the <em>risk</em> is −ln F. Independent resources all fit with probability at least q exactly
 * when their risks add up to at most −ln q. Where a curve is convex its tangents lie under it, so they bound that sum.
 *
 * <p>Every curve is 0 at load 0 and never decreases. It is continued by 0 to negative loads, so a load that rounding
 * has left just under 0 does no harm. A NaN load gives NaN. Curves are immutable and safe to share between threads.
 */
public sealed interface RiskCurve permits Curve {
    /**
     * Returns the curve of gamma sizes with a common scale: F = P(load, capacity / scale), where the load is the sum of
     * the shapes. The quotient is rounded once. With capacity 0 every positive load has infinite risk.
     *
     * @param capacity finite and not negative
     * @param scale finite and positive
     * @return a curve that is convex everywhere (Theorem 3.1)
     * @throws IllegalArgumentException if an argument is out of range, or the quotient underflows
     */
    static RiskCurve gamma(double capacity, double scale) {
        return GammaCurve.of(capacity, scale);
    }

    /**
     * Returns the curve of normal sizes whose variance is λ times their mean: F = Φ((capacity − load) / √(λ load)), where
     * the load is the sum of the means. With capacity 0, F jumps from 1 to ½ as the load leaves 0.
     *
     * @param capacity finite and not negative
     * @param varianceToMean λ, finite and positive
     * @return a curve that is convex up to its {@link #convexLimit()} and concave beyond (Theorem 3.2)
     * @throws IllegalArgumentException if an argument is out of range
     */
    static RiskCurve normal(double capacity, double varianceToMean) {
        return NormalCurve.of(capacity, varianceToMean);
    }

    /**
     * Returns the curve of Poisson sizes: F = Q(⌊capacity⌋ + 1, load), where the load is the sum of the means.
     *
     * @param capacity finite and not negative
     * @return a curve that is convex everywhere (Theorem 3.3)
     * @throws IllegalArgumentException if the capacity is out of range
     */
    static RiskCurve poisson(double capacity) {
        return PoissonCurve.of(capacity);
    }

    /**
     * Returns the curve of binomial sizes with a common success probability p: with c = ⌊capacity⌋, F = 1 up to load c
     * and I(1 − p; load − c, c + 1) beyond, where the load is the sum of the trials and need not be whole.
     *
     * @param capacity finite and not negative
     * @param successProbability p, strictly between 0 and 1
     * @return a curve that is convex everywhere, with a kink at c (Theorem 3.4)
     * @throws IllegalArgumentException if an argument is out of range
     */
    static RiskCurve binomial(double capacity, double successProbability) {
        return BinomialCurve.of(capacity, successProbability);
    }

    /**
     * Returns −ln F(load), to the relative accuracy of the special functions however close F is to 0 or 1.
     *
     * @param load any double; +∞ gives +∞
     * @return the risk, never negative
     */
    double risk(double load);

    /**
     * Returns the right derivative of the risk, which is a subgradient at load 0 and at the binomial's kink too.
     *
     * @param load any double; +∞ counts as the largest finite one
     * @return the slope, never negative, and +∞ where the risk jumps or is infinite
     */
    double slope(double load);

    /**
     * Returns the right derivative of the slope.
     *
     * @param load any double; +∞ counts as the largest finite one
     * @return the curvature, negative only for a normal curve from its {@link #convexLimit()} on
     */
    double curvature(double load);

    /**
     * Returns the largest load whose risk is at most the given one.
     *
     * <p>For a positive, finite risk the result x satisfies {@code risk(x) <= risk} and {@code risk(Math.nextUp(x)) >
     * risk}. Risk 0 gives the load up to which a fit is certain: ⌊capacity⌋ for the binomial, and otherwise 0.
     *
     * @param risk not negative; +∞ gives +∞
     * @return the load
     * @throws IllegalArgumentException if the risk is negative or NaN
     */
    double loadAt(double risk);

    /**
     * Returns the largest load up to which the risk is convex. A normal curve searches for it at every call.
     *
     * @return {@link Condition36#largestLogconcaveLoad} for a normal curve, and +∞ for the others
     */
    double convexLimit();
}
