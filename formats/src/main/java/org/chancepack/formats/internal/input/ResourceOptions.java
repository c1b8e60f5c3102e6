package org.chancepack.formats.internal.input;

import java.math.BigDecimal;
import org.chancepack.solver.Distribution;
import org.jspecify.annotations.Nullable;

/**
 * What the options say about one resource. A part is null if its option is not given.
 *
 * @param probability one of its own
 * @param scenarios the file of a table of scenarios
 */
public record ResourceOptions(
        @Nullable BigDecimal capacity,
        @Nullable StatedDistribution distribution,
        @Nullable RelativeSpread spread,
        @Nullable Double correlation,
        @Nullable InputFile scenarios,
        @Nullable Double probability) {
    public static final ResourceOptions NONE = new ResourceOptions(null, null, null, null, null, null);

    /** Returns one of the options that are given, to name in a message. */
    public String option() {
        if (capacity != null) return "--capacity";
        if (distribution != null) return "--distribution";
        if (spread != null) return "--spread";
        if (probability != null) return "--probability";
        return correlation != null ? "--correlation" : "--scenarios";
    }

    /**
     * Returns these options with others that name the same resource.
     *
     * @throws IllegalArgumentException if both have the same option, or they contradict each other
     */
    public ResourceOptions and(ResourceOptions other) {
        ResourceOptions both = new ResourceOptions(
                either("--capacity", capacity, other.capacity),
                either("--distribution", distribution, other.distribution),
                either("--spread", spread, other.spread),
                either("--correlation", correlation, other.correlation),
                either("--scenarios", scenarios, other.scenarios),
                either("--probability", probability, other.probability));
        both.requireConsistent();
        return both;
    }

    private static <T> @Nullable T either(String option, @Nullable T one, @Nullable T other) {
        if (one != null && other != null) throw new IllegalArgumentException(option + " is given twice");
        return one == null ? other : one;
    }

    private void requireConsistent() {
        if (scenarios != null && (spread != null || (distribution != null && !distribution.isScenarios()))) {
            throw new IllegalArgumentException(
                    (spread != null ? "--spread" : "--distribution") + " and --scenarios are both given");
        }
        if (spread != null && distribution != null && !spread.suits(distribution)) {
            throw new IllegalArgumentException("a --spread like -15%..+50% states pert, triangular or uniform, and one"
                    + " like 20% states lognormal, or gamma or normal with no parameter, but --distribution gives "
                    + distribution.word());
        }
    }

    /** Returns the distribution that is in force in place of the one that a file names, if either is stated. */
    public @Nullable StatedDistribution inPlaceOf(@Nullable StatedDistribution written) {
        if (scenarios != null) return StatedDistribution.of(Distribution.scenarios());
        StatedDistribution named = distribution == null ? written : distribution;
        return spread == null ? named : spread.inPlaceOf(named);
    }
}
