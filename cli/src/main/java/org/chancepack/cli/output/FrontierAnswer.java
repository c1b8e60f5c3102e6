package org.chancepack.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.chancepack.cli.solving.Walk;
import org.chancepack.cli.text.Asked;
import org.chancepack.cli.text.Caveats;
import org.chancepack.cli.text.Names;
import org.chancepack.cli.text.Numbers;
import org.chancepack.cli.text.Table;
import org.chancepack.cli.text.Text;
import org.chancepack.solver.Finding;
import org.chancepack.solver.Selection;

/** The answer of frontier. */
public record FrontierAnswer(Walk walk) implements Answer {

    @Override
    public String text() {
        Page page = new Page(walk.input(), verdict());
        page.whyInfeasible(walk.conflict());
        if (!walk.frontier().points().isEmpty()) steps(page);
        page.tolerance(walk.frontier().tolerance());
        return page.finish();
    }

    private String verdict() {
        int steps = walk.frontier().points().size();
        if (steps == 0 && walk.frontier().isComplete()) return Page.infeasible(walk.input());
        return Text.counted(steps, "step") + " from "
                + Numbers.exactPercent(walk.range().from()) + " to "
                + (walk.range().to() == 1 ? "just under " : "")
                + Numbers.exactPercent(walk.range().to())
                + (walk.frontier().isComplete() ? ", proved complete" : ", but stopped early: steps may be missing");
    }

    private void steps(Page page) {
        Table table = new Table(List.of(), List.of("Value", "Chance of fitting"), "Selection, then each change");
        Selection before = null;
        for (Finding point : walk.frontier().points()) {
            Selection selection = point.selection();
            List<String> pieces =
                    before == null ? Page.listed(Names.counted(selection.copies())) : Page.changes(before, selection);
            if (pieces.isEmpty()) pieces.add(before == null ? "nothing" : "the same items, in other knapsacks");
            if (!point.isProved()) pieces.add("(not proved)");
            String chance = page.odds.alwaysFits(selection)
                    ? page.odds.fit(selection)
                    : Numbers.atLeast(selection.jointProbability());
            if (!Asked.isPlain(walk.input().problem())
                    && !walk.input().problem().compiled().hasJointRisk()) chance = "-";
            table.add(List.of(), List.of(Numbers.value(selection), chance), pieces);
            before = selection;
        }
        page.gap();
        page.table(table);
        if (!Asked.isPlain(walk.input().problem())) {
            page.heading(Asked.onFrontier(walk.input().problem()));
        }
        if (!walk.input().ignoredSpreads().isEmpty()) page.heading(Caveats.ignoredSpreads(walk.input()));
        if (Caveats.hasScenarios(walk.input().problem())) page.heading(Caveats.CHOSEN_ON_SCENARIOS);
        if (walk.frontier().isComplete()
                && before != null
                && before.jointProbability() < Math.min(walk.range().to(), Math.nextDown(1.0))) {
            page.heading("No selection that obeys the rules is safer than the last.");
        }
    }

    @Override
    public String json() {
        return new JsonLine(walk.input()) {
            @Override
            void writeFields(JsonGenerator json) throws IOException {
                if (!walk.frontier().points().isEmpty()) warnOfScenarios();
                number(json, "from", walk.range().from());
                number(json, "to", walk.range().to());
                json.writeBooleanField("complete", walk.frontier().isComplete());
                findings(json, "points", walk.frontier().points());
                conflict(json, walk.conflict());
                number(json, "seconds", walk.seconds());
                number(json, "valueTolerance", walk.frontier().tolerance());
            }
        }.toString();
    }
}
