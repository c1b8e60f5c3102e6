package org.chancepack.cli.report;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.chancepack.cli.solving.Background;
import org.chancepack.cli.solving.CorrelationTrial;
import org.chancepack.cli.solving.Solution;
import org.chancepack.cli.solving.Solves;
import org.chancepack.formats.internal.input.Input;
import org.chancepack.solver.Conflict;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Ranking;
import org.chancepack.solver.Result;
import org.chancepack.solver.Rule;
import org.chancepack.solver.Size;
import org.chancepack.solver.Solver;
import org.chancepack.solver.Status;

/** Makes pages for tests, and reads them as a person would. */
final class Pages {
    /** No test comes near it. */
    static final Duration AMPLE = Duration.ofHours(1);

    private Pages() {}

    static Problem.Builder problem(double probability) {
        return Problem.builder().name("test").probability(probability);
    }

    /** Returns a problem in which about half of the items fit. */
    static Problem many(int items) {
        Random random = new Random(items);
        Problem.Builder problem = problem(0.9).resource("cost", 25 * items, Distribution.gamma(4));
        for (int i = 0; i < items; i++) {
            problem.item("item " + i, 1 + random.nextInt(999), Size.mean(1 + random.nextInt(99)));
        }
        return problem.build();
    }

    /** Returns examples/roadmap.csv as it is read. */
    static Input roadmap() {
        Problem roadmap = problem(0.9)
                .resource("cost", 2400, Distribution.normal())
                .resource("weeks", 130, Distribution.normal())
                .resource("racks", 12, Distribution.fixed())
                .item("Data platform", -120, Size.meanAndSd(310.5, 60), Size.meanAndSd(18, 4), Size.mean(3))
                .item("Fraud scoring", 940, Size.meanAndSd(420, 130), Size.meanAndSd(22, 7), Size.mean(2))
                .item("Churn model", 510, Size.meanAndSd(180.25, 45), Size.meanAndSd(12, 3.5), Size.mean(1))
                .item("Mobile app", 1250, Size.meanAndSd(760, 210), Size.meanAndSd(36, 9), Size.mean(0))
                .item("Billing rewrite", 880, Size.meanAndSd(690, 260), Size.meanAndSd(40, 14), Size.mean(2))
                .item("Billing upgrade", 520, Size.meanAndSd(240, 30), Size.meanAndSd(14, 2), Size.mean(1))
                .item("Audit fixes", 60, Size.meanAndSd(150, 15), Size.meanAndSd(8, 1), Size.mean(0))
                .item("Self-service portal", 700, Size.meanAndSd(380, 95), Size.meanAndSd(20, 5), Size.mean(1))
                .item("Second region", 640, Size.meanAndSd(540, 70), Size.meanAndSd(16, 3), Size.mean(6))
                .item("Search", 430, Size.meanAndSd(210, 80), Size.meanAndSd(15, 6), Size.mean(2))
                .item("Partner API", 590, Size.meanAndSd(330, 55), Size.meanAndSd(19, 4), Size.mean(1))
                .item("Office move", 300, Size.meanAndSd(120, 10), Size.meanAndSd(2, 0.5), Size.mean(0))
                .rule(Rule.requires("Fraud scoring", "Data platform"))
                .rule(Rule.requires("Churn model", "Data platform"))
                .rule(Rule.include("Audit fixes"))
                .rule(Rule.count(0, 1, "Billing rewrite", "Billing upgrade"))
                .build();
        return new Input(Path.of("roadmap.csv"), roadmap, true, true, List.of("notes"), List.of(), List.of(), null);
    }

    static Input input(Problem problem) {
        return new Input(Path.of("folder", "test.json"), problem, false, List.of());
    }

    static String page(Problem.Builder problem) {
        return page(input(problem.build()), 0, AMPLE);
    }

    /** Returns the page with so many of the best plans; with 0 they are not asked for. */
    static String page(Input input, int best, Duration timeLeft) {
        Solver solver = Solver.standard();
        Ranking ranking = solver.rank(input.problem(), Math.max(1, best));
        return page(input, ranking.result(), best == 0 ? null : ranking, solver, timeLeft);
    }

    /** Returns the page of a result, whose further solves are made by the given solver. */
    static String page(Input input, Result result, Ranking ranking, Solver solver, Duration timeLeft) {
        Conflict conflict = result.status() == Status.INFEASIBLE
                ? solver.conflict(input.problem()).orElseThrow()
                : null;
        Solves solves = new Solves(input, solver, timeLeft.toNanos() / 1e9);
        Background background = solves.background(result, conflict, null);
        CorrelationTrial trial = result.selection().map(solves::trial).orElse(null);
        return Report.page(
                new Solution(input, result, ranking, conflict, null, null, background, trial, 0), input.name());
    }

    static List<String> sections(String page) {
        return all(page, "<section id=\"(.*?)\"");
    }

    /** Returns the first group of every match. */
    static List<String> all(String page, String pattern) {
        return Pattern.compile(pattern, Pattern.DOTALL)
                .matcher(page)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    /** Returns the words of a section, with a bar after each cell of a table. */
    static String words(String page, String section) {
        return all(page, "<section id=\"" + section + "\">(.*?)</section>")
                .get(0)
                .replaceAll("</t[dh]>", " | ")
                .replaceAll("</?(b|bdi|strong|a|code)( [^>]*)?>", "")
                .replaceAll("<[^>]*>", " ")
                .replace("&quot;", "\"")
                .replace("&#39;", "'")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replaceAll("[\\s\u00a0]+", " ");
    }

    static void assertSays(String page, String section, String... phrases) {
        String words = words(page, section);
        for (String phrase : phrases) assertTrue(words.contains(phrase), () -> "no \"" + phrase + "\" in:" + words);
    }

    static void assertOmits(String page, String section, String phrase) {
        String words = words(page, section);
        assertFalse(words.contains(phrase), () -> "\"" + phrase + "\" in:" + words);
    }
}
