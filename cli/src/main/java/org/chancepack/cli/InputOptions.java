package org.chancepack.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.chancepack.formats.internal.AnyFormat;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Input;
import org.chancepack.formats.internal.input.InputFile;
import org.chancepack.formats.internal.input.ResourceOptions;
import org.chancepack.formats.internal.input.Settings;
import org.chancepack.formats.internal.input.Settings.DecimalMark;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.solver.Problem;
import org.chancepack.solver.internal.problem.ProblemLimits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** The options that say how to read a problem. */
final class InputOptions {
    private static final String KNAPSACKS = "--knapsacks";
    private static final String FEWEST = "--fewest-knapsacks";
    private static final String SHEET = "--sheet";
    private static final String DECIMAL = "--decimal";
    private static final String RENAME = "--rename";
    private static final String MINIMIZE = "--minimize";

    private final Settings settings;
    private final int knapsacks;
    private final boolean fewest;

    InputOptions(Options options) throws BadInputException {
        ResourceOptionsReader named = new ResourceOptionsReader(options);
        settings = new Settings(
                named.generalProbability(),
                named.generalCorrelation(),
                named.resources(),
                options.has(SHEET) ? options.text(SHEET, "") : null,
                decimalMark(options),
                renames(options),
                options.has(MINIMIZE),
                options.has(FEWEST));
        knapsacks = (int) options.count(KNAPSACKS, Integer.MAX_VALUE);
        if (knapsacks > ProblemLimits.KNAPSACKS) throw options.refusal(KNAPSACKS, "at most " + ProblemLimits.KNAPSACKS);
        fewest = options.has(FEWEST);
    }

    static CommandSpec addWithFilesTo(CommandSpec spec) {
        spec.addPositional(
                Options.files(
                        "1..*",
                        "Problem files in JSON, or item tables in CSV, TSV or xlsx: the names first, a column \"value\", a column of"
                                + " sizes for each resource (with \"cost low\" and \"cost high\", or \"cost sd\", beside an uncertain \"cost\"), and a row \"capacity\"."));
        return addTo(spec);
    }

    static CommandSpec addTo(CommandSpec spec) {
        return ResourceOptionsReader.addTo(spec)
                .addOption(
                        Options.repeatable(
                                RENAME,
                                "OLD=NEW",
                                "Read a table's heading, or a row's label, as another: NPV=value, Budget=capacity, Key=name. With nothing after the =, pass the column or the row over. Repeatable."))
                .addOption(Options.flag(MINIMIZE, "The values are costs: find the least total."))
                .addOption(Options.valued(KNAPSACKS, "N", "Fill this many knapsacks, each with the stated capacities."))
                .addOption(Options.flag(FEWEST, "Place every item, in as few knapsacks as will do."))
                .addOption(Options.valued(SHEET, "NAME", "The sheet to read, if a workbook has several tables."))
                .addOption(Options.valued(
                        DECIMAL, "MARK", "point or comma: the decimal mark of a table that leaves it open."));
    }

    Settings settings() {
        return settings;
    }

    List<Path> scenarioFiles() {
        return settings.resources().values().stream()
                .map(ResourceOptions::scenarios)
                .filter(Objects::nonNull)
                .map(InputFile::path)
                .toList();
    }

    Input read(Path path) throws BadInputException {
        return read(InputFile.at(path));
    }

    Input read(InputFile file) throws BadInputException {
        Input input = AnyFormat.read(file, settings);
        if (knapsacks == 0 && !fewest) return input;
        Problem problem = input.problem();
        try {
            if (knapsacks > 0) problem = problem.withKnapsacks(knapsacks);
            return fewest
                    ? input.withProblem(problem.onFewestKnapsacks(), notesOnFewest(problem))
                    : input.withProblem(problem, List.of());
        } catch (IllegalArgumentException e) {
            throw new BadInputException(input.file(), (knapsacks > 0 ? KNAPSACKS : FEWEST) + ": " + e.getMessage());
        }
    }

    private static List<String> notesOnFewest(Problem problem) {
        boolean any = problem.items().stream().anyMatch(item -> item.value() != 0)
                || problem.knapsacks().stream()
                        .anyMatch(knapsack ->
                                knapsack.cost().signum() != 0 && knapsack.cost().compareTo(BigDecimal.ONE) != 0);
        List<String> notes = new ArrayList<>();
        if (any) {
            notes.add("The values and costs are set aside: for " + FEWEST
                    + " each item is worth 0, and each knapsack costs 1.");
        }
        if (problem.knapsacks().isEmpty() && problem.compiled().copies().total() > ProblemLimits.KNAPSACKS) {
            notes.add("There are " + ProblemLimits.KNAPSACKS
                    + " knapsacks to choose from, the most that a problem holds.");
        }
        return notes;
    }

    /** A heading may hold an = itself. */
    private static Map<String, String> renames(Options options) throws BadInputException {
        Map<String, String> renames = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        for (String given : options.texts(RENAME)) {
            int equals = given.lastIndexOf('=');
            String old = given.substring(0, Math.max(0, equals)).strip();
            if (old.isEmpty()) {
                throw new BadInputException(
                        RENAME + " must be written like NPV=value, but is " + Quoting.quoted(given));
            }
            if (!seen.add(old.toLowerCase(Locale.ROOT))) {
                throw new BadInputException(RENAME + " is given twice for " + Quoting.quoted(old));
            }
            renames.put(old, given.substring(equals + 1));
        }
        return renames;
    }

    private static @Nullable DecimalMark decimalMark(Options options) throws BadInputException {
        if (!options.has(DECIMAL)) return null;
        return switch (options.text(DECIMAL, "").toLowerCase(Locale.ROOT)) {
            case "point", "." -> DecimalMark.POINT;
            case "comma", "," -> DecimalMark.COMMA;
            default -> throw options.refusal(DECIMAL, "point or comma");
        };
    }
}
