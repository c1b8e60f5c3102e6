package org.chancepack.formats.internal;

import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Format;
import org.chancepack.formats.internal.input.Input;
import org.chancepack.formats.internal.input.InputFile;
import org.chancepack.formats.internal.input.Settings;
import org.chancepack.formats.internal.json.ProblemFile;
import org.chancepack.formats.internal.table.TableFile;

/** Reads a problem from a file of any format. */
public final class AnyFormat {
    private AnyFormat() {}

    /** Returns the problem in a file, as the settings change it. */
    public static Input read(InputFile file, Settings settings) throws BadInputException {
        Format format = Format.of(file);
        return format == Format.JSON ? ProblemFile.read(file, settings) : TableFile.read(file, format, settings);
    }
}
