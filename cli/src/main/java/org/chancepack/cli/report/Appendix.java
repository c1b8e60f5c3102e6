package org.chancepack.cli.report;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.chancepack.cli.text.Holding;
import org.chancepack.cli.text.Names;
import org.chancepack.solver.Item;

/** The names, in the file's order, of the items that are too many for the tables. */
final class Appendix {
    /** About a dozen printed sheets. */
    private static final int MOST_NAMES = 2000;

    private Appendix() {}

    static Html of(Plan plan) {
        List<String> chosen = plan.selection().items();
        List<String> others =
                Names.without(plan.problem().items().stream().map(Item::name).toList(), chosen);
        Html html = new Html();
        if (chosen.size() > ChosenTable.MOST_ROWS) {
            Map<String, List<String>> places = Holding.placesOf(plan.selection());
            html.add(list(
                    "Chosen",
                    Names.counted(plan.selection().copies()),
                    chosen.stream()
                            .map(item -> places.getOrDefault(item, List.of()))
                            .toList()));
        }
        if (others.size() > LeftOutSection.MOST_ROWS) {
            html.add(list("Left out", others, Collections.nCopies(others.size(), List.of())));
        }
        return html;
    }

    private static Html list(String heading, List<String> items, List<List<String>> places) {
        Html html = Html.of("<h3>{}: {}</h3>\n", heading, Figures.count(items.size(), "item"));
        if (items.size() > MOST_NAMES) {
            html.add(Html.caveat(
                    "Cut short.",
                    "Only the first {} are listed. The output of <code>chancepack solve</code> has the whole plan.",
                    MOST_NAMES));
        }
        html.add("<ul class=\"names\">\n");
        for (int e = 0; e < Math.min(items.size(), MOST_NAMES); e++) {
            Html where = places.get(e).isEmpty()
                    ? new Html()
                    : Html.of(", in {}", Html.names(places.get(e), Plan.MOST_NAMES));
            html.add("<li>{}{}</li>\n", Html.name(items.get(e)), where);
        }
        return html.add("</ul>\n");
    }
}
