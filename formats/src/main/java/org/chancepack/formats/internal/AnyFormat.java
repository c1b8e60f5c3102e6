package org.chancepack.formats.internal;

import java.nio.file.Path;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Format;
import org.chancepack.formats.internal.input.Input;
import org.chancepack.formats.internal.input.InputFile;
import org.chancepack.formats.internal.input.Settings;
import org.chancepack.formats.internal.json.ProblemFile;
import org.chancepack.formats.internal.table.TableFile;
import org.chancepack.formats.internal.table.csv.CsvFile;
import org.chancepack.formats.internal.table.layout.ItemTableKind;
import org.chancepack.formats.internal.table.plan.PlanSheet;
import org.chancepack.formats.internal.table.sheet.TableLimits;

/** Reads a problem from a file of any format. */
public final class AnyFormat {
    private AnyFormat() {}

    /** Returns whether a file is a workbook, or text that is named or headed as an item table is. */
    public static boolean isTable(InputFile file, Settings settings) throws BadInputException {
        Format format = Format.of(file);
        if (format != Format.CSV) return format == Format.XLSX;
        return file.extension().matches("(?i)[ct]sv")
                || CsvFile.merit(file, new ItemTableKind(settings)) > TableLimits.COLUMNS;
    }

    /** Returns whether a plan may take the place of a file. One that cannot be read may hold anything, and so may not. */
    public static boolean mayBeReplacedByPlan(Path path) {
        try {
            InputFile file = InputFile.at(path);
            if (file.size() == 0) return true;
            Format format = Format.of(file);
            return format != Format.JSON && PlanSheet.mayReplace(file, format);
        } catch (BadInputException e) {
            return false;
        }
    }

    /** Returns the problem in a file, as the settings change it. */
    public static Input read(InputFile file, Settings settings) throws BadInputException {
        Format format = Format.of(file);
        return format == Format.JSON ? ProblemFile.read(file, settings) : TableFile.read(file, format, settings);
    }
}
