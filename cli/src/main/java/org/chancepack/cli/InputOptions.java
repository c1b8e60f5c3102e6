package org.chancepack.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.chancepack.formats.internal.AnyFormat;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.DistributionText;
import org.chancepack.formats.internal.input.Input;
import org.chancepack.formats.internal.input.InputFile;
import org.chancepack.formats.internal.input.Settings;
import org.chancepack.formats.internal.input.Settings.DecimalMark;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.solver.Distribution;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** The options that say how to read a problem. */
final class InputOptions {
    private static final String CAPACITY = "--capacity";
    private static final String DISTRIBUTION = "--distribution";
    private static final String SHEET = "--sheet";
    private static final String DECIMAL = "--decimal";

    private final Settings settings;

    InputOptions(Options options) throws BadInputException {
        settings = new Settings(
                options.probability(),
                capacities(options),
                distributions(options),
                options.has(SHEET) ? options.text(SHEET, "") : null,
                decimalMark(options));
    }

    static CommandSpec addTo(CommandSpec spec) {
        return spec.addPositional(
                        Options.files(
                                "1..*",
                                "Problem files in JSON, or item tables in CSV, TSV or xlsx: the names first, a column \"value\", a column of"
                                        + " sizes for each resource (with \"cost sd\" beside an uncertain \"cost\"), and a row \"capacity\"."))
                .addOption(Options.valued(
                        "--probability",
                        "Q",
                        "The required chance that everything fits, as 0.9 or 90%%, in place of the file's."
                                + " With neither it is 90%%."))
                .addOption(Options.repeatable(
                        CAPACITY, "NAME=W", "The capacity of a resource, in place of the file's. Repeatable."))
                .addOption(Options.repeatable(
                        DISTRIBUTION,
                        "NAME=D",
                        "The distribution of a resource, in place of the file's: fixed, normal, poisson, gamma:SCALE,"
                                + " normal:VARIANCE_TO_MEAN or binomial:P. Repeatable."))
                .addOption(Options.valued(SHEET, "NAME", "The sheet to read, if a workbook has several tables."))
                .addOption(Options.valued(
                        DECIMAL, "MARK", "point or comma: the decimal mark of a table that leaves it open."));
    }

    Input read(Path path) throws BadInputException {
        return read(InputFile.at(path));
    }

    Input read(InputFile file) throws BadInputException {
        return AnyFormat.read(file, settings);
    }

    private static Map<String, BigDecimal> capacities(Options options) throws BadInputException {
        Map<String, BigDecimal> capacities = new LinkedHashMap<>();
        for (Map.Entry<String, String> given :
                options.named(CAPACITY, "cost=2400").entrySet()) {
            capacities.put(given.getKey(), number(CAPACITY, given, given.getValue()));
        }
        return capacities;
    }

    private static Map<String, Distribution> distributions(Options options) throws BadInputException {
        Map<String, Distribution> distributions = new LinkedHashMap<>();
        for (Map.Entry<String, String> given :
                options.named(DISTRIBUTION, "cost=gamma:0.09").entrySet()) {
            DistributionText text = DistributionText.of(given.getValue());
            double parameter = text.parameter().isEmpty()
                    ? Double.NaN
                    : number(DISTRIBUTION, given, text.parameter()).doubleValue();
            try {
                distributions.put(given.getKey(), text.distribution(parameter));
            } catch (IllegalArgumentException e) {
                throw refusal(DISTRIBUTION, given, String.valueOf(e.getMessage()));
            }
        }
        return distributions;
    }

    private static BigDecimal number(String option, Map.Entry<String, String> given, String text)
            throws BadInputException {
        BigDecimal number = Options.decimal(text, true);
        if (number != null) return number;
        throw refusal(
                option,
                given,
                "expected a number of 0 or more, written like 2400 or 0.5, but found " + Quoting.quoted(text));
    }

    private static BadInputException refusal(String option, Map.Entry<String, String> given, String cause) {
        return new BadInputException(option + " for " + Quoting.quoted(given.getKey()) + ": " + cause);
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
