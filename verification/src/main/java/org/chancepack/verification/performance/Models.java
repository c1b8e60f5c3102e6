package org.chancepack.verification.performance;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.FamilySyntax;
import org.chancepack.verification.bench.Markdown;
import org.chancepack.verification.bench.Timing;
import org.chancepack.verification.expected.Expectation;

/** Our slowest time in each of the sets that no peer is raced on. */
final class Models {
    private record Model(String set, String description) {}

    private static final List<Model> MODELS = List.of(
            new Model("spreads", "normal sizes with any variances"),
            new Model("single", "the same in one resource, up to 5,000 items"),
            new Model("rules", "side rules and negative values"),
            new Model("edges", "the edges of the model"));

    /** The optima of the first instances of two of Chu and Beasley's files. */
    private static final List<Expectation> FIXED = List.of(
            new Expectation("mknapcb2", "first instance, 5 × 250, fixed sizes", "optimal", 59312),
            new Expectation("mknapcb3", "first instance, 5 × 500, fixed sizes", "optimal", 120148));

    private Models() {}

    static Markdown measure(Bench bench) throws IOException, BadInputException, InterruptedException {
        Markdown text = new Markdown().table(List.of("Set", "Proved", "Slowest problem", "Its value", "Its time, s"));
        for (Model model : MODELS) {
            text.row(row(model.set(), model.description(), bench.ours(bench.set(model.set()), Bench.USUAL_HEAP)));
        }
        for (Expectation known : FIXED) {
            Path file = bench.convert(known.set(), 1, FamilySyntax.FIXED);
            List<Timing> runs = bench.ours(List.of(file), Bench.USUAL_HEAP, 1, bench.limits.ours);
            Bench.requireConsistent(known, runs.get(0));
            text.row(row(known.set(), known.name(), runs));
        }
        return text.paragraph("Our JVM has `" + Bench.USUAL_HEAP
                + "`. The limit is "
                + Markdown.limit(bench.limits.ours) + ". Every answer is checked against the known one.");
    }

    private static List<String> row(String set, String description, List<Timing> runs) {
        Timing slowest =
                runs.stream().max(Comparator.comparingDouble(Timing::seconds)).orElseThrow();
        return List.of(
                "`" + set + "`: " + description,
                runs.stream().filter(Timing::proved).count() + " of " + runs.size(),
                slowest.name(),
                Markdown.value(slowest.value()),
                (slowest.proved() ? "" : "> ") + Markdown.measured(slowest.seconds()));
    }
}
