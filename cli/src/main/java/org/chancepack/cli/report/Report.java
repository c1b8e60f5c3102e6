package org.chancepack.cli.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.chancepack.cli.input.Input;
import org.chancepack.cli.text.Odds;
import org.chancepack.solver.Conflict;
import org.chancepack.solver.Frontier;
import org.chancepack.solver.Omission;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Ranking;
import org.chancepack.solver.Result;
import org.chancepack.solver.Selection;
import org.chancepack.solver.Solver;
import org.chancepack.solver.Status;
import org.jspecify.annotations.Nullable;

/** The result of a solve as one self-contained page, written for those who must approve the plan. */
public final class Report {
    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" \
            content="default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{}: decision report</title>
            <style>
            {}</style>
            </head>
            <body>
            <header><p>Decision report</p><h1>{}</h1></header>
            <main>
            {}</main>
            <footer>Made by chancepack from {}. The chances are calculated, not simulated.</footer>
            </body>
            </html>
            """;

    private final Problem problem;
    private final Solver solver;
    private final Odds odds;
    private final Html sections = new Html();

    private Report(Problem problem, Solver solver) {
        this.problem = problem;
        this.solver = solver;
        odds = new Odds(problem, Figures::set);
    }

    /**
     * Returns the page, after the further solves that it needs.
     *
     * @param ranking the best few selections, if they were asked for
     * @param conflict why the problem is infeasible, if it is and that is known
     * @param averages the plan by averages, if that has been solved already
     * @param timeLeft what the further solves may take together; the page marks whatever they leave open
     */
    public static String page(
            Input input,
            Result result,
            @Nullable Ranking ranking,
            @Nullable Conflict conflict,
            @Nullable Result averages,
            Solver solver,
            Duration timeLeft) {
        Problem problem = input.problem();
        Report report = new Report(problem, solver);
        Selection selection = result.selection().orElse(null);
        Html appendix = new Html();
        if (selection != null) {
            Plan plan = new Plan(problem, selection, result.status() == Status.OPTIMAL, report.odds);
            report.section("decision", "The decision", DecisionSection.of(input, plan, result.bound()));
            report.defend(plan, ranking, averages, timeLeft);
            appendix = Appendix.of(plan);
        } else if (result.status() == Status.INFEASIBLE) {
            report.section("decision", "No plan is possible", NoPlanSection.infeasible(problem, conflict));
            if (conflict == null || !conflict.resources().isEmpty()) report.lowerTheBar(timeLeft);
        } else {
            report.section("decision", "No plan was found yet", NoPlanSection.stopped(result.bound()));
        }
        report.section("assumptions", "What this rests on", AssumptionsSection.of(input));
        report.section("appendix", "Appendix", appendix);
        Html file = Html.name(String.valueOf(input.file().getFileName()));
        return Html.of(PAGE, Html.shortened(input.name()), style(), Html.name(input.name()), report.sections, file)
                .toString();
    }

    /** The frontier is made last, since it takes the most solves, and so has whatever time the rest leaves. */
    private void defend(Plan plan, @Nullable Ranking ranking, @Nullable Result byAverages, Duration timeLeft) {
        boolean uncertain = isUncertain(problem);
        TimeShare time = new TimeShare(timeLeft, uncertain ? 3 : 1, System::nanoTime);
        section("resources", "Will it fit?", ResourceSection.of(plan));
        Html alternatives = ranking == null ? new Html() : AlternativesSection.of(plan, ranking);
        Html averages = uncertain ? AveragesSection.of(plan, averages(byAverages, time)) : new Html();
        Html leftOut = LeftOutSection.of(plan, omissions(plan, time));
        if (uncertain) {
            Levels levels = Levels.around(problem.probability());
            section("frontier", "What does safety cost?", FrontierSection.around(plan, levels, frontier(levels, time)));
        }
        section("averages", "Why not plan by averages?", averages);
        section("alternatives", "What else is nearly as good?", alternatives);
        section("left-out", "Why are the others left out?", leftOut);
    }

    private void lowerTheBar(Duration timeLeft) {
        if (!isUncertain(problem)) return;
        Levels levels = Levels.under(problem.probability());
        Frontier frontier = frontier(levels, new TimeShare(timeLeft, 1, System::nanoTime));
        section("frontier", "What would a lower chance allow?", FrontierSection.under(odds, levels, frontier));
    }

    private @Nullable Result averages(@Nullable Result known, TimeShare time) {
        // Its turn is taken either way, so that the time goes to the tasks that follow.
        Optional<Solver> turn = next(time);
        return known != null
                ? known
                : turn.map(timed -> timed.solveByAverages(problem)).orElse(null);
    }

    private List<Omission> omissions(Plan plan, TimeShare time) {
        List<String> items = LeftOutSection.itemsToExplain(plan);
        return next(time).map(timed -> timed.whyOut(plan.selection(), items)).orElse(List.of());
    }

    private @Nullable Frontier frontier(Levels levels, TimeShare time) {
        return next(time)
                .map(timed -> timed.frontier(problem, levels.from(), levels.to()))
                .orElse(null);
    }

    private Optional<Solver> next(TimeShare time) {
        return time.next().map(solver::withTimeLimit);
    }

    /** Returns whether any size is uncertain. If none is, there is no risk to price, and averages are the truth. */
    static boolean isUncertain(Problem problem) {
        for (int r = 0; r < problem.resources().size(); r++) {
            int resource = r;
            if (problem.items().stream().anyMatch(item -> item.variance(resource) > 0)) return true;
        }
        return false;
    }

    private void section(String id, String heading, Html content) {
        if (!content.isEmpty()) sections.add("<section id=\"{}\">\n<h2>{}</h2>\n{}</section>\n", id, heading, content);
    }

    private static Html style() {
        try (InputStream css = Objects.requireNonNull(Report.class.getResourceAsStream("report.css"))) {
            return Html.of(new String(css.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
