package org.chancepack.formats.internal.json;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Settings;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.formats.internal.text.Spelling;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Size;
import org.chancepack.solver.internal.family.Family;
import org.chancepack.solver.internal.family.GivenSize;
import org.jspecify.annotations.Nullable;

/** Puts --capacity and --distribution in place of what a problem file says. Every size keeps its mean. */
final class Overrides {
    private final Path path;
    private final Settings settings;
    private final Set<String> withoutSpreads = new LinkedHashSet<>();

    Overrides(Path path, Settings settings) {
        this.path = path;
        this.settings = settings;
    }

    @Nullable
    Number capacity(String resource, @Nullable Number written) {
        BigDecimal given = settings.capacities().get(resource);
        return given == null ? written : given;
    }

    Distribution distribution(String resource, Distribution written) throws BadInputException {
        Distribution given = settings.distributions().getOrDefault(resource, written);
        if (hasOwnSpreads(given) && !hasOwnSpreads(written)) {
            throw new BadInputException(
                    path,
                    "--distribution: the sizes in " + Quoting.quoted(resource) + " have no sd of their own, so normal"
                            + " needs the ratio of variance to mean, as in normal:0.12");
        }
        return given;
    }

    /**
     * Returns a size that the file gives in a form of its own family, for the family that is in force.
     *
     * @param amount the shape, the trials or the mean
     */
    Size size(String resource, Family written, Size size, GivenSize.Form form, double amount) {
        Distribution given = settings.distributions().get(resource);
        if (given == null || hasOwnSpreads(given) || form != written.form()) return size;
        if (form == GivenSize.Form.MEAN_AND_VARIANCE) withoutSpreads.add(resource);
        return Size.mean(written.exactMean(amount));
    }

    private static boolean hasOwnSpreads(Distribution distribution) {
        return distribution.family().form() == GivenSize.Form.MEAN_AND_VARIANCE;
    }

    void requireKnown(Set<String> resources) throws BadInputException {
        requireKnown("--capacity", settings.capacities().keySet(), resources);
        requireKnown("--distribution", settings.distributions().keySet(), resources);
    }

    private void requireKnown(String option, Set<String> named, Set<String> resources) throws BadInputException {
        for (String name : named) {
            if (resources.contains(name)) continue;
            throw new BadInputException(path, option + ": " + Spelling.unknown("resource", name, resources));
        }
    }

    void allowKnapsacks() throws BadInputException {
        if (settings.capacities().isEmpty()) return;
        throw new BadInputException(
                path, "--capacity does not apply to a file with knapsacks, each of which has capacities of its own");
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        for (String resource : withoutSpreads) {
            notes.add("The sds and variances in " + Quoting.quoted(resource)
                    + " are ignored, because --distribution gives it another distribution.");
        }
        return notes;
    }
}
