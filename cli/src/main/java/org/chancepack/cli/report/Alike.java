package org.chancepack.cli.report;

import java.util.ArrayList;
import java.util.List;
import org.chancepack.cli.text.Holding;
import org.chancepack.solver.Knapsack;

/** A run of neighbouring knapsacks that differ only in their names, and hold the same. The page shows it once. */
record Alike(Holding first, Knapsack last, int count) {
    /** Returns the runs of the knapsacks that a plan uses, in the problem's order. */
    static List<Alike> runs(Plan plan) {
        List<Knapsack> all = plan.problem().knapsacks();
        List<Alike> runs = new ArrayList<>();
        for (Holding holding : Holding.all(plan.problem(), plan.selection())) {
            Alike run = runs.isEmpty() ? null : runs.get(runs.size() - 1);
            if (run != null && all.get(all.indexOf(run.last) + 1).equals(holding.knapsack()) && run.takes(holding)) {
                runs.set(runs.size() - 1, new Alike(run.first, holding.knapsack(), run.count + 1));
            } else {
                runs.add(new Alike(holding, holding.knapsack(), 1));
            }
        }
        return runs;
    }

    private boolean takes(Holding other) {
        for (int r = 0; r < first.uses().size(); r++) {
            if (last.capacity(r) != other.knapsack().capacity(r)) return false;
        }
        return first.items().equals(other.items())
                && last.cost().compareTo(other.knapsack().cost()) == 0;
    }

    /** Returns, for instance: host 1 to host 12 */
    Html name() {
        Html name = Html.name(first.knapsack().name());
        return count == 1 ? name : name.add(count == 2 ? " and {}" : " to {}", Html.name(last.name()));
    }
}
