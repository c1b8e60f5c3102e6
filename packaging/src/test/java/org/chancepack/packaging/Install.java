package org.chancepack.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The archive, unpacked, and the cache folder of a user of it. */
record Install(Path home, Path cache) {
    /** The archives' path, without an extension. */
    static final Path ARCHIVE = Path.of(System.getProperty("chancepack.archive"));

    static final Path PROJECT = ARCHIVE.getParent().getParent().getParent();

    private static Install shared;

    /** Returns an install for the tests that do not change it, so that they make one class archive between them. */
    static synchronized Install shared() throws IOException, InterruptedException {
        if (shared == null) {
            Path folder = ARCHIVE.resolveSibling("unpacked");
            assertEquals(
                    0,
                    Run.of(new ProcessBuilder("rm", "-rf", folder.toString())).status());
            shared = unpack(folder, folder.resolve("cache"));
        }
        return shared;
    }

    static Install unpack(Path folder, Path cache) throws IOException, InterruptedException {
        Files.createDirectories(folder);
        Run tar = Run.of(new ProcessBuilder("tar", "-xzf", ARCHIVE + ".tar.gz").directory(folder.toFile()));
        assertEquals(0, tar.status(), tar.output());
        return new Install(folder.resolve(ARCHIVE.getFileName()), cache);
    }

    Path launcher() {
        return home.resolve("bin/chancepack");
    }

    /** Returns a shell command that finds this chancepack and the tests' own Java on its path. */
    ProcessBuilder shell(Path folder, String command) {
        ProcessBuilder shell = new ProcessBuilder("/bin/sh", "-c", command).directory(folder.toFile());
        String java = System.getProperty("java.home") + "/bin";
        shell.environment().keySet().removeIf(name -> name.contains("JAVA_"));
        shell.environment().put("XDG_CACHE_HOME", cache.toString());
        shell.environment().put("PATH", String.join(File.pathSeparator, home + "/bin", java, System.getenv("PATH")));
        return shell;
    }

    Run run(String command) throws IOException, InterruptedException {
        return Run.of(shell(home, command));
    }
}
