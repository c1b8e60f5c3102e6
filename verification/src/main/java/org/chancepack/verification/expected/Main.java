package org.chancepack.verification.expected;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.chancepack.formats.ProblemFiles;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.FamilySyntax;
import org.chancepack.formats.internal.orlibrary.OrLibraryFile;
import org.chancepack.formats.internal.orlibrary.OrLibraryInstance;
import org.chancepack.formats.internal.orlibrary.Recipe;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Result;
import org.chancepack.solver.Solver;
import org.chancepack.solver.Status;
import org.chancepack.verification.bench.Markdown;
import org.chancepack.verification.bench.Timing;
import org.chancepack.verification.bench.Tool;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Solves problems whose answers are known. Exits with 1 if any is wrong or is not proved in time where it must be. */
@Command(name = "verification/run expected", showDefaultValues = true)
public final class Main implements Callable<Integer> {
    private static final List<String> OR_LIBRARY_SETS = List.of("mknap1", "mknap2");

    /** The sets of benchmarks/ that can be read and proved. */
    private static final List<String> BENCHMARK_SETS =
            List.of("faults", "shapes", "one-budget", "cutting", "fewest-knapsacks");

    /** The sets of benchmarks/ whose answers, bounds and chances must be true, whether or not a brief solve ends. */
    private static final List<String> BRIEF_SETS = List.of("estimates", "scenarios", "many-knapsacks");

    private static final String SHEETS = "sheets";

    @Parameters(
            index = "0",
            paramLabel = "SHARED_DIR",
            description = "Holds problems/, benchmarks/, sheets/ and orlib/.")
    Path shared = Path.of("");

    @Parameters(
            index = "1..*",
            paramLabel = "SET",
            description = "Sets of problems/ or benchmarks/, sheets, mknap1 or mknap2; all if none.")
    List<String> sets = new ArrayList<>();

    @Option(names = "--time-limit", paramLabel = "SECONDS", defaultValue = "60", description = "For each problem.")
    Duration timeLimit = Duration.ZERO;

    @Option(
            names = "--brief-limit",
            paramLabel = "SECONDS",
            defaultValue = "0.5",
            description = "For each problem of a set that need not be proved.")
    Duration briefLimit = Duration.ZERO;

    @Option(names = "--threads")
    int threads = 1;

    @Option(names = "--verbose", description = "Print every problem, not only those that differ.")
    boolean verbose;

    /** Runs the tool. */
    public static void main(String[] arguments) {
        System.exit(Tool.run(new Main(), arguments));
    }

    @Override
    public Integer call() throws IOException, BadInputException, InterruptedException {
        List<Expectation> rows = Expectation.read(shared.resolve("problems"));
        List<String> known =
                new ArrayList<>(rows.stream().map(Expectation::set).distinct().toList());
        known.addAll(BENCHMARK_SETS);
        known.addAll(BRIEF_SETS);
        known.add(SHEETS);
        known.addAll(OR_LIBRARY_SETS);
        if (!known.containsAll(sets)) {
            System.err.println("the sets are " + String.join(", ", known));
            return 2;
        }
        int differences = 0;
        for (String set : sets.isEmpty() ? known : sets) differences += differencesIn(set);
        return differences == 0 ? 0 : 1;
    }

    private int differencesIn(String set) throws IOException, BadInputException, InterruptedException {
        if (set.equals(SHEETS)) return compareSheets();
        return BRIEF_SETS.contains(set) ? checkTruth(set, load(set)) : compare(set, load(set));
    }

