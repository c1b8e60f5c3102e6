package org.chancepack.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.chancepack.cli.text.Numbers;
import org.chancepack.cli.text.Table;
import org.chancepack.cli.text.Text;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Knapsack;
import org.chancepack.solver.Problem;
import org.chancepack.solver.ResourceUse;
import org.chancepack.solver.Result;
import org.chancepack.solver.Selection;
import org.chancepack.solver.Status;

/** The result of a solve, written for a planner. */
final class SolveReport {
    private static final int PROBABILITY_DIGITS = 15;

    /** A chance is negligible under a millionth, and under a thousandth of the risk that the problem allows. */
    private static final int NEGLIGIBLE_PLACES = 6;

    private static final int PLACES_UNDER_ALLOWED_RISK = 3;

    private final Problem problem;
    private final StringBuilder out = new StringBuilder();

    private SolveReport(Problem problem) {
        this.problem = problem;
    }

    static String of(Problem problem, Result result) {
        SolveReport report = new SolveReport(problem);
        report.out.append(Text.inert(problem.name().orElseThrow())).append(": ");
        report.out.append(report.verdict(result.status())).append('\n');
        if (result.status() != Status.INFEASIBLE) report.details(result);
        return report.out.toString();
    }

    private String verdict(Status status) {
        return switch (status) {
            case OPTIMAL -> "proved optimal";
            case FEASIBLE -> "feasible, but stopped before it was proved optimal";
            case UNKNOWN -> "unknown: stopped before any selection was found";
            case INFEASIBLE ->
                "infeasible: no selection obeys the rules and fits with a probability of "
                        + Numbers.exactPercent(problem.probability());
        };
    }

    private void details(Result result) {
        out.append('\n');
        Selection selection = result.selection().orElse(null);
        if (selection != null) out.append("  Value        " + Numbers.exact(selection.value()) + "\n");
        if (result.status() != Status.OPTIMAL && Double.isFinite(result.bound())) {
            out.append("  Bound        " + Numbers.exact(result.bound()) + " (no selection is worth more");
            if (selection != null) {
                double gap = (result.bound() - selection.value()) / Math.abs(selection.value());
                if (Double.isFinite(gap)) out.append("; gap " + Numbers.percent(gap));
            }
            out.append(")\n");
        }
        if (selection == null) return;
        out.append("  Probability  " + probability(selection) + " that everything fits ("
                + Numbers.exactPercent(problem.probability()) + " required)\n");
        chosen(selection);
        if (!selection.resources().isEmpty()) resources(selection.resources());
    }

    private String probability(Selection selection) {
        String digits = Numbers.significant(selection.probability(), PROBABILITY_DIGITS);
        if (!digits.equals("1")) return digits;
        for (int i = 0; i < selection.resources().size(); i++) {
            if (!isCertain(selection.resources(), i)) return "over 0." + "9".repeat(PROBABILITY_DIGITS);
        }
        return digits;
    }

    /** A computed chance of 0 may be an underflow, so certainty is judged from the sizes. */
    private boolean isCertain(List<ResourceUse> uses, int index) {
        ResourceUse use = uses.get(index);
        Distribution sizes =
                problem.resources().get(index % problem.resources().size()).distribution();
        if (sizes instanceof Distribution.Binomial binomial) {
            return Math.rint(use.mean() / binomial.successProbability()) <= use.capacity();
        }
        return use.sd() == 0;
    }

    private void chosen(Selection selection) {
        out.append("  Selected     " + selection.items().size() + " of "
                + problem.items().size());
        out.append(problem.items().size() == 1 ? " item\n" : " items\n");
        String indent = " ".repeat("  Selected     ".length());
        if (selection.items().isEmpty()) return;
        if (problem.knapsacks().isEmpty()) out.append(Text.wrapped(indent, listed(selection.items())));
        for (Knapsack knapsack : problem.knapsacks()) {
            List<String> inside = new ArrayList<>();
            for (Map.Entry<String, String> place : selection.placement().entrySet()) {
                if (place.getValue().equals(knapsack.name())) inside.add(place.getKey());
            }
            List<String> pieces = listed(inside);
            pieces.add(0, knapsack.name() + (inside.isEmpty() ? " stays empty" : ":"));
            out.append(Text.wrapped(indent, pieces));
        }
    }

    private static List<String> listed(List<String> names) {
        List<String> pieces = new ArrayList<>();
        for (String name : names) {
            String piece = name.indexOf(',') < 0 ? name : '"' + name + '"';
            pieces.add(pieces.size() < names.size() - 1 ? piece + "," : piece);
        }
        return pieces;
    }

    private void resources(List<ResourceUse> uses) {
        Table table = new Table(
                problem.knapsacks().isEmpty() ? List.of("Resource") : List.of("Knapsack", "Resource"),
                List.of("Capacity", "Expected use", "Std. deviation", "Chance of overflow"));
        BigDecimal negligible = negligibleChance();
        for (int i = 0; i < uses.size(); i++) {
            ResourceUse use = uses.get(i);
            table.add(
                    use.knapsack().isEmpty()
                            ? List.of(use.name())
                            : List.of(use.knapsack().get(), use.name()),
                    List.of(
                            Numbers.exact(use.capacity()),
                            use.sd() == 0 ? Numbers.exact(use.mean()) : Numbers.rounded(use.mean()),
                            Numbers.rounded(use.sd()),
                            isCertain(uses, i) ? "none" : Numbers.chance(use.overflowProbability(), negligible)));
        }
        table.appendTo(out.append('\n'));
    }

    private BigDecimal negligibleChance() {
        BigDecimal allowed = BigDecimal.ONE.subtract(Numbers.decimal(problem.probability()));
        int leadingPlace = allowed.scale() - allowed.precision() + 1;
        return BigDecimal.ONE.movePointLeft(Math.max(NEGLIGIBLE_PLACES, leadingPlace + PLACES_UNDER_ALLOWED_RISK));
    }
}
