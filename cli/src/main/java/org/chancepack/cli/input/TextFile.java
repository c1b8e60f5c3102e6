package org.chancepack.cli.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A user's text file, which can be read more than once even if it is a pipe. */
public final class TextFile {
    /** Room for the largest problem with a mean and a deviation for every size. */
    public static final int MOST_BYTES = 1 << 30;

    private final Path path;
    private final byte @Nullable [] content;

    private TextFile(Path path, byte @Nullable [] content) {
        this.path = path;
        this.content = content;
    }

    public static TextFile at(Path path) throws BadInputException {
        try {
            if (Files.isRegularFile(path)) {
                requireSmall(path, Files.size(path));
                return new TextFile(path, null);
            }
            if (Files.isDirectory(path)) throw new BadInputException(path, "this is a directory, not a file");
            try (InputStream pipe = Files.newInputStream(path)) {
                byte[] content = pipe.readNBytes(MOST_BYTES + 1);
                requireSmall(path, content.length);
                return new TextFile(path, content);
            }
        } catch (IOException e) {
            throw new BadInputException(path, e);
        }
    }

    public static TextFile holding(Path path, String text) {
        return new TextFile(path, text.getBytes(StandardCharsets.UTF_8));
    }

    private static void requireSmall(Path path, long bytes) throws BadInputException {
        if (bytes > MOST_BYTES) throw new BadInputException(path, "the file is larger than the limit of 1 GiB");
    }

    public Path path() {
        return path;
    }

    /** Returns the file's name without its folder and its extension. */
    public String stem() {
        String name = String.valueOf(path.getFileName());
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }

    public UnicodeReader open() throws IOException {
        return new UnicodeReader(content == null ? Files.newInputStream(path) : new ByteArrayInputStream(content));
    }
}
