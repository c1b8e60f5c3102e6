package org.chancepack.cli.report;

import java.util.ArrayList;
import java.util.List;
import org.chancepack.cli.text.Caveats;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Resource;

/** What a problem assumes about overruns that go together, in plain words. */
final class Dependence {
    private static final int MOST_NAMES = 100;

    private Dependence() {}

    /** Returns whether every size is independent of every other. */
    static boolean isAbsent(Problem problem) {
        return !Caveats.hasScenarios(problem)
                && problem.resources().stream()
                        .allMatch(resource -> resource.distribution().correlation() == 0);
    }

    static Html assumption(Problem problem) {
        Html html = new Html();
        if (isAbsent(problem)) {
            return html.say(
                    "<strong>Above all, the sizes are taken to be independent.</strong> One item running over says nothing"
                            + " about the next, and running over in one resource says nothing about another. If overruns share a"
                            + " cause, such as one supplier, rising prices or hopeful estimates all round, the real chance of"
                            + " fitting can be much lower than this page says.");
        }
        List<String> sampled = new ArrayList<>();
        List<String> independent = new ArrayList<>();
        Html correlated = new Html();
        for (Resource resource : problem.resources()) {
            double correlation = resource.distribution().correlation();
            if (Caveats.hasScenarios(resource)) {
                sampled.add(resource.name());
            } else if (correlation > 0) {
                if (!correlated.isEmpty()) correlated.add(", ");
                correlated.add("{} in {}", Figures.exact(correlation), Html.name(resource.name()));
            } else if (resource.distribution().family().isRandom()) {
                independent.add(resource.name());
            }
        }
        if (!sampled.isEmpty()) {
            html.say(
                    "<strong>The scenarios of {} are taken as all that can happen</strong>, each as likely as the next."
                            + " Sizes run over together just as they do there. What they do not show, this page does not know.",
                    Html.names(sampled, MOST_NAMES));
        }
        if (!correlated.isEmpty()) {
            html.say(
                    "<strong>Overruns share a cause</strong>, with a correlation of {}. At 0 one item running over would say"
                            + " nothing about the next, and at 1 all would run over together. If the real correlation is"
                            + " higher, the chance of fitting can be much lower than this page says.",
                    correlated);
        }
        if (!independent.isEmpty()) {
            html.say(
                    "<strong>The sizes in {} are taken to be independent.</strong> One item running over there says"
                            + " nothing about the next.",
                    Html.names(independent, MOST_NAMES));
        }
        return html;
    }
}
