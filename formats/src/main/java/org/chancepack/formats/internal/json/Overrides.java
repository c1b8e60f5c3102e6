package org.chancepack.formats.internal.json;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.ResourceOptions;
import org.chancepack.formats.internal.input.Settings;
import org.chancepack.formats.internal.input.StatedDistribution;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.formats.internal.text.Spelling;

/** Finds the options for each resource of a problem file, and refuses those that do not apply. */
final class Overrides {
    private final Path path;
    private final Map<String, ResourceOptions> options;

    Overrides(Path path, Settings settings) {
        this.path = path;
        options = settings.resources();
    }

    ResourceOptions of(String resource) {
        return options.getOrDefault(resource, ResourceOptions.NONE);
    }

    /** Returns the distribution that is in force, which must not need more than the file's sizes can give. */
    StatedDistribution distribution(String resource, StatedDistribution written) throws BadInputException {
        ResourceOptions own = of(resource);
        StatedDistribution given = Objects.requireNonNull(own.inPlaceOf(written));
        if (own.spread() != null || own.scenarios() != null || !given.hasOwnSpreads()) return given;
        if (written.hasOwnSpreads() && given.isScenarios() == written.isScenarios()) return given;
        String remedy = given.isScenarios()
                ? "scenarios; give them with --scenarios"
                : given.law() == null
                        ? "sd of their own, so normal needs the ratio of variance to mean, as in normal:0.12, or --spread"
                        : "figures for " + given.word() + "; give them a spread with --spread";
        throw new BadInputException(
                path, "--distribution: the sizes in " + Quoting.quoted(resource) + " have no " + remedy);
    }

    void requireKnown(Set<String> resources) throws BadInputException {
        for (Map.Entry<String, ResourceOptions> given : options.entrySet()) {
            if (resources.contains(given.getKey())) continue;
            throw new BadInputException(
                    path, given.getValue().option() + ": " + Spelling.unknown("resource", given.getKey(), resources));
        }
    }

    void allowKnapsacks() throws BadInputException {
        for (ResourceOptions given : options.values()) {
            if (given.capacity() == null) continue;
            throw new BadInputException(
                    path,
                    "--capacity does not apply to a file with knapsacks, each of which has capacities of its own");
        }
    }
}
