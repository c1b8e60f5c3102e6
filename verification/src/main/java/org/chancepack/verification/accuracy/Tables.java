package org.chancepack.verification.accuracy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chancepack.verification.oracle.Family;

/** The report's tables, in Markdown. */
record Tables(Scorecard product, List<Scorecard> peers) {
    static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** A row for each of a family's regions, with what the search found there. */
    static String regions(Family family, List<Search> searches) {
        List<List<String>> rows = searches.stream()
                .filter(search -> search.region().family() == family)
                .map(search -> List.of(
                        search.region().name(),
                        search.region().description(),
                        error(search.worstFresh()),
                        error(search.worstClimbed()),
                        call(search.worstClimbed())))
                .toList();
        return table(List.of("Region", "Arguments", "Worst fresh", "After the climb", "Reached at"), rows);
    }

    /** A row for each family, with what the searches found in all its regions. */
    static String searches(List<Search> searches) {
        List<List<String>> rows = new ArrayList<>();
        for (Family family : Family.values()) {
            List<Search> own = searches.stream()
                    .filter(search -> search.region().family() == family)
                    .toList();
            long values = own.stream().mapToLong(Search::values).sum();
            long misrounded = own.stream().mapToLong(Search::misrounded).sum();
            rows.add(List.of(
                    "[" + family + "](accuracy/" + family + ".md)",
                    count(values),
                    String.format(Locale.ROOT, "%.1f %%", 100.0 * (values - misrounded) / values),
                    count(own.stream().mapToLong(Search::misses).sum()),
                    worst(own.stream().map(Search::worstFresh)),
                    worst(own.stream().map(Search::worstClimbed))));
        }
        return table(
                List.of("Family", "Fresh results", "Correctly rounded", "1 ulp or more", "Worst", "After the climb"),
                rows);
    }

    /** A row for each function of which every peer has a counterpart. */
    String comparison() {
        List<List<String>> rows = new ArrayList<>();
        for (Measure measure : product.measures()) {
            if (peers.stream().anyMatch(peer -> peer.total(measure).isEmpty())) continue;
            List<String> row = new ArrayList<>(List.of(
                    measure.family() + " `" + measure.label() + "`",
                    measure.kind().unit()));
            cards().forEach(card ->
                    row.add(brief(measure.kind(), card.total(measure).orElseThrow())));
            rows.add(row);
        }
        List<String> header = new ArrayList<>(List.of("Function", "Error"));
        cards().forEach(card -> header.add(card.library().name()));
        return table(header, rows);
    }

    /** A row for each kind of result. */
    String targets() {
        List<List<String>> rows = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            product.total(kind)
                    .ifPresent(tally -> rows.add(List.of(
                            kind.plural(),
                            count(tally.count()),
                            kind.format(kind.target()).replaceFirst("\\.0+", "") + " " + kind.unit(),
                            worst(tally),
                            count(tally.misses()),
                            count(tally.failures()))));
        }
        return table(List.of("Results", "Judged", "Target", "Worst", "Over the target", "Failures"), rows);
    }

    /** A row for each of a family's functions, over all regions. */
    String functions(Family family) {
        List<List<String>> rows = new ArrayList<>();
        for (Measure measure : measures(family)) {
            rows.add(row(List.of(measure.label(), measure.kind().unit()), measure, card -> card.total(measure)));
        }
        return table(header("Function", "Error"), rows);
    }

    /** For each of a family's functions, a folded table with a row for each region. */
    String details(Family family) {
        List<String> blocks = new ArrayList<>();
        for (Measure measure : measures(family)) {
            List<List<String>> rows = new ArrayList<>();
            product.byRegion(measure).forEach((region, tally) -> {
                List<String> row = row(
                        List.of(region.name(), count(tally.count())),
                        measure,
                        card -> Optional.ofNullable(card.byRegion(measure).get(region)));
                row.add("`" + tally.worst().get(0).input() + "`");
                rows.add(row);
            });
            List<String> header = header("Region", "Judged");
            header.add("Our worst input");
            blocks.add("<details><summary>" + measure.label() + " ("
                    + measure.kind().unit() + ")</summary>\n\n" + table(header, rows) + "\n\n</details>");
        }
        return String.join("\n", blocks);
    }

    private List<Measure> measures(Family family) {
        return product.measures().stream()
                .filter(measure -> measure.family() == family)
                .toList();
    }

    private List<String> header(String first, String second) {
        List<String> header = new ArrayList<>(List.of(first, second, "Median", "99%", "Worst"));
        for (Scorecard peer : peers) header.add(peer.library().name());
        return header;
    }

    private List<String> row(List<String> start, Measure measure, Function<Scorecard, Optional<Tally>> tallyOf) {
        Kind kind = measure.kind();
        Tally own = tallyOf.apply(product).orElseThrow();
        List<String> row = new ArrayList<>(start);
        row.addAll(List.of(kind.format(own.percentile(50)), kind.format(own.percentile(99)), worst(own)));
        for (Scorecard peer : peers) {
            row.add(tallyOf.apply(peer).map(tally -> brief(kind, tally)).orElse("–"));
        }
        return row;
    }

    private static String worst(Tally tally) {
        return error(tally.worst().get(0));
    }

    private static String worst(Stream<Answer> answers) {
        return error(answers.max(Comparator.comparingDouble(Answer::error)).orElseThrow());
    }

    private static String error(Answer answer) {
        String error = answer.measure().kind().format(answer.error());
        return answer.missesTarget() ? "**" + error + "**" : error;
    }

    private static String call(Answer answer) {
        return "`" + answer.measure().method() + answer.input() + "`";
    }

    private Stream<Scorecard> cards() {
        return Stream.concat(Stream.of(product), peers.stream());
    }

    private static String brief(Kind kind, Tally tally) {
        if (tally.failures() == tally.count()) return "all fail";
        String ending = tally.failures() > 0
                ? " (" + count(tally.failures()) + ")"
                : " / " + kind.format(tally.worst().get(0).error());
        return kind.format(tally.percentile(50)) + " / " + kind.format(tally.percentile(99)) + ending;
    }

    private static String table(List<String> header, List<List<String>> rows) {
        List<List<String>> lines = new ArrayList<>(List.of(header, Collections.nCopies(header.size(), "---")));
        lines.addAll(rows);
        return String.join(
                "\n",
                lines.stream()
                        .map(cells -> "| " + String.join(" | ", cells) + " |")
                        .toList());
    }
}
