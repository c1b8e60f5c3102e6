package org.chancepack.cli.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.chancepack.cli.solving.Background;
import org.chancepack.cli.solving.ChanceRange;
import org.chancepack.cli.solving.Solution;
import org.chancepack.cli.text.Asked;
import org.chancepack.cli.text.Caveats;
import org.chancepack.cli.text.Odds;
import org.chancepack.cli.text.Wording;
import org.chancepack.formats.internal.input.Input;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Ranking;
import org.chancepack.solver.Result;
import org.chancepack.solver.Selection;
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
            <footer>Made by chancepack from {}. The chances are {}, not simulated.</footer>
            </body>
            </html>
            """;

    private final Html sections = new Html();

    private Report() {}

    /** Returns the page of a solution that has its background. The page marks whatever the solves have left open. */
    public static String page(Solution solution, String title) {
        Input input = solution.input();
        Problem problem = input.problem();
        Result result = solution.result();
        Background background = Objects.requireNonNull(solution.background());
        ChanceRange range = background.range();
        Levels levels = range == null ? null : new Levels(range.from(), problem.probability(), range.to());
        Odds odds = new Odds(input, Figures::set);
        Values values = Values.of(input);
        Report report = new Report();
        Selection selection = result.selection().orElse(null);
        Html appendix = new Html();
        if (selection != null) {
            Plan plan = new Plan(problem, selection, result.status() == Status.OPTIMAL, odds, values);
            Html decision = DecisionSection.of(input, plan, result, solution.trial());
            if (solution.tolerance() > 0) {
                decision.add(Html.caveat("Within a tolerance.", "{}", Wording.tolerance(solution.tolerance())));
            }
            report.section("decision", "The decision", decision);
            report.defend(plan, solution.ranking(), background, levels);
            appendix = Appendix.of(plan);
        } else if (result.status() == Status.INFEASIBLE) {
            report.section("decision", "No plan is possible", NoPlanSection.infeasible(problem, solution.conflict()));
            if (levels != null) {
                report.section(
                        "frontier",
                        "What would a lower chance allow?",
                        scope(problem).add(FrontierSection.under(odds, values, levels, background.frontier())));
            }
        } else {
            report.section("decision", "No plan was found yet", NoPlanSection.unsettled(result, values));
        }
        report.section("assumptions", "What this rests on", AssumptionsSection.of(input));
        report.section("appendix", "Appendix", appendix);
        Html file = Html.name(String.valueOf(input.file().getFileName()));
        String method = Caveats.hasScenarios(problem) ? "counted and calculated" : "calculated";
        return Html.of(PAGE, Html.shortened(title), style(), Html.name(title), report.sections, file, method)
                .toString();
    }

    /** There are no levels if the problem's probability is asked of nothing random. */
    private void defend(Plan plan, @Nullable Ranking ranking, Background background, @Nullable Levels levels) {
        section("knapsacks", "What goes where?", KnapsackSection.of(plan));
        section("resources", "Will it fit?", ResourceSection.of(plan));
        if (levels != null) {
            section(
                    "frontier",
                    "What does safety cost?",
                    scope(plan.problem()).add(FrontierSection.around(plan, levels, background.frontier())));
        }
        if (Background.isUncertain(plan.problem())) {
            section("averages", "Why not plan by averages?", AveragesSection.of(plan, background.averages()));
        }
        if (ranking != null) {
            section("alternatives", "What else is nearly as good?", AlternativesSection.of(plan, ranking));
        }
        section("left-out", "Why are the others left out?", LeftOutSection.of(plan, background.omissions()));
    }

    private static Html scope(Problem problem) {
        return Asked.isPlain(problem) ? new Html() : Html.note("{}", Html.sentence(Asked.onFrontier(problem)));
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
