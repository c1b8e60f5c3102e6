package org.chancepack.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.chancepack.cli.input.BadInputException;
import org.chancepack.cli.input.Input;
import org.chancepack.cli.input.TextFile;
import org.chancepack.cli.json.ProblemFile;
import org.chancepack.cli.table.TableFile;
import picocli.CommandLine.Model.CommandSpec;

/** The options that say how to read a problem, and the choice of a reader. */
final class InputOptions {
    private final OptionalDouble probability;

    InputOptions(Options options) throws BadInputException {
        probability = options.probability();
    }

    static CommandSpec addTo(CommandSpec spec) {
        return spec.addPositional(Options.files("1..*", "Item tables, or problem files in JSON."))
                .addOption(Options.valued(
                        "--probability",
                        "Q",
                        "The required chance that everything fits, as 0.9 or 90%%, in place of the file's."));
    }

    Input read(Path file) throws BadInputException {
        if (file.toString().endsWith(".csv")) return TableFile.read(TextFile.at(file), probability);
        return new Input(file, ProblemFile.read(TextFile.at(file), probability), false, List.of(), List.of());
    }
}
