package org.chancepack.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.chancepack.formats.internal.AnyFormat;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Input;
import org.chancepack.formats.internal.input.InputFile;
import org.chancepack.formats.internal.input.Settings;
import org.chancepack.formats.internal.input.Settings.DecimalMark;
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
                decimalMark(options));
        knapsacks = (int) options.count(KNAPSACKS, Integer.MAX_VALUE);
        if (knapsacks > ProblemLimits.KNAPSACKS) throw options.refusal(KNAPSACKS, "at most " + ProblemLimits.KNAPSACKS);
        fewest = options.has(FEWEST);
    }

    static CommandSpec addTo(CommandSpec spec) {
        spec.addPositional(
                Options.files(
                        "1..*",
                        "Problem files in JSON, or item tables in CSV, TSV or xlsx: the names first, a column \"value\", a column of"
                                + " sizes for each resource (with \"cost low\" and \"cost high\", or \"cost sd\", beside an uncertain \"cost\"), and a row \"capacity\"."));
        return ResourceOptionsReader.addTo(spec)
                .addOption(Options.valued(KNAPSACKS, "N", "Fill this many knapsacks, each with the stated capacities."))
                .addOption(Options.flag(FEWEST, "Place every item, in as few knapsacks as will do."))
                .addOption(Options.valued(SHEET, "NAME", "The sheet to read, if a workbook has several tables."))
                .addOption(Options.valued(
                        DECIMAL, "MARK", "point or comma: the decimal mark of a table that leaves it open."));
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

    private static @Nullable DecimalMark decimalMark(Options options) throws BadInputException {
        if (!options.has(DECIMAL)) return null;
        return switch (options.text(DECIMAL, "").toLowerCase(Locale.ROOT)) {
            case "point", "." -> DecimalMark.POINT;
            case "comma", "," -> DecimalMark.COMMA;
            default -> throw options.refusal(DECIMAL, "point or comma");
        };
    }
}