    private Map<Expectation, Problem> load(String set) throws IOException, BadInputException {
        Map<Expectation, Problem> cases = new LinkedHashMap<>();
        Path folder =
                shared.resolve(BENCHMARK_SETS.contains(set) || BRIEF_SETS.contains(set) ? "benchmarks" : "problems");
        for (Expectation row : Expectation.read(folder)) {
            if (row.set().equals(set)) cases.put(row, ProblemFiles.read(row.file(folder)));
        }
        if (OR_LIBRARY_SETS.contains(set)) {
            Recipe fixed = new Recipe(FamilySyntax.FIXED, 0, Recipe.PAPER_PROBABILITY);
            for (OrLibraryInstance instance : OrLibraryFile.read(shared.resolve("orlib/" + set + ".txt"))) {
                cases.put(
                        new Expectation(set, instance.name(), "optimal", instance.optimum()), fixed.problem(instance));
            }
        }
        return cases;
    }

    /** Returns the number of differences. */
    private int compare(String set, Map<Expectation, Problem> cases) {
        Solver solver = Solver.standard().withTimeLimit(timeLimit).withThreads(threads);
        int met = 0;
        double seconds = 0;
        double slowest = 0;
        for (Map.Entry<Expectation, Problem> entry : cases.entrySet()) {
            Expectation expected = entry.getKey();
            Timing run = Timing.of(solver, entry.getValue());
            boolean agrees = expected.isMetBy(run.status(), run.value());
            if (agrees) met++;
            if (!agrees || verbose) System.out.println(describe(expected, run, agrees));
            seconds += run.seconds();
            slowest = Math.max(slowest, run.seconds());
        }
        System.out.println(set + ": " + met + " of " + cases.size() + " as expected in " + Markdown.measured(seconds)
                + " s; the slowest took " + Markdown.measured(slowest) + " s");
        return cases.size() - met;
    }

    /** Returns the number of problems with a fault. */
    private int checkTruth(String set, Map<Expectation, Problem> cases) {
        Solver solver = Solver.standard().withTimeLimit(briefLimit).withThreads(threads);
        int wrong = 0;
        int proved = 0;
        for (Map.Entry<Expectation, Problem> entry : cases.entrySet()) {
            Result result = solver.solve(entry.getValue());
            List<String> faults = TruthCheck.faults(entry.getKey(), entry.getValue(), result);
            String name = set + "/" + entry.getKey().name() + ": ";
            for (String fault : faults) System.out.println("  WRONG " + name + fault);
            if (!faults.isEmpty()) wrong++;
            if (faults.isEmpty() && verbose) System.out.println("  ok " + name + result);
            if (result.status() == Status.OPTIMAL) proved++;
        }
        System.out.println(set + ": " + (cases.size() - wrong) + " of " + cases.size() + " true, and " + proved
                + " proved in " + Markdown.limit(briefLimit) + " each");
        return wrong;
    }

    /** Returns the number of differences. */
    private int compareSheets() throws IOException, InterruptedException {
        Path folder = shared.resolve(SHEETS);
        List<SheetCase> cases = SheetCase.read(folder);
        int met = 0;
        for (SheetCase row : cases) {
            SheetCase.Outcome outcome = row.run(folder, Timing.seconds(timeLimit));
            boolean agrees = row.isMetBy(outcome);
            if (agrees) met++;
            if (agrees && !verbose) continue;
            System.out.println("  " + (agrees ? "ok " : "WRONG ") + row.file() + " " + row.options() + ": expected "
                    + row.right() + "; exit " + outcome.status() + ", " + outcome.output());
        }
        System.out.println(SHEETS + ": " + met + " of " + cases.size() + " as expected");
        return cases.size() - met;
    }

    private static String describe(Expectation expected, Timing run, boolean agrees) {
        boolean wrong = run.proved() || expected.contradicts(run.value(), run.bound());
        return "  " + (agrees ? "ok" : wrong ? "WRONG" : "UNPROVED") + " " + expected.set() + "/" + expected.name()
                + ": "
                + run.status() + " " + Markdown.value(run.value()) + ", bound " + Markdown.value(run.bound()) + ", "
                + run.nodes() + " nodes, " + Markdown.measured(run.seconds()) + " s; expected " + expected.kind() + " "
                + Markdown.value(expected.value());
    }
}
