package org.chancepack.cli.report;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import org.chancepack.formats.internal.input.BadInputException;

/** Where a report goes. A file there is replaced whole or not at all; a device or a pipe is only written to. */
public final class ReportFile {
    /** As many as Linux follows. */
    private static final int MOST_LINKS = 40;

    /** Enough of a file to see what kind it is. */
    private static final int OPENING_BYTES = 1024;

    private final Path target;
    private final Path destination;
    private final boolean stream;

    private ReportFile(Path target, Path destination, boolean stream) {
        this.target = target;
        this.destination = destination;
        this.stream = stream;
    }

    /** Returns the place for a report on this input, unless writing there would fail or would destroy data. */
    public static ReportFile at(Path target, Path input) throws BadInputException {
        try {
            if (Files.isDirectory(target)) throw refusal(target, "this is a directory");
            boolean exists = Files.exists(target);
            if (exists && Files.exists(input) && Files.isSameFile(target, input)) {
                throw refusal(target, "this is the input file");
            }
            if (exists && !Files.isWritable(target)) throw refusal(target, "the file is read-only");
            if (exists && !Files.isRegularFile(target)) return new ReportFile(target, target, true);

            Path destination = followLinks(target);
            if (!exists && !Files.notExists(destination)) throw refusal(target, "the name cannot be used");
            if (exists && isDescriptor(destination)) return new ReportFile(target, target, true);
            if (!Files.isWritable(destination.resolveSibling("."))) throw refusal(target, "its folder is read-only");
            if (exists && !isReplaceable(destination)) {
                throw refusal(target, "it would replace a file that is not a web page; choose another name");
            }
            return new ReportFile(target, destination, false);
        } catch (IOException e) {
            throw new BadInputException(target, e);
        }
    }

    private static BadInputException refusal(Path target, String cause) {
        return new BadInputException(target, "cannot write the report here: " + cause);
    }

    /** Returns the path that the links end in, which need not exist yet. */
    private static Path followLinks(Path target) throws IOException, BadInputException {
        Path path = target.toAbsolutePath();
        for (int links = 0; links <= MOST_LINKS; links++) {
            Path folder = path.getParent();
            if (folder == null || !Files.isDirectory(folder)) throw refusal(target, "its folder does not exist");
            path = folder.toRealPath().resolve(path.getFileName());
            if (isDescriptor(path) || !Files.isSymbolicLink(path)) return path;
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        throw refusal(target, "its links go round in a circle");
    }

    /** A path such as /dev/stdout leads here, and on to whatever file the shell has opened, which is not ours. */
    private static boolean isDescriptor(Path path) {
        return path.startsWith("/proc") || path.startsWith("/dev/fd");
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

    /** Writes the page. A failure leaves an existing file as it was, and no other file behind. */
    public void write(String page) throws BadInputException {
        write(new ByteArrayInputStream(page.getBytes(StandardCharsets.UTF_8)));
    }

    void write(InputStream page) throws BadInputException {
        try {
            if (stream) {
                try (OutputStream out = Files.newOutputStream(destination, WRITE, APPEND)) {
                    page.transferTo(out);
                }
            } else {
                replace(page);
            }
        } catch (IOException e) {
            throw new BadInputException(target, e);
        }
    }

    private void replace(InputStream page) throws IOException {
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path draft = destination.resolveSibling(".chancepack-" + unique + ".tmp");
        FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE);
        try {
            try (channel) {
                if (Files.exists(destination)) copyAccess(draft);
                page.transferTo(Channels.newOutputStream(channel));
                channel.force(true);
            }
            Files.move(draft, destination, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private void copyAccess(Path draft) throws IOException {
        PosixFileAttributeView access = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (access == null) return;
        PosixFileAttributes old = Files.readAttributes(destination, PosixFileAttributes.class);
        if (!old.permissions().equals(access.readAttributes().permissions())) access.setPermissions(old.permissions());
        try {
            access.setGroup(old.group());
            access.setOwner(old.owner());
        } catch (FileSystemException notAllowed) {
            // Only a privileged user may give a file away. It then belongs to its writer, as a new file would.
        }
    }
}
