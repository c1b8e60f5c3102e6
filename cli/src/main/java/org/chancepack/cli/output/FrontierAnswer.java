package org.chancepack.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.chancepack.cli.input.Input;
import org.chancepack.cli.text.Numbers;
import org.chancepack.cli.text.Table;
import org.chancepack.cli.text.Text;
import org.chancepack.solver.Conflict;
import org.chancepack.solver.Finding;
import org.chancepack.solver.Frontier;
import org.chancepack.solver.Selection;
import org.jspecify.annotations.Nullable;

/**
 * The answer of frontier. If the problem is infeasible even at the start of the range, the input has that probability,
 * and there may be a conflict.
 */
public record FrontierAnswer(
        Input input,
        double from,
        double to,
        Frontier frontier,
        @Nullable Conflict conflict,
        DoubleSupplier seconds) implements Answer {

    @Override
    public String text() {
        Page page = new Page(input, verdict());
        page.whyInfeasible(conflict);
        if (!frontier.points().isEmpty()) steps(page);
        return page.finish();
    }

    private String verdict() {
        int steps = frontier.points().size();
        if (steps == 0 && frontier.isComplete()) return Page.infeasible(input);
        return Text.counted(steps, "step") + " from " + Numbers.exactPercent(from) + " to "
                + (to == 1 ? "just under " : "") + Numbers.exactPercent(to)
                + (frontier.isComplete() ? ", proved complete" : ", but stopped early: steps may be missing");
    }

    private void steps(Page page) {
        Table table = new Table(List.of(), List.of("Value", "Chance of fitting"), "Selection, then each change");
        Selection before = null;
        for (Finding point : frontier.points()) {
            Selection selection = point.selection();
            List<String> pieces = before == null ? Page.listed(selection.items()) : Page.changes(before, selection);
            if (pieces.isEmpty()) pieces.add("nothing");
            if (!point.isProved()) pieces.add("(not proved)");
            String chance = page.odds.alwaysFits(selection) ? "certain" : Numbers.atLeast(selection.probability());
            table.add(List.of(), List.of(Numbers.exact(selection.value()), chance), pieces);
            before = selection;
        }
        page.gap();
        page.table(table);
        if (frontier.isComplete() && before != null && before.probability() < Math.min(to, Math.nextDown(1.0))) {
            page.heading("No selection that obeys the rules is safer than the last.");
        }
    }

    @Override
    public String json() {
        return new JsonLine(input) {
            @Override
            void writeFields(JsonGenerator json) throws IOException {
                number(json, "from", from);
                number(json, "to", to);
                json.writeBooleanField("complete", frontier.isComplete());
                findings(json, "points", frontier.points());
                conflict(json, conflict);
                number(json, "seconds", seconds.getAsDouble());
            }
        }.toString();
    }
}
