package org.chancepack.formats.internal.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A user's file, which can be read more than once even if it is a pipe. */
public final class InputFile {
    /** Room for the largest problem with a mean and a deviation for every size. */
    public static final int MOST_BYTES = 1 << 30;

    /** The characters in a name. */
    public static final int LONGEST_NAME = 10_000;

    private final Path path;
    private final long size;
    private final byte @Nullable [] content;
    private @Nullable Charset encoding;

    private InputFile(Path path, long size, byte @Nullable [] content) {
        this.path = path;
        this.size = size;
        this.content = content;
    }

    public static InputFile at(Path path) throws BadInputException {
        if (Files.isDirectory(path)) throw new BadInputException(path, "this is a directory, not a file");
        try {
            InputFile file = Files.isRegularFile(path) ? new InputFile(path, Files.size(path), null) : drained(path);
            if (file.size > MOST_BYTES) throw new BadInputException(path, "the file is larger than the limit of 1 GiB");
            return file;
        } catch (IOException e) {
            throw new BadInputException(path, e);
        }
    }

    private static InputFile drained(Path pipe) throws IOException {
        try (InputStream in = Files.newInputStream(pipe)) {
            return holding(pipe, in.readNBytes(MOST_BYTES + 1));
        }
    }

    public static InputFile holding(Path path, byte[] content) {
        return new InputFile(path, content.length, content);
    }

    public Path path() {
        return path;
    }

    public long size() {
        return size;
    }

    /** Returns the file's name without its folder and its extension. */
    public String stem() {
        String name = String.valueOf(path.getFileName());
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }

    public String extension() {
        String name = String.valueOf(path.getFileName());
        return name.substring(Math.min(name.length(), stem().length() + 1));
    }

    /** Returns whether the bytes are held in memory, because the path cannot be opened again. */
    public boolean isHeld() {
        return content != null;
    }

    public InputStream bytes() throws IOException {
        return content == null ? Files.newInputStream(path) : new ByteArrayInputStream(content);
    }

    public TextReader text() throws IOException {
        if (encoding == null) {
            try (InputStream in = bytes()) {
                encoding = Encodings.of(in);
            }
        }
        return new TextReader(bytes(), encoding);
    }

    /** Returns what the user should know about the decoding, once the text has been read. */
    public List<String> notes() {
        if (encoding == null || !encoding.name().equals(Encodings.WESTERN)) return List.of();
        return List.of("The file is not UTF-8, and was read as Windows-1252. If a name looks wrong, save it as UTF-8.");
    }
}
