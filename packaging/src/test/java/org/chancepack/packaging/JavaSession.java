package org.chancepack.packaging;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import jdk.jshell.EvalException;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis.Completeness;
import jdk.jshell.SourceCodeAnalysis.CompletionInfo;
import jdk.jshell.TypeDeclSnippet;

/** Compiles and runs a page's Java blocks one after another, so that each may use what the earlier ones declared. */
final class JavaSession implements AutoCloseable {
    private static final String IMPLIED = """
            import static org.chancepack.solver.Size.*;
            import java.nio.file.*;
            import java.time.*;
            import java.util.*;
            import org.chancepack.formats.*;
            import org.chancepack.logconcave.*;
            import org.chancepack.logconcave.hipparchus.*;
            import org.chancepack.solver.*;
            import org.chancepack.special.*;
            import org.hipparchus.analysis.differentiation.*;
            """;

    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private final JShell shell;

    /** Starts a JVM of its own, in which a relative path is one within the folder. */
    JavaSession(Path folder) {
        shell = JShell.builder()
                .out(new PrintStream(printed, true, StandardCharsets.UTF_8))
                .executionEngine("jdi:hostname(127.0.0.1),timeout(60000)")
                .remoteVMOptions(
                        "-Duser.dir=" + folder, "-Dfile.encoding=UTF-8", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1")
                .build();
        shell.addToClasspath(System.getProperty("java.class.path"));
        run(IMPLIED);
    }

    /**
     * Returns what the source prints. A class with a main method is run.
     *
     * @throws IllegalArgumentException if the source does not compile, or throws
     */
    List<String> run(String source) {
        printed.reset();
        CompletionInfo next = shell.sourceCodeAnalysis().analyzeCompletion(source);
        while (next.completeness() != Completeness.EMPTY) {
            if (next.completeness() != Completeness.COMPLETE) {
                throw new IllegalArgumentException(
                        "not a whole statement: " + (next.source() == null ? next.remaining() : next.source()));
            }
            evaluate(next.source());
            next = shell.sourceCodeAnalysis().analyzeCompletion(next.remaining());
        }
        return printed.toString(StandardCharsets.UTF_8).lines().toList();
    }

    private void evaluate(String statement) {
        SnippetEvent event = shell.eval(statement).get(0);
        if (event.status() != Snippet.Status.VALID) {
            List<String> errors = shell.diagnostics(event.snippet())
                    .map(error -> error.getMessage(Locale.ROOT))
                    .toList();
            throw new IllegalArgumentException(statement.strip() + "\ndoes not compile: " + errors);
        }
        if (event.exception() != null) {
            String kind = event.exception() instanceof EvalException thrown ? thrown.getExceptionClassName() : "";
            throw new IllegalArgumentException(statement.strip() + "\nthrows " + kind + ": "
                    + event.exception().getMessage());
        }
        if (event.snippet() instanceof TypeDeclSnippet type && statement.contains("static void main(")) {
            evaluate(type.name() + ".main(new String[0]);");
        }
    }

    @Override
    public void close() {
        shell.close();
    }
}
