package org.chancepack.cli.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chancepack.cli.output.OutputFile;
import org.chancepack.formats.internal.input.BadInputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "links, pipes and POSIX permissions")
class ReportFileTest {
    private static final String PAGE = "<!DOCTYPE html><p>új";

    @TempDir
    Path folder;

    private Path input;

    @BeforeEach
    void writeInput() throws IOException {
        input = file("plan.csv", "name,value\n");
    }

    private Path file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    private Path link(String name, String to) throws IOException {
        return Files.createSymbolicLink(folder.resolve(name), Path.of(to));
    }

    private void assertRefused(Path target, String cause) {
        String message = assertThrows(BadInputException.class, () -> ReportFile.at(target, input))
                .getMessage();
        assertTrue(message.startsWith(target + ": ") && message.contains(cause), message);
    }

    private void assertFolderHolds(String... names) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(
                    Set.of(names),
                    files.map(file -> file.getFileName().toString()).collect(Collectors.toSet()));
        }
    }

    @Test
    void aNewFileAppearsOnlyWhenWrittenAndHasOrdinaryPermissions() throws Exception {
        Path target = folder.resolve("out.html");
        OutputFile report = ReportFile.at(target, input);
        assertFolderHolds("plan.csv");
        report.write(PAGE);
        assertEquals(PAGE, Files.readString(target));
        assertEquals(Files.getPosixFilePermissions(input), Files.getPosixFilePermissions(target));
        assertFolderHolds("plan.csv", "out.html");
    }

    @Test
    void theInputIsRefusedUnderEveryName() throws Exception {
        assertRefused(input, "the input file");
        assertRefused(link("here", ".").resolve("./plan.csv"), "the input file");
        assertRefused(link("soft.html", "plan.csv"), "the input file");
        assertRefused(Files.createLink(folder.resolve("hard.html"), input), "the input file");
    }

    @Test
    void otherDataIsRefused() throws Exception {
        assertRefused(file("other.csv", "a,b\n"), "not a web page");
        assertRefused(file("notes", "a\tb\n"), "not a web page");
        assertRefused(link("link.html", "other.csv"), "not a web page");
        assertRefused(file("book.html", "PK\3\4"), "not a web page");
        assertRefused(
                Files.writeString(folder.resolve("json.html"), "\n{ \"items\"", StandardCharsets.UTF_16),
                "not a web page");
    }

    @Test
    void aPageOrAnEmptyFileIsReplaced() throws Exception {
        for (Path old : Set.of(file("a.HTML", "old"), file("b", "\ufeff<!doctype HTML>old"), file("c.txt", ""))) {
            ReportFile.at(old, input).write(PAGE);
            assertEquals(PAGE, Files.readString(old));
        }
    }

    @Test
    void aPlaceThatCannotHoldAFileIsRefused() throws Exception {
        assertRefused(folder, "a directory");
        assertRefused(folder.resolve("missing/out.html"), "folder does not exist");
        assertRefused(input.resolve("out.html"), "folder does not exist");
        assertRefused(link("loop", "loop"), "circle");
        assertRefused(folder.resolve("x".repeat(300) + ".html"), "name cannot be used");
    }

    @Test
    void whatIsReadOnlyIsRefused() throws Exception {
        Path old = file("old.html", "old");
        Path locked = Files.createDirectory(folder.resolve("locked"));
        Files.setPosixFilePermissions(old, PosixFilePermissions.fromString("r--r--r--"));
        Files.setPosixFilePermissions(locked, PosixFilePermissions.fromString("r-xr-xr-x"));
        assumeFalse(Files.isWritable(old), "root may write anywhere");
        assertRefused(old, "the file is read-only");
        assertRefused(locked.resolve("out.html"), "folder is read-only");
    }

    @Test
    void linksAndPermissionsSurvive() throws Exception {
        Path old = file("old.html", "old");
        Files.setPosixFilePermissions(old, PosixFilePermissions.fromString("rw-rw----"));
        for (Path link : Set.of(link("a.html", "old.html"), link("b.html", "new.html"))) {
            ReportFile.at(link, input).write(PAGE);
            assertTrue(Files.isSymbolicLink(link));
            assertEquals(PAGE, Files.readString(link));
        }
        assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(old)));
    }

    @Test
    void aFailureHalfwayLeavesTheOldFileWholeAndNothingElse() throws Exception {
        Path old = file("old.html", "old");
        InputStream failing = new InputStream() {
            @Override
            public int read() throws IOException {
                throw new IOException("No space left on device");
            }
        };
        OutputFile report = ReportFile.at(old, input);
        InputStream page = new SequenceInputStream(new ByteArrayInputStream(new byte[100_000]), failing);
        assertEquals(
                old + ": No space left on device",
                assertThrows(BadInputException.class, () -> report.write(page)).getMessage());
        assertEquals("old", Files.readString(old));
        assertFolderHolds("plan.csv", "old.html");
    }

    @Test
    void aPipeIsWrittenToAndStaysAPipe() throws Exception {
        Path pipe = folder.resolve("pipe");
        assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
        FutureTask<String> reading = new FutureTask<>(() -> Files.readString(pipe));
        Thread reader = new Thread(reading);
        reader.setDaemon(true);
        reader.start();
        ReportFile.at(pipe, input).write(PAGE);
        assertFalse(Files.isRegularFile(pipe));
        assertEquals(PAGE, reading.get(1, TimeUnit.MINUTES));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theFileBehindAStandardOutputIsAddedToAndNotReplaced() throws Exception {
        Path log = file("log", "earlier\n");
        Process writer = new ProcessBuilder("cat")
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .start();
        try {
            ReportFile.at(link("stdout", "/proc/" + writer.pid() + "/fd/1"), input)
                    .write(PAGE);
        } finally {
            writer.destroy();
        }
        assertEquals("earlier\n" + PAGE, Files.readString(log));
    }
}
