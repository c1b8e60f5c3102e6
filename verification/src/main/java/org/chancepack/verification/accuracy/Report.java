package org.chancepack.verification.accuracy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.chancepack.verification.oracle.Family;

/** Puts the same points to core-special and its peers, and fills {@code accuracy.md} and the pages beside it with the outcome. */
final class Report {
    private final List<Scorecard> scorecards;
    private final List<ErrorMap> maps =
            Stream.of(Family.values()).map(ErrorMap::new).toList();
    private final List<Region> regions = new ArrayList<>();
    private final long seed;
    private final int points;

    /** The most by which the quick oracle has differed from the oracle, in ulps. */
    private double quickGap;

    Report(Scorecard product, long seed, int points) {
        scorecards = List.of(product, new Scorecard(new Hipparchus()), new Scorecard(new CommonsNumbers()));
        this.seed = seed;
        this.points = points;
    }

    void add(Region region, List<Sample> samples) {
        regions.add(region);
        for (Sample sample : samples) quickGap = Math.max(quickGap, sample.quickGap());
        for (Scorecard scorecard : scorecards) {
            List<Answer> answers = new ArrayList<>();
            for (Sample sample : samples) {
                for (Answer answer : scorecard.library().answers(sample)) {
                    answers.add(answer);
                    for (ErrorMap map : maps) map.add(scorecard.library(), sample, answer);
                }
            }
            scorecard.add(region, answers);
        }
    }

    void write(Path docs, List<Search> searches, int fresh, int steps) throws IOException {
        Tables tables = new Tables(scorecards.get(0), scorecards.subList(1, scorecards.size()));
        String page = template("accuracy.md")
                .replace("{seed}", Long.toString(seed))
                .replace("{points}", Tables.count(points))
                .replace("{regions}", Integer.toString(regions.size()))
                .replace("{total}", Tables.count((long) points * regions.size()))
                .replace("{fresh}", Tables.count((long) fresh * regions.size()))
                .replace("{steps}", Tables.count((long) steps * regions.size()))
                .replace("{gap}", Kind.INVERSE.format(quickGap))
                .replace("{iterations}", Tables.count(Peer.ITERATIONS))
                .replace("{derivative iterations}", Tables.count(Hipparchus.DERIVATIVE_ITERATIONS))
                .replace("{platform}", "Java " + Runtime.version().feature() + " on " + System.getProperty("os.arch"))
                .replace("{targets}", tables.targets())
                .replace("{searches}", Tables.searches(searches))
                .replace("{peers}", tables.comparison());
        Path folder = Files.createDirectories(docs.resolve("accuracy"));
        for (ErrorMap map : maps) {
            Family family = map.family();
            Files.writeString(folder.resolve(family + ".svg"), MapPicture.of(map));
            Files.writeString(
                    folder.resolve(family + ".md"),
                    template("family.md")
                            .replace("{family}", family.toString())
                            .replace("{functions}", tables.functions(family))
                            .replace("{regions}", Tables.regions(family, searches))
                            .replace("{details}", tables.details(family)));
        }
        Files.writeString(docs.resolve("accuracy.md"), page);
    }

    private static String template(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
