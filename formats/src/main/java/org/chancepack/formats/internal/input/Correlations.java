package org.chancepack.formats.internal.input;

import java.util.OptionalDouble;
import org.chancepack.solver.Distribution;
import org.jspecify.annotations.Nullable;

/** Settles each resource's correlation as one file is read: that of its own option, of the general one, or the file's. */
public final class Correlations {
    private final OptionalDouble general;
    private boolean anyTaken;
    private boolean anyStated;

    public Correlations(Settings settings) {
        general = settings.correlation();
    }

    /**
     * Returns a resource's distribution with its correlation.
     *
     * @param written the file's, which lapses if an option has made the sizes certain or has given their scenarios
     * @throws IllegalArgumentException with the cause, if the resource's own option does not apply
     */
    public Distribution apply(Distribution distribution, ResourceOptions options, @Nullable Double written) {
        Double own = options.correlation();
        if (!distribution.family().isCorrelatable()) {
            if (own != null) throw new IllegalArgumentException("--correlation: " + refusal(distribution));
            return distribution;
        }
        anyTaken = true;
        Double correlation = own != null ? own : general.isPresent() ? Double.valueOf(general.getAsDouble()) : written;
        if (correlation == null) return distribution;
        anyStated = true;
        return distribution.withCorrelation(correlation);
    }

    /** Returns why a distribution that is not correlatable takes no correlation. */
    public static String refusal(Distribution distribution) {
        return distribution.family().isRandom()
                ? "scenarios take no correlation, since they already say how the sizes move together"
                : "fixed sizes take no correlation, since they do not vary";
    }

    /** Returns whether some resource could have a correlation, and none has been given one, not even 0. */
    public boolean areUnstated() {
        return anyTaken && !anyStated;
    }

    /** Refuses a general option that has found no resource to apply to. */
    public void requireUsed(InputFile file) throws BadInputException {
        if (anyTaken || general.orElse(0) == 0) return;
        throw new BadInputException(
                file.path(), "--correlation: no resource can have one, since each has fixed sizes or scenarios");
    }
}
