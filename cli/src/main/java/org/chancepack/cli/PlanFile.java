package org.chancepack.cli;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.chancepack.cli.output.OutputFile;
import org.chancepack.formats.internal.AnyFormat;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Format;
import org.chancepack.formats.internal.input.Input;
import org.chancepack.formats.internal.input.SourceTable;
import org.chancepack.solver.Selection;

/** The option --plan: where the user's table goes again, with its column "chosen". */
final class PlanFile {
    static final String OPTION = "--plan";

    private final SourceTable table;
    private final Format format;
    private final OutputFile file;

    /** Refuses, before any solve, a place that cannot be written or that holds the user's own data. */
    PlanFile(Options options, Input input, InputOptions reading) throws BadInputException {
        String name = options.text(OPTION, "");
        if (!name.matches("(?is).*\\.(csv|xlsx)")) throw options.refusal(OPTION, "a file that ends in .csv or .xlsx");
        SourceTable source = input.table();
        if (source == null) {
            throw new BadInputException(
                    input.file(), OPTION + " writes an item table again, but this is a problem file; use --json");
        }
        table = source;
        format = name.toLowerCase(Locale.ROOT).endsWith(".csv") ? Format.CSV : Format.XLSX;
        List<Path> inputs = new ArrayList<>(reading.scenarioFiles());
        inputs.add(input.file());
        file = OutputFile.at(
                Options.path(name),
                "plan",
                inputs,
                old -> AnyFormat.mayBeReplacedByPlan(old) ? "" : "it would replace a file that is not an earlier plan");
    }

    void write(Selection plan) throws BadInputException {
        file.write(new ByteArrayInputStream(table.withPlan(plan, format)));
    }
}
