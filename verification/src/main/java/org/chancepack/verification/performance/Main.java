package org.chancepack.verification.performance;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.verification.bench.Markdown;
import org.chancepack.verification.bench.Timing;
import org.chancepack.verification.bench.Tool;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs benchmarks, each of which rewrites its own section of the document. Exits with 1 if one sees a wrong answer. */
@Command(name = "verification/run performance", showDefaultValues = true, sortOptions = false)
public final class Main implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "SHARED_DIR", description = "Holds problems/, benchmarks/ and orlib/.")
    Path shared = Path.of("");

    @Parameters(index = "1..*", paramLabel = "SECTION", description = "Of ${COMPLETION-CANDIDATES}; all if none.")
    List<Section> sections = new ArrayList<>();

    @Option(names = "--output", description = "The document to update.")
    Path output = Path.of("docs/performance.md");

    @Mixin
    Limits limits = new Limits();

    /** Runs the tool. */
    public static void main(String[] arguments) {
        System.exit(Tool.run(new Main(), arguments));
    }

    @Override
    public Integer call() throws IOException, BadInputException, InterruptedException {
        int status = 0;
        try (Bench bench = new Bench(shared, limits)) {
            for (Section section : sections.isEmpty() ? List.of(Section.values()) : sections) {
                System.out.println("== " + section.word());
                long start = System.nanoTime();
                try {
                    Markdown text = section.measure(bench);
                    text.paragraph("Measured by `verification/run performance SHARED_DIR " + section.word() + "` on "
                            + Markdown.machine() + ".");
                    Document.update(output, section, text.toString());
                    System.out.println(text);
                } catch (FailedRunException e) {
                    System.out.println("FAILED, so the section was not written: " + e.getMessage());
                    status = 1;
                }
                System.out.println(section.word() + " took " + Markdown.measured(Timing.secondsSince(start)) + " s");
            }
        }
        return status;
    }
}
