package org.chancepack.formats.internal.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A fault in a file or an option, with a message that is fit to show to the user. */
public final class BadInputException extends Exception {
    private static final long serialVersionUID = 1;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(Path file, String cause) {
        this(file + ": " + cause);
    }

    public BadInputException(Path file, int line, int column, String cause) {
        this(file + ":" + line + ":" + column + ": " + cause);
    }

    public BadInputException(Path file, IOException failure) {
        super(file + place(failure) + ": " + reason(failure), failure);
    }

    private static String place(IOException failure) {
        return failure instanceof TextReader.DamagedTextException damage ? ":" + damage.line + ":" + damage.column : "";
    }

    private static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) return "no such file";
        if (failure instanceof AccessDeniedException) return "permission denied";
        if (failure instanceof FileAlreadyExistsException) return "a file of this name is in the way";
        return String.valueOf(failure instanceof FileSystemException known ? known.getReason() : failure.getMessage());
    }
}
