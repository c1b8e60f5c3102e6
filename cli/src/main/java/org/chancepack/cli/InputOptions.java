package org.chancepack.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalDouble;
import org.chancepack.formats.internal.AnyFormat;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Input;
import org.chancepack.formats.internal.input.InputFile;
import org.chancepack.formats.internal.input.Settings;
import org.chancepack.formats.internal.input.Settings.DecimalMark;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** The options that say how to read a problem. */
final class InputOptions {
    private static final String SHEET = "--sheet";
    private static final String DECIMAL = "--decimal";

    private final Settings settings;

    InputOptions(Options options) throws BadInputException {
        OptionalDouble probability = options.probability();
        ResourceOptionsReader named = new ResourceOptionsReader(options);
        settings = new Settings(
                probability,
                named.generalCorrelation(),
                named.resources(),
                options.has(SHEET) ? options.text(SHEET, "") : null,
                decimalMark(options));
    }

    static CommandSpec addTo(CommandSpec spec) {
        spec.addPositional(
                        Options.files(
                                "1..*",
                                "Problem files in JSON, or item tables in CSV, TSV or xlsx: the names first, a column \"value\", a column of"
                                        + " sizes for each resource (with \"cost low\" and \"cost high\", or \"cost sd\", beside an uncertain \"cost\"), and a row \"capacity\"."))
                .addOption(Options.valued(
                        "--probability",
                        "Q",
                        "The required chance that everything fits, as 0.9 or 90%%, in place of the file's."
                                + " With neither it is 90%%."));
        return ResourceOptionsReader.addTo(spec)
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

    private static @Nullable DecimalMark decimalMark(Options options) throws BadInputException {
        if (!options.has(DECIMAL)) return null;
        return switch (options.text(DECIMAL, "").toLowerCase(Locale.ROOT)) {
            case "point", "." -> DecimalMark.POINT;
            case "comma", "," -> DecimalMark.COMMA;
            default -> throw options.refusal(DECIMAL, "point or comma");
        };
    }
}
