package org.chancepack.cli.json;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.chancepack.cli.input.BadInputException;
import org.chancepack.cli.input.Settings;
import org.chancepack.cli.text.Numbers;
import org.chancepack.cli.text.Spelling;
import org.chancepack.cli.text.Text;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Size;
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
        if (given instanceof Distribution.Normal && !(written instanceof Distribution.Normal)) {
            throw new BadInputException(
                    path,
                    "--distribution: the sizes in " + Text.quoted(resource) + " have no sd of their own, so normal"
                            + " needs the ratio of variance to mean, as in normal:0.12");
        }
        return given;
    }

    /**
     * Returns a size that the file gives in a form of its own distribution, for the one that is in force.
     *
     * @param form "shape", "trials" or "mean"
     * @param amount the number that has that key
     */
    Size size(String resource, Distribution written, Size size, String form, double amount) {
        Distribution given = settings.distributions().get(resource);
        if (given == null || given instanceof Distribution.Normal) return size;
        if (written instanceof Distribution.Gamma gamma && form.equals("shape")) return mean(amount, gamma.scale());
        if (written instanceof Distribution.Binomial binomial && form.equals("trials")) {
            return mean(amount, binomial.successProbability());
        }
        if (written instanceof Distribution.Normal && form.equals("mean")) {
            withoutSpreads.add(resource);
            return Size.mean(amount);
        }
        return size;
    }

    private static Size mean(double amount, double factor) {
        return Size.mean(Numbers.decimal(amount).multiply(Numbers.decimal(factor)));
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
            notes.add("The sds and variances in " + Text.quoted(resource)
                    + " are ignored, because --distribution gives it another distribution.");
        }
        return notes;
    }
}
