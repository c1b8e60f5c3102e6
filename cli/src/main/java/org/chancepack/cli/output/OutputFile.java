package org.chancepack.cli.output;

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
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.chancepack.formats.internal.input.BadInputException;

/** Where a report or a plan goes. A file there is replaced whole or not at all; a device or a pipe is only written to. */
public final class OutputFile {
    /** As many as Linux follows. */
    private static final int MOST_LINKS = 40;

    private final Path target;
    private final Path destination;
    private final boolean stream;

    private OutputFile(Path target, Path destination, boolean stream) {
        this.target = target;
        this.destination = destination;
        this.stream = stream;
    }

    /** Says which files may be replaced. */
    public interface Guard {
        /** Returns why this file may not be, or nothing if it may. */
        String objection(Path file) throws IOException;
    }

    /** Returns the place for what is made from these inputs, unless writing there would fail or would destroy data. */
    public static OutputFile at(Path target, String what, List<Path> inputs, Guard guard) throws BadInputException {
        try {
            if (Files.isDirectory(target)) throw refusal(target, what, "this is a directory");
            boolean exists = Files.exists(target);
            for (Path input : inputs) {
                if (exists && Files.exists(input) && Files.isSameFile(target, input)) {
                    throw refusal(target, what, "this is the input file");
                }
            }
            if (exists && !Files.isWritable(target)) throw refusal(target, what, "the file is read-only");
            if (exists && !Files.isRegularFile(target)) return new OutputFile(target, target, true);

            Path destination = followLinks(target, what);
            if (!exists && !Files.notExists(destination)) throw refusal(target, what, "the name cannot be used");
            if (exists && isDescriptor(destination)) return new OutputFile(target, target, true);
            if (!Files.isWritable(destination.resolveSibling("."))) {
                throw refusal(target, what, "its folder is read-only");
            }
            String objection = exists ? guard.objection(destination) : "";
            if (!objection.isEmpty()) throw refusal(target, what, objection + "; choose another name");
            return new OutputFile(target, destination, false);
        } catch (IOException e) {
            throw new BadInputException(target, e);
        }
    }

    private static BadInputException refusal(Path target, String what, String cause) {
        return new BadInputException(target, "cannot write the " + what + " here: " + cause);
    }

    /** Returns the path that the links end in, which need not exist yet. */
    private static Path followLinks(Path target, String what) throws IOException, BadInputException {
        Path path = target.toAbsolutePath();
        for (int links = 0; links <= MOST_LINKS; links++) {
            Path folder = path.getParent();
            if (folder == null || !Files.isDirectory(folder)) throw refusal(target, what, "its folder does not exist");
            path = folder.toRealPath().resolve(path.getFileName());
            if (isDescriptor(path) || !Files.isSymbolicLink(path)) return path;
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        throw refusal(target, what, "its links go round in a circle");
    }

    /** A path such as /dev/stdout leads here, and on to whatever file the shell has opened, which is not ours. */
    private static boolean isDescriptor(Path path) {
        return path.startsWith("/proc") || path.startsWith("/dev/fd");
    }

    /** Writes a text. A failure leaves an existing file as it was, and no other file behind. */
    public void write(String content) throws BadInputException {
        write(new ByteArrayInputStream(content.getBytes(StandardCharsets.UTF_8)));
    }

    /** As {@link #write(String)}, for any bytes. */
    public void write(InputStream content) throws BadInputException {
        try {
            if (stream) {
                try (OutputStream out = Files.newOutputStream(destination, WRITE, APPEND)) {
                    content.transferTo(out);
                }
            } else {
                replace(content);
            }
        } catch (IOException e) {
            throw new BadInputException(target, e);
        }
    }

    private void replace(InputStream content) throws IOException {
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path draft = destination.resolveSibling(".chancepack-" + unique + ".tmp");
        FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE);
        try {
            try (channel) {
                if (Files.exists(destination)) copyAccess(draft);
                content.transferTo(Channels.newOutputStream(channel));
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
