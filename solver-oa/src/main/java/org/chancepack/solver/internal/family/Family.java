package org.chancepack.solver.internal.family;

import java.math.BigDecimal;
import java.util.Map;
import org.chancepack.solver.internal.numeric.Limit;
import org.jspecify.annotations.Nullable;

/**
 * All that chancepack knows about one family of distributions, with its parameters. Nothing else asks which family a
 * resource has, and each family must give every answer itself.
 */
public interface Family extends Sums {
    /** Returns the name by which files and options know the family. */
    String name();

    /** Returns the parameters, by their keys in a problem file. */
    Map<String, Double> parameters();

    /** Returns false if sizes are certain. They then keep all their digits, and take none of the risk budget. */
    boolean isRandom();

    /** Returns the form that a size may take beside a bare mean. */
    GivenSize.Form form();

    /**
     * Returns what adds up over the chosen items, for a size that is a mean or has this family's form.
     *
     * @throws IllegalArgumentException with the cause, if the family has no such size
     */
    double load(GivenSize size);

    /** Returns the form in which a load stands for a size with no rounding. */
    GivenSize.Form formOfLoad();

    /** Returns the mean of a size, or of a sum of sizes, from its load. */
    double mean(double load);

    /** Returns the mean, with all its digits, of a size that is given by this amount in this family's form. */
    BigDecimal exactMean(double amount);

    /** Returns the variance of a size, or of a sum of sizes, from its load and any variance that was given with it. */
    double variance(double load, double givenVariance);

    /** Returns the correlation of the sizes' normal scores. */
    double correlation();

    /** Returns how these sizes add up under a positive correlation, or null if they cannot have one. */
    @Nullable
    Sums correlated(double correlation);

    /** Returns whether the sizes can be given a correlation. */
    default boolean isCorrelatable() {
        return correlated(1) != null;
    }

    /** Returns how the sizes vary, in words for a planner that follow the resource's name. */
    String description(NumberStyle numbers);

    /** Returns what the paper proves about these sizes at one capacity. */
    Coverage coverage(Sizes sizes, Limit capacity, double probability, NumberStyle numbers);
}
