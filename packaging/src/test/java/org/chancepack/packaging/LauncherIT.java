package org.chancepack.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The unpacked launcher, with the real Java and with stand-ins for others. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    private static final String SOLVE = "chancepack solve --json examples/project-selection.json";

    @TempDir
    Path folder;

    private static void assertSolved(Run run) {
        assertEquals(0, run.status(), run.output());
        assertEquals(1, run.lines().size(), run.output());
        assertTrue(run.output().contains("\"status\":\"optimal\",\"value\":790,"), run.output());
    }

    private static void assertOurClassesAreArchived(Install install, String example) throws Exception {
        Run run = install.run("JAVA_OPTS=-Xlog:class+load chancepack solve examples/" + example);
        assertTrue(run.output().contains("org.chancepack.solver.Solver source: shared objects file"), run.output());
        assertEquals(
                List.of(),
                run.lines().stream()
                        .filter(line -> line.matches(".* org.chancepack\\S* source: file:.*"))
                        .toList());
    }

    private static List<String> listing(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.map(file -> file + " " + file.toFile().lastModified())
                    .sorted()
                    .toList();
        }
    }

    /** Makes a Java that reports a version, cannot archive classes, and otherwise prints its arguments. */
    private Path standIn(String version) throws IOException {
        Path java = Files.createDirectories(folder.resolve("jdk/bin")).resolve("java");
        Files.writeString(java, """
                #!/bin/sh
                case $1 in
                  -version) printf 'Picked up JAVA_TOOL_OPTIONS: -Xmx1g\\nopenjdk version "%s" 2024-01-16\\n' >&2 ;;
                  -Xshare:dump) exit 1 ;;
                  *) printf '%%s\\n' "$@" ;;
                esac
                """.formatted(version));
        return Files.setPosixFilePermissions(java, PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    private Run withStandIn(String command) throws IOException, InterruptedException {
        Install install = new Install(Install.shared().home(), folder.resolve("cache"));
        return install.run("JAVA_HOME='" + folder.resolve("jdk") + "' " + command);
    }

    @Test
    void firstRunsAtOnceThroughLinksAndSpacesMakeOneClassArchiveOutsideTheInstall() throws Exception {
        Install install = Install.unpack(folder.resolve("my programs (x86)"), folder.resolve("cache"));
        Path links = Files.createDirectories(folder.resolve("my links"));
        Files.createSymbolicLink(links.resolve("folder"), install.launcher().getParent());
        Files.createSymbolicLink(links.resolve("first"), Path.of("folder/chancepack"));
        Files.createSymbolicLink(folder.resolve("second"), links.resolve("first"));
        Files.copy(install.home().resolve("examples/project-selection.csv"), folder.resolve("my plan.csv"));
        List<String> before = listing(install.home());

        List<Process> launchers = new ArrayList<>();
        for (String launcher : List.of("./second", "'my links/first'", "sh second", "chancepack")) {
            launchers.add(Run.start(install.shell(folder, launcher + " solve --json 'my plan.csv'")));
        }
        for (Process launcher : launchers) assertSolved(Run.of(launcher));

        assertEquals(before, listing(install.home()));
        List<String> cached = listing(install.cache());
        assertEquals(1, cached.stream().filter(file -> file.contains(".jsa ")).count(), cached.toString());
        assertOurClassesAreArchived(install, "project-selection.json");
        assertOurClassesAreArchived(install, "project-selection.csv");
        assertEquals(cached, listing(install.cache()));
    }

    @ParameterizedTest
    @CsvSource({"unset HOME XDG_CACHE_HOME;", "XDG_CACHE_HOME=$PWD/README.md"})
    void runsWithNowhereToCache(String setting) throws Exception {
        assertSolved(Install.shared().run(setting + " " + SOLVE));
    }

    @Test
    void anUpdatedJarIsRunInPlaceOfItsCachedCopy() throws Exception {
        Install install = Install.unpack(folder.resolve("a b"), folder.resolve("cache"));
        String command = "JAVA_HOME='" + standIn("17").getParent().getParent() + "' chancepack";
        install.run(command);
        Path jar = install.home().resolve("lib/chancepack.jar");
        FileTime date = Files.getLastModifiedTime(jar);
        Files.setLastModifiedTime(Files.writeString(jar, "new"), date);

        List<String> passed = install.run(command).lines();
        assertEquals("new", Files.readString(Path.of(passed.get(passed.size() - 1))));
    }

    @Test
    void passesOnArgumentsAndOptionsAsTheyAre() throws Exception {
        standIn("26-ea");
        List<String> passed = withStandIn("JAVA_OPTS='-XX:+UseG1GC *' chancepack 'a  b' '' '*'")
                .lines();

        String jar = passed.get(passed.indexOf("-jar") + 1);
        List<String> end = List.of("-XX:+UseG1GC", "*", "-jar", jar, "a  b", "", "*");
        assertEquals(end, passed.subList(passed.size() - end.size(), passed.size()));
        assertFalse(passed.toString().matches(".*(UseSerialGC|SharedArchiveFile).*"), passed.toString());
    }

    @ParameterizedTest
    @CsvSource({"1.8.0_402", "11.0.22", "16"})
    void namesAJavaThatIsTooOld(String version) throws Exception {
        Path java = standIn(version);
        assertEquals(
                new Run(2, "chancepack: Java 17 or later is needed, and " + java + " is " + version + "\n"),
                withStandIn(SOLVE));
    }

    @Test
    void noticesAnotherJavaAtTheSamePathThoughItsDateIsEarlier() throws Exception {
        standIn("17");
        assertEquals(0, withStandIn(SOLVE).status());

        Files.setLastModifiedTime(standIn("11"), FileTime.fromMillis(0));
        assertEquals(2, withStandIn(SOLVE).status());
    }

    @ParameterizedTest
    @CsvSource({"JAVA_HOME=$PWD/docs, which has no bin/java", "PATH=$PWD/docs, on the PATH or in JAVA_HOME"})
    void saysThatJavaIsMissing(String setting, String cause) throws Exception {
        Run run = Install.shared().run(setting + " bin/" + SOLVE);
        assertEquals(2, run.status());
        assertTrue(run.output().matches("chancepack: Java 17 or later is needed.*" + cause + "\n"), run.output());
    }

    @ParameterizedTest
    @CsvSource({"JAVA_OPTS=-Xmx1k", "JAVA_TOOL_OPTIONS=-Xnonsense"})
    void aJavaThatCannotStartIsNotTakenForNoAnswer(String setting) throws Exception {
        Run run = Install.shared().run(setting + " " + SOLVE);
        assertEquals(2, run.status(), run.output());
        assertTrue(run.output().startsWith("chancepack: "), run.output());
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void opensAFileOfAnyNameUnderALocaleThatIsNotInstalled() throws Exception {
        Path example = Install.shared().home().resolve("examples/project-selection.csv");
        String command = "name=$(printf 'pl\\303\\244n.csv'); cp '" + example + "' $name; unset LC_ALL LC_CTYPE;"
                + " LANG=xx_XX chancepack solve --json $name; status=$?; rm $name; exit $status";
        assertSolved(Run.of(Install.shared().shell(folder, command)));
    }

    @Test
    void saysThatACopyOfTheLauncherAloneIsNotEnough() throws Exception {
        Files.copy(Install.shared().launcher(), folder.resolve("copy"));
        Run run = Run.of(Install.shared().shell(folder, "sh copy"));
        assertEquals(2, run.status());
        assertTrue(run.output().contains("keep the unpacked folder whole"), run.output());
    }
}
