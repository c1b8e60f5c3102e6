package org.chancepack.formats;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.UUID;
import java.util.function.Consumer;
import org.chancepack.formats.internal.AnyFormat;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Input;
import org.chancepack.formats.internal.input.InputFile;
import org.chancepack.formats.internal.input.Settings;
import org.chancepack.formats.internal.json.ProblemFile;
import org.chancepack.formats.internal.json.ProblemWriter;
import org.chancepack.solver.Problem;

/**
 * Reads and writes problems.
 *
 * <pre>{@code
 * Problem problem = ProblemFiles.read(Path.of("roadmap.csv"));
 * }</pre>
 */
public final class ProblemFiles {
    /** As many symbolic links as Linux follows. */
    private static final int MOST_LINKS = 40;

    private ProblemFiles() {}

    /**
     * Returns the problem in a JSON problem file, or in an item table in CSV, TSV or xlsx. The content tells the
     * format. If the file gives no probability it is 0.9, and if it gives no name the problem has the file's.
     *
     * <p>A table may hold columns and rows that are no part of the problem. {@link #read(Path, Consumer)} names them.
     *
     * @throws IOException if the file cannot be read or is not a valid problem; the message has the place and the cause
     */
    public static Problem read(Path file) throws IOException {
        return input(file, Settings.NONE).problem();
    }

    /**
     * As {@link #read(Path)}, and hands over a sentence on each thing that was passed over or taken for granted.
     *
     * @throws IOException if the file cannot be read or is not a valid problem
     */
    public static Problem read(Path file, Consumer<String> notes) throws IOException {
        return read(file, Map.of(), notes);
    }

    /**
     * As {@link #read(Path, Consumer)}, for a table whose headings or labels are to be read as others, such as "NPV" as "value".
     * A column or a row whose new text is empty is passed over.
     *
     * @throws IOException if the file cannot be read or is not a valid problem, or a table has no such heading or label
     */
    public static Problem read(Path file, Map<String, String> renames, Consumer<String> notes) throws IOException {
        Input input = input(
                file,
                new Settings(
                        OptionalDouble.empty(), OptionalDouble.empty(), Map.of(), null, null, renames, false, false));
        input.remarks().forEach(notes);
        return input.problem();
    }

    private static Input input(Path file, Settings settings) throws IOException {
        try {
            return AnyFormat.read(InputFile.at(file), settings);
        } catch (BadInputException e) {
            throw new IOException(e.getMessage(), e.getCause());
        }
    }

    /**
     * Writes a JSON problem file that reads back as the same problem, digit for digit. A file of that name is replaced,
     * but only once the new one is whole. A symbolic link is followed. A problem with no name is written with none, and
     * so reads back named after the file.
     *
     * @throws IOException if the file cannot be written, or the problem passes a limit of the format
     */
    public static void write(Problem problem, Path file) throws IOException {
        Path target = followLinks(file);
        if (Files.exists(target) && !Files.isRegularFile(target)) throw new IOException(file + ": not a regular file");
        Path draft = target.resolveSibling("." + UUID.randomUUID() + ".json");
        try {
            try (Writer out = Files.newBufferedWriter(draft, StandardOpenOption.CREATE_NEW)) {
                ProblemWriter.write(problem, out);
            }
            ProblemFile.read(InputFile.at(draft), Settings.NONE);
            if (Files.exists(target)
                    && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (BadInputException e) {
            throw new IOException(String.valueOf(e.getMessage()).replace(draft.toString(), file.toString()), e);
        } catch (IOException e) {
            throw new IOException(new BadInputException(file, e).getMessage(), e);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Returns the file that a path leads to, which need not exist yet. */
    private static Path followLinks(Path file) throws IOException {
        Path target = file;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) throw new IOException(file + ": too many levels of symbolic links");
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }
}
