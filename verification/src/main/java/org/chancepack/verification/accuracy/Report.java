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

/** Puts the same points to core-special and its peers, and fills the page {@code accuracy.md} with the outcome. */
final class Report {
    private final List<Scorecard> scorecards;
    private final List<ErrorMap> maps =
            Stream.of(Family.values()).map(ErrorMap::new).toList();
    private final List<Region> regions = new ArrayList<>();
    private final long seed;
    private final int points;

    Report(Scorecard product, long seed, int points) {
        scorecards = List.of(product, new Scorecard(new Hipparchus()), new Scorecard(new CommonsNumbers()));
        this.seed = seed;
        this.points = points;
    }

    void add(Region region, List<Sample> samples) {
        regions.add(region);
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

    void write(Path docs) throws IOException {
        Tables tables = new Tables(scorecards.get(0), scorecards.subList(1, scorecards.size()));
        String page = template()
                .replace("{seed}", Long.toString(seed))
                .replace("{points}", Tables.count(points))
                .replace("{regions}", Integer.toString(regions.size()))
                .replace("{total}", Tables.count((long) points * regions.size()))
                .replace("{iterations}", Tables.count(Peer.ITERATIONS))
                .replace("{derivative iterations}", Tables.count(Hipparchus.DERIVATIVE_ITERATIONS))
                .replace("{platform}", "Java " + Runtime.version().feature() + " on " + System.getProperty("os.arch"))
                .replace("{targets}", tables.targets());
        Path pictures = Files.createDirectories(docs.resolve("accuracy"));
        for (ErrorMap map : maps) {
            Family family = map.family();
            Files.writeString(pictures.resolve(family + ".svg"), MapPicture.of(map));
            page = page.replace("{" + family + " functions}", tables.functions(family))
                    .replace("{" + family + " regions}", Tables.regions(family, regions))
                    .replace("{" + family + " details}", tables.details(family));
        }
        Files.writeString(docs.resolve("accuracy.md"), page);
    }

    private static String template() throws IOException {
        try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream("accuracy.md"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
