package org.chancepack.cli.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.chancepack.cli.output.OutputFile;
import org.chancepack.formats.internal.input.BadInputException;

/** Which files a report may replace. */
public final class ReportFile {
    /** Enough of a file to see what kind it is. */
    private static final int OPENING_BYTES = 1024;

    private ReportFile() {}

    /** Returns the place for a report on this input, unless writing there would fail or would destroy data. */
    public static OutputFile at(Path target, Path input) throws BadInputException {
        return OutputFile.at(
                target,
                "report",
                List.of(input),
                file -> isReplaceable(file) ? "" : "it would replace a file that is not a web page");
    }

    /** A file may go if it is empty or a page, or is named as a page and is neither JSON nor a workbook. */
    private static boolean isReplaceable(Path file) throws IOException {
        byte[] bytes;
        try (InputStream content = Files.newInputStream(file)) {
            bytes = content.readNBytes(OPENING_BYTES);
        }
        // Without its blanks, its byte order mark and the zeros of UTF-16, every encoding opens alike.
        String opening = new String(bytes, StandardCharsets.ISO_8859_1)
                .replaceAll("[^!-~]", "")
                .toLowerCase(Locale.ROOT);
        if (bytes.length == 0 || opening.startsWith("<!doctypehtml") || opening.startsWith("<html")) return true;
        String name = file.toString().toLowerCase(Locale.ROOT);
        return (name.endsWith(".html") || name.endsWith(".htm"))
                && !opening.startsWith("{\"")
                && !opening.startsWith("pk");
    }
}
