package org.chancepack.verification.microbench;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The page docs/special-speed.md. */
final class SpeedReport {
    private static final List<String> FAMILIES = List.of("Gamma", "Beta", "Normal");
    private static final Map<String, String> SYMBOLS = Map.of("Gamma", "P", "Beta", "I", "Normal", "Φ");

    private SpeedReport() {}

    /** The page, given a sentence or two on how and where the timings were taken. */
    static String page(List<Timing> timings, String method) {
        return String.format(
                Locale.ROOT,
                """
            # Speed of the special functions

            `verification/run microbench` writes this page. A ratio is the peer's time over ours in the same run, so
            above 1 we are the faster. The rows in bold stand for ordinary arguments; the others show where the time goes.

            ## Values, beside Commons Numbers

            | Function | Shapes | Ours, ns | Commons Numbers, ns | Ratio | Our bytes a call |
            |---|---|--:|--:|--:|--:|
            %s
            Small whole shapes are the best case for Commons Numbers. Both add up Poisson or binomial terms
            there; we also carry the powers and the factorials in extended precision, and pay for it.

            ## Quantiles, beside Commons Statistics

            | Distribution | Ours, ns | Commons Statistics, ns | Ratio | Our bytes a call |
            |---|--:|--:|--:|--:|
            %s
            The shapes u and v are from 0.1 to 1,000, and p is drawn as the probability is. The distributions are made
            beforehand. For the first three, both libraries evaluate a formula, which leaves little to gain. For the rest,
            both search.

            ## Logarithms with all first and second derivatives, beside Hipparchus

            | Function | Shapes | Ours, ns | `DerivativeStructure`, ns | Ratio | Our bytes a call |
            |---|---|--:|--:|--:|--:|
            %s
            The bytes are the returned record. Hipparchus has P and erfc for `DerivativeStructure`, but no beta function.
            For I the benchmark runs the textbook continued fraction on `DerivativeStructure`, with Hipparchus's log Γ
            and its tolerance.

            ## Method

            %s

            Each call takes the next of %,d seeded points, the same for both libraries. Shapes are spread evenly in the
            logarithm over the range shown. The point is the quantile of a probability spread evenly from %s to %s.
            The peer of Φ is `0.5 * Erfc.value(-z / √2)`. [accuracy.md](accuracy.md) compares the errors.
            """,
                rows(timings, "value", "peerValue", ""),
                quantileRows(timings),
                rows(timings, "derivatives", "peerDerivatives", "log "),
                method,
                Points.COUNT,
                Points.MARGIN,
                1 - Points.MARGIN);
    }

    private static String rows(List<Timing> timings, String ourMethod, String peerMethod, String prefix) {
        StringBuilder rows = new StringBuilder();
        for (String family : FAMILIES) {
            boolean shaped = !family.equals("Normal");
            for (Shapes shapes : shaped ? List.of(Shapes.values()) : List.of(Shapes.ORDINARY)) {
                Timing ours = fastest(timings, family, ourMethod, shapes);
                Timing peer = fastest(timings, family, peerMethod, shapes);
                String bold = shapes == Shapes.ORDINARY ? "**" : "";
                String function = bold + prefix + SYMBOLS.get(family) + bold;
                rows.append(row(function + " | " + (shaped ? shapes.label() : "none"), ours, peer, bold));
            }
        }
        return rows.toString();
    }

    private static String quantileRows(List<Timing> timings) {
        StringBuilder rows = new StringBuilder();
        for (Named named : Named.values()) {
            Timing ours = fastest(timings, named.name(), "value", Shapes.ORDINARY);
            Timing peer = fastest(timings, named.name(), "peerValue", Shapes.ORDINARY);
            rows.append(row(named.label(), ours, peer, ""));
        }
        return rows.toString();
    }

    private static String row(String start, Timing ours, Timing peer, String bold) {
        return String.format(
                Locale.ROOT,
                "| %s | %,.1f | %,.1f | %s%.2f%s | %.0f |\n",
                start,
                ours.nanoseconds(),
                peer.nanoseconds(),
                bold,
                peer.nanoseconds() / ours.nanoseconds(),
                bold,
                ours.bytes());
    }

    private static Timing fastest(List<Timing> timings, String family, String method, Shapes shapes) {
        return timings.stream()
                .filter(t -> t.family().equals(family) && t.method().equals(method) && t.shapes() == shapes)
                .min(Comparator.comparingDouble(Timing::nanoseconds))
                .orElseThrow(
                        () -> new IllegalArgumentException("no timing of " + family + " " + method + " " + shapes));
    }
}
