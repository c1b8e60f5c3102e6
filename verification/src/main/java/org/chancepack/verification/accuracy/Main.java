package org.chancepack.verification.accuracy;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code verification/run accuracy}. */
@Command(
        name = "verification/run accuracy",
        sortOptions = false,
        showDefaultValues = true,
        description = {
            "Judges core-special by the Apfloat oracle on seeded random points, searches for its worst tails with the"
                    + " quick oracle, and writes the accuracy report unless --region or --worst is given.",
            "Exit status: 0 every target met, 1 a target missed, 2 bad usage or an unusable file."
        })
public final class Main implements Callable<Integer> {
    private static final int MISSED = 1;
    private static final int UNUSABLE = 2;

    @Option(names = "--seed", paramLabel = "S", description = "Chooses the points.")
    private long seed = 1;

    @Option(names = "--points", paramLabel = "N", description = "Points in each region; fewer are the first of more.")
    private int points = 3200;

    @Option(names = "--fresh", paramLabel = "N", description = "Further points in each region, for the quick oracle.")
    private int fresh = 100_000;

    @Option(names = "--steps", paramLabel = "N", description = "Steps of the climb towards each region's worst error.")
    private int steps = 100_000;

    @Option(
            names = "--region",
            paramLabel = "REGEX",
            description = "Only the regions in whose name, such as gamma-far-tail, this is found.")
    private @Nullable Pattern filter;

    @Option(
            names = "--worst",
            paramLabel = "K",
            description = "List the K worst inputs of each function in each region, met or missed.")
    private @Nullable Integer worst;

    @Option(
            names = "--cache",
            paramLabel = "FOLDER",
            description = "Where the oracle's values are kept between runs. Empty it after changing the oracle.")
    private Path cache = Path.of("verification/target/oracle-cache");

    @Option(names = "--docs", paramLabel = "FOLDER", description = "Where accuracy.md, its pictures and its tables go.")
    private Path docs = Path.of("docs");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this text.")
    boolean help;

    private final Library library;
    private final PrintWriter out;
    private final PrintWriter err;

    private Main(Library library, PrintWriter out, PrintWriter err) {
        this.library = library;
        this.out = out;
        this.err = err;
    }

    /** Runs the command and exits with its status. */
    public static void main(String[] arguments) {
        System.exit(run(
                new CoreSpecial(),
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                arguments));
    }

    static int run(Library library, PrintWriter out, PrintWriter err, String... arguments) {
        return new CommandLine(new Main(library, out, err))
                .setOut(out)
                .setErr(err)
                .execute(arguments);
    }

    @Override
    public Integer call() {
        if (points < 1) return refuse("--points must be at least 1");
        if (fresh < 1) return refuse("--fresh must be at least 1");
        if (steps < 0) return refuse("--steps must not be negative");
        if (worst != null && (worst < 0 || worst > Tally.KEPT)) return refuse("--worst must be 0 to " + Tally.KEPT);
        List<Region> regions = Region.all().stream()
                .filter(region -> filter == null || filter.matcher(region.id()).find())
                .toList();
        if (regions.isEmpty()) {
            return refuse("--region matches none of "
                    + Region.all().stream().map(Region::id).toList());
        }
        try {
            return judge(regions);
        } catch (IOException e) {
            return refuse(e.toString());
        }
    }

    private int judge(List<Region> regions) throws IOException {
        boolean reporting = filter == null && worst == null;
        Scorecard product = new Scorecard(library);
        Report report = new Report(product, seed, points);
        List<Search> searches = new ArrayList<>();
        for (Region region : regions) {
            err.println(region.id());
            List<Sample> samples = new SampleCache(cache).samples(region, seed, points);
            if (reporting) {
                report.add(region, samples);
            } else {
                product.add(region, library.answers(samples));
            }
            searches.add(Search.of(region, seed, fresh, steps));
        }
        if (reporting) report.write(docs, searches, fresh, steps);
        print(product);
        searches.stream()
                .filter(search -> search.missesTarget() || worst != null)
                .forEach(out::println);
        return product.misses() == 0 && searches.stream().noneMatch(Search::missesTarget) ? 0 : MISSED;
    }

    private void print(Scorecard product) {
        for (Measure measure : product.measures()) {
            product.byRegion(measure).forEach((region, tally) -> {
                int listed = worst != null ? worst : (int) Math.min(1, tally.misses());
                for (Answer answer : tally.worst().stream().limit(listed).toList()) {
                    String verdict = answer.missesTarget() ? "MISS" : "ok";
                    out.printf("%-4s %s %d/%d  %s%n", verdict, region.id(), tally.misses(), tally.count(), answer);
                }
            });
        }
        for (Kind kind : Kind.values()) {
            product.total(kind)
                    .ifPresent(tally -> out.printf(
                            "%s: %d of %d over %s %s; worst %s%n",
                            kind.plural(),
                            tally.misses(),
                            tally.count(),
                            kind.format(kind.target()),
                            kind.unit(),
                            tally.worst().get(0)));
        }
    }

    private int refuse(String reason) {
        err.println(reason);
        return UNUSABLE;
    }
}
