package org.chancepack.special;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program outside the project compiles and runs with the jar and nothing else. */
class OutsideProgramIT {
    private static final String ARTIFACT = System.getProperty("artifact");
    private static final String JAR = ARTIFACT + ".jar";
    private static final String PROGRAM = "src/test/resources/outside/program/Main.java";
    private static final String DESCRIPTOR = "src/test/resources/outside/module-info.java";

    @TempDir
    Path classes;

    @Test
    void onTheClassPath() throws Exception {
        compile("--class-path", JAR, PROGRAM);
        assertRuns("null", "--class-path", JAR + File.pathSeparator + classes, "program.Main");
    }

    @Test
    void onTheModulePath() throws Exception {
        compile("--module-path", JAR, DESCRIPTOR, PROGRAM);
        assertRuns(
                "org.chancepack.special",
                "--module-path",
                JAR + File.pathSeparator + classes,
                "--module",
                "outside/program.Main");
    }

    @Test
    void sourcesAndJavadocComeWithIt() throws IOException {
        try (ZipFile sources = new ZipFile(ARTIFACT + "-sources.jar");
                ZipFile javadoc = new ZipFile(ARTIFACT + "-javadoc.jar")) {
            assertNotNull(sources.getEntry("org/chancepack/special/Normal.java"));
            assertNotNull(javadoc.getEntry("org.chancepack.special/org/chancepack/special/Normal.html"));
        }
    }

    private void compile(String... arguments) {
        List<String> all = new ArrayList<>(List.of("-Xlint:all", "-Werror", "-d", classes.toString()));
        all.addAll(List.of(arguments));
        assertEquals(
                0,
                ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, all.toArray(String[]::new)));
    }

    private static void assertRuns(String module, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        List<String> lines = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
        assertEquals(0, process.waitFor());
        assertEquals(module, lines.get(0));
        Stated.GAMMA.assertAgree("logQ", -2.5, Double.parseDouble(lines.get(1)));
        Stated.BETA.assertAgree("I", 11.0 / 16, Double.parseDouble(lines.get(2)));
        assertEquals("0.5", lines.get(3));
    }
}
