package org.chancepack.cli.solving;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.chancepack.solver.Frontier;
import org.chancepack.solver.Item;
import org.chancepack.solver.Omission;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Result;
import org.chancepack.solver.Selection;
import org.jspecify.annotations.Nullable;

/**
 * The further solves that a report shows. A part is null or empty if no time was left for it.
 *
 * @param range that of the frontier; null if the report has none
 */
public record Background(
        @Nullable Result averages,
        List<Omission> omissions,
        @Nullable ChanceRange range,
        @Nullable Frontier frontier) {
    /** So many of the items that are left out are forced in. Each takes a solve, and they fill two sheets. */
    public static final int MOST_EXPLAINED = 25;

    /** Returns whether any size is uncertain. If none is, there is no risk to price, and averages are the truth. */
    public static boolean isUncertain(Problem problem) {
        for (int r = 0; r < problem.resources().size(); r++) {
            int resource = r;
            if (problem.items().stream().anyMatch(item -> item.variance(resource) > 0)) return true;
        }
        return false;
    }

    /** Returns the items that a plan has chosen, or the others, the most valuable first. */
    public static List<Item> byValue(Problem problem, Selection plan, boolean chosen) {
        Set<String> names = new HashSet<>(plan.items());
        return problem.items().stream()
                .filter(item -> names.contains(item.name()) == chosen)
                .sorted(Comparator.comparingDouble(item -> problem.minimizes() ? item.value() : -item.value()))
                .toList();
    }

    /** The most valuable items are the ones that will be asked about. */
    static List<String> itemsToExplain(Problem problem, Selection plan) {
        return byValue(problem, plan, false).stream()
                .limit(MOST_EXPLAINED)
                .map(Item::name)
                .toList();
    }

    double tolerance() {
        return Math.max(tolerance(averages, omissions), frontier == null ? 0 : frontier.tolerance());
    }

    static double tolerance(@Nullable Result averages, List<Omission> omissions) {
        double tolerance = averages == null ? 0 : averages.tolerance();
        for (Omission omission : omissions) {
            tolerance = Math.max(tolerance, omission.forced().tolerance());
        }
        return tolerance;
    }
}
