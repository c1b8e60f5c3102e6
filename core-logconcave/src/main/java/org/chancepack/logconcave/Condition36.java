package org.chancepack.logconcave;

/**
 * The paper's condition (3.6), which holds exactly when a normal resource is logconcave for all loads from 0 to ν.
 *
 * <p>With capacity W, variance-to-mean ratio λ, γ = (W − ν) / √(λν) and η = γ + φ(γ)/Φ(γ), it reads
 *
 * <pre>  4W/λ ≥ −γ² + ((1 + √(1 + γη)) / η)²</pre>
 *
 * <p>Instances are immutable and safe to share between threads.
 */
public final class Condition36 {
    private final double gamma;
    private final double left;
    private final double right;

    private Condition36(double capacity, double varianceToMean, double totalMean) {
        gamma = Score.of(capacity, varianceToMean, totalMean).z();
        left = 4 * (capacity / varianceToMean);
        right = rightSide(gamma);
    }

    /**
     * Evaluates the condition for one resource.
     *
     * @param capacity W, finite and not negative
     * @param varianceToMean λ, finite and positive
     * @param totalMean ν, finite and not negative: in the paper, the sum of the means of all items
     * @return both sides of the condition
     * @throws IllegalArgumentException if an argument is out of range
     */
    public static Condition36 of(double capacity, double varianceToMean, double totalMean) {
        return new Condition36(
                Arguments.notNegative("capacity", capacity),
                Arguments.positive("varianceToMean", varianceToMean),
                Arguments.notNegative("totalMean", totalMean));
    }

    /**
     * Returns the right side of the condition, which falls from +∞ through 2π at γ = 0 and 0 at γ = 1.68196… to −∞.
     *
     * <p>Error: under 1e-11 relative for every γ, beside the zero too. {@code Condition36Properties} holds this figure.
     *
     * @param gamma any double; NaN gives NaN
     * @return the right side, infinite where it overflows
     */
    public static double rightSide(double gamma) {
        return RightSide.at(gamma);
    }

    /**
     * Returns the load up to which a normal resource is logconcave: the condition holds there, and not at the next double.
     * It is about 2W²/λ where W/λ is large, and 0 for capacity 0.
     *
     * @param capacity W, finite and not negative
     * @param varianceToMean λ, finite and positive
     * @return the load, at most the largest finite double
     * @throws IllegalArgumentException if an argument is out of range
     */
    public static double largestLogconcaveLoad(double capacity, double varianceToMean) {
        Arguments.notNegative("capacity", capacity);
        Arguments.positive("varianceToMean", varianceToMean);
        Threshold condition = new Threshold() {
            @Override
            boolean admits(double load) {
                return new Condition36(capacity, varianceToMean, load).holds();
            }
        };
        return condition.anywhere();
    }

    /**
     * Returns how many standard deviations the total mean lies under the capacity.
     *
     * @return γ = (W − ν) / √(λν), or +∞ if ν is 0
     */
    public double gamma() {
        return gamma;
    }

    /**
     * Returns the left side of the condition.
     *
     * @return 4W/λ
     */
    public double left() {
        return left;
    }

    /**
     * Returns the right side of the condition.
     *
     * @return {@link #rightSide} at {@link #gamma()}, which is −∞ if ν is 0
     */
    public double right() {
        return right;
    }

    /**
     * Returns whether the resource is logconcave up to the total mean.
     *
     * @return whether the left side is at least the right side
     */
    public boolean holds() {
        return left >= right;
    }

    @Override
    public String toString() {
        return "Condition36[gamma=" + gamma + ", left=" + left + ", right=" + right + "]";
    }
}
