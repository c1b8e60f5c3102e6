package org.chancepack.verification.distributions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chancepack.verification.oracle.Fact;

/** core-special's errors on some facts. */
final class Scores {
    private final List<Score> scores = new ArrayList<>();

    private record Score(Fact fact, Kind kind, double result, double error) {
        boolean misses() {
            return !(error <= kind.limit);
        }

        @Override
        public String toString() {
            return kind.format(error) + " at " + fact.call() + " = " + result + ", true "
                    + fact.truth().nearest();
        }
    }

    Scores(List<Fact> facts) {
        for (Fact fact : facts) {
            Kind kind = Kind.of(fact);
            double result = Calls.result(fact);
            scores.add(new Score(fact, kind, result, kind.error(fact, result)));
        }
    }

    /** A line for each result that is over its limit. */
    List<String> misses() {
        return scores.stream()
                .filter(Score::misses)
                .map(score -> "MISS " + score)
                .toList();
    }

    /** A line for each kind, with its worst result. */
    List<String> summary() {
        List<String> lines = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            List<Score> own =
                    scores.stream().filter(score -> score.kind() == kind).toList();
            long misses = own.stream().filter(Score::misses).count();
            worst(own.stream())
                    .ifPresent(worst -> lines.add(
                            kind.title + ": " + misses + " of " + own.size() + " over the limit; worst " + worst));
        }
        return lines;
    }

    /** The worst error of each family and kind, in Markdown. */
    String table() {
        List<Kind> kinds = List.of(Kind.values());
        List<String> rows = new ArrayList<>();
        rows.add(row("Family", "Results", kinds.stream().map(kind -> kind.title)));
        rows.add(row("---", "--:", kinds.stream().map(kind -> "--:")));
        for (String family :
                scores.stream().map(score -> score.fact().family()).distinct().toList()) {
            List<Score> own = scores.stream()
                    .filter(score -> score.fact().family().equals(family))
                    .toList();
            rows.add(row(
                    family.equals(Fact.FUNCTION) ? "" : "`" + family + "`",
                    String.format(Locale.ROOT, "%,d", own.size()),
                    kinds.stream()
                            .map(kind -> worst(own.stream().filter(score -> score.kind() == kind))
                                    .map(score -> kind.format(score.error()))
                                    .orElse(""))));
        }
        return String.join("\n", rows);
    }

    private static Optional<Score> worst(Stream<Score> scores) {
        return scores.max(Comparator.comparingDouble(Score::error));
    }

    private static String row(String first, String second, Stream<String> rest) {
        return Stream.concat(Stream.of(first, second), rest).collect(Collectors.joining(" | ", "| ", " |"));
    }
}
