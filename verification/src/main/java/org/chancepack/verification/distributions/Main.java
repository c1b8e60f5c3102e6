package org.chancepack.verification.distributions;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.chancepack.verification.oracle.Fact;
import org.chancepack.verification.oracle.Truth;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code verification/run distributions}. */
@Command(
        name = "verification/run distributions",
        sortOptions = false,
        showDefaultValues = true,
        description = {
            "Judges the named distributions and GammaFunctions by the Apfloat oracle on seeded random points, or by a table.",
            "Exit status: 0 every limit met, 1 a limit missed, 2 bad usage or an unusable file."
        })
public final class Main implements Callable<Integer> {
    private static final int MISSED = 1;
    private static final int UNUSABLE = 2;
    private static final String HEADER = "family,first,second,method,x,y,expected";

    private static final String PAGE = """
            # Accuracy of the named distributions

            The worst errors at %d random points of each family, counted from the caller's own arguments.
            `verification/run distributions --seed %d --points %d --page docs/accuracy/distributions.md` writes this page, and
            [accuracy.md](../accuracy.md#distributions) gives the method.

            %s
            """;

    @Option(
            names = "--table",
            paramLabel = "CSV",
            description = "Judge by this file, whose columns are " + HEADER + ".")
    private @Nullable Path table;

    @Option(names = "--seed", paramLabel = "S", description = "Chooses the points.")
    private long seed = 1;

    @Option(names = "--points", paramLabel = "N", description = "Points for each family.")
    private int points = 200;

    @Option(
            names = "--family",
            paramLabel = "NAME",
            split = ",",
            description = "The factories; function is GammaFunctions.")
    private List<String> families = FreshFacts.FAMILIES;

    @Option(names = "--page", paramLabel = "FILE", description = "Write the worst errors of each family there.")
    private @Nullable Path page;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this text.")
    boolean help;

    private final PrintWriter out;

    private Main(PrintWriter out) {
        this.out = out;
    }

    /** Runs the command and exits with its status. */
    public static void main(String[] arguments) {
        System.exit(run(new PrintWriter(System.out, true, StandardCharsets.UTF_8), arguments));
    }

    static int run(PrintWriter out, String... arguments) {
        return new CommandLine(new Main(out)).setOut(out).setErr(out).execute(arguments);
    }

    @Override
    public Integer call() {
        try {
            if (points < 1) throw new IllegalArgumentException("--points must be at least 1");
            if (table != null && page != null) {
                throw new IllegalArgumentException("--page is for fresh points, not for --table");
            }
            Scores scores = new Scores(
                    table != null
                            ? read(table)
                            : families.stream()
                                    .flatMap(family -> FreshFacts.of(family, seed, points).stream())
                                    .toList());
            scores.misses().forEach(out::println);
            scores.summary().forEach(out::println);
            if (page != null) Files.writeString(page, PAGE.formatted(points, seed, points, scores.table()));
            return scores.misses().isEmpty() ? 0 : MISSED;
        } catch (IOException | IllegalArgumentException e) {
            out.println(e);
            return UNUSABLE;
        }
    }

    private static List<Fact> read(Path table) throws IOException {
        List<String> lines = Files.readAllLines(table);
        if (lines.size() < 2 || !lines.get(0).equals(HEADER)) {
            throw new IOException(table + " needs rows under the header " + HEADER);
        }
        return lines.stream().skip(1).map(Main::fact).toList();
    }

    private static Fact fact(String line) {
        String[] cells = line.split(",", -1);
        if (cells.length != 7) throw new IllegalArgumentException("not a row of seven cells: " + line);
        return new Fact(
                cells[0],
                number(cells[1]),
                number(cells[2]),
                cells[3],
                number(cells[4]),
                number(cells[5]),
                Truth.of(new BigDecimal(cells[6])));
    }

    private static double number(String cell) {
        return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
    }
}
