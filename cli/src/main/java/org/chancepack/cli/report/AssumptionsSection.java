package org.chancepack.cli.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chancepack.cli.solving.Background;
import org.chancepack.cli.text.Asked;
import org.chancepack.cli.text.PlainStyle;
import org.chancepack.cli.text.Wording;
import org.chancepack.formats.internal.input.Input;
import org.chancepack.formats.internal.input.SourceTable;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Resource;

/** What must be true for the page to be right, in plain words. */
final class AssumptionsSection {
    private static final int MOST_RULES = 60;
    private static final int MOST_NOTES = 30;
    private static final int MOST_NAMES = 100;

    private AssumptionsSection() {}

    static Html of(Input input) {
        Problem problem = input.problem();
        Html html = new Html();
        if (Background.isUncertain(problem)) {
            html.add(Dependence.assumption(problem));
            html.add(required(input));
        } else {
            html.say(
                    problem.resources().isEmpty()
                            ? "<strong>There are no resources</strong>, so only the values and the rules decide."
                            : "<strong>Every size is taken as known exactly</strong>, so a plan either fits or does not, and the"
                                    + " required chance plays no part. If a size can run over, this page does not show that risk.");
        }
        html.say("<strong>The estimates are taken as given.</strong> Values are fixed and simply add up, capacities are"
                + " firm, and an item is chosen whole or not at all. A proof holds for these figures, and is no better than"
                + " they are.");
        if (!problem.knapsacks().isEmpty()) {
            html.say(
                    "<strong>Each item goes into one place</strong>, settled in advance. Spare room in one place does not"
                            + " make up for an overflow in another.");
        }
        if (!problem.resources().isEmpty()) {
            html.add("<h3>How the sizes vary</h3>\n").add(sizes(problem));
        }
        if (!problem.rules().isEmpty()) {
            List<String> rules = problem.rules().stream().map(Wording::rule).toList();
            html.add("<h3>The rules</h3>\n").add(Html.bullets(rules, MOST_RULES));
        }
        SourceTable table = input.table();
        if (table != null || !input.ignoredColumns().isEmpty() || !input.notes().isEmpty()) {
            html.add("<h3>How the file was read</h3>\n");
        }
        if (table != null) html.say("{}", Html.sentence(table.reading()));
        if (!input.ignoredColumns().isEmpty()) {
            html.say("Ignored columns, which play no part: {}.", Html.names(input.ignoredColumns(), MOST_NAMES));
        }
        return input.notes().isEmpty() ? html : html.add(Html.bullets(input.notes(), MOST_NOTES));
    }

    private static Html required(Input input) {
        if (!Asked.isPlain(input.problem())) {
            return new Html()
                    .say(
                            "<strong>Some capacities have a required chance of their own</strong>: {}. The chance that everything fits at once can be far lower than any of these.",
                            Html.sentence(Asked.all(input.problem(), input.probabilityAssumed())));
        }
        return new Html()
                .say(
                        "<strong>The required chance is {}.</strong> {}It is the chance that every capacity holds at once, and"
                                + " says nothing of how large an overflow would be.",
                        Figures.level(input.problem().probability()),
                        input.probabilityAssumed() ? "None was given, so this one was assumed. " : "");
    }

    private static Html sizes(Problem problem) {
        Map<String, List<String>> alike = new LinkedHashMap<>();
        for (Resource resource : problem.resources()) {
            alike.computeIfAbsent(
                            resource.distribution().family().description(new PlainStyle(Figures::set)),
                            words -> new ArrayList<>())
                    .add(resource.name());
        }
        Html list = Html.of("<ul>\n");
        alike.forEach((words, names) -> list.add("<li><b>{}</b>: {}</li>\n", Html.names(names, MOST_NAMES), words));
        return list.add("</ul>\n");
    }
}
