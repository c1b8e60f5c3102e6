package org.chancepack.verification.performance;

import java.io.IOException;
import java.util.Locale;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.verification.bench.Markdown;

/** The benchmarks, in the order of the document. */
enum Section {
    TABLE1("The paper's problems"),
    LARGE("Large problems"),
    SHAPES("Problems as planners write them"),
    BUDGET("One budget"),
    MULTIPLE("Several knapsacks"),
    PACKING("Many knapsacks, and the fewest"),
    HOSTS("Many knapsacks with random sizes"),
    MODELS("Other models"),
    ESTIMATES("Skewed sizes, correlations and scenarios"),
    SAMPLING("Skewed sizes, beside a sample of scenarios"),
    SHORTFALLS("Near the optimum without a proof"),
    UNPROVED("Where no proof comes soon"),
    THREADS("Two threads"),
    SCALE("Size, stopping and memory"),
    STARTUP("Start-up");

    private final String title;

    Section(String title) {
        this.title = title;
    }

    String heading() {
        return "## " + title + "\n";
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    Markdown measure(Bench bench) throws IOException, BadInputException, InterruptedException {
        return switch (this) {
            case TABLE1 -> new WarmAndCold(bench).measure();
            case LARGE ->
                Race.of(bench, word(), Bench.USUAL_HEAP, bench.limits.large)
                        .report(
                                "Chu and Beasley's instances with 5 or 10 resources and 100 or 250 items, by the paper's recipe.");
            case SHAPES -> OneKnapsack.shapes(bench);
            case BUDGET -> OneKnapsack.oneBudget(bench);
            case MULTIPLE ->
                Race.of(bench, word(), Bench.USUAL_HEAP, bench.limits.multiple)
                        .report("Problems with 8 to 60 items and 2 to 16 knapsacks.");
            case SHORTFALLS -> Shortfalls.measure(bench);
            case PACKING -> new Packing(bench).besidePeers();
            case HOSTS -> new Packing(bench).withRandomSizes();
            case MODELS -> Models.measure(bench);
            case ESTIMATES -> Estimates.measure(bench);
            case SAMPLING -> new Sampling(bench).measure();
            case UNPROVED -> Unproved.measure(bench);
            case THREADS -> Threads.measure(bench);
            case SCALE -> new Scale(bench).measure();
            case STARTUP -> StartUp.measure(bench);
        };
    }
}
