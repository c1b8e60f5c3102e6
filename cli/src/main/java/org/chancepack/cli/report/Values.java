package org.chancepack.cli.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.chancepack.cli.text.Numbers;
import org.chancepack.cli.text.Sense;
import org.chancepack.formats.internal.input.Input;
import org.chancepack.formats.internal.input.SourceTable;
import org.chancepack.solver.Item;
import org.chancepack.solver.Knapsack;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Selection;

/**
 * How a page shows values: in their unit, and to the fourth digit of the median that was given. No whole digit is
 * dropped, and a small value or difference keeps two digits, so that none reads as 0.
 *
 * @param unit empty if there is none
 */
record Values(Sense sense, String unit, int places) {
    private static final int DIGITS = 4;
    private static final int MOST_ZEROS = 6;

    static Values of(Input input) {
        Problem problem = input.problem();
        List<BigDecimal> given = new ArrayList<>();
        for (Item item : problem.items()) given.add(item.exactValue().abs());
        boolean worthless = given.stream().allMatch(value -> value.signum() == 0);
        for (Knapsack knapsack : problem.knapsacks()) given.add(knapsack.cost());
        given.removeIf(value -> value.signum() == 0);
        if (given.isEmpty()) return new Values(Sense.of(problem), "", 0);

        given.sort(null);
        int written = 0;
        for (BigDecimal value : given) {
            written = Math.max(written, value.stripTrailingZeros().scale());
        }
        SourceTable table = input.table();
        return new Values(
                worthless && !problem.minimizes() ? Sense.ONLY_COSTS : Sense.of(problem),
                table == null || worthless ? "" : Html.shortened(table.valueUnit()),
                Math.min(written, Math.max(0, Numbers.places(given.get(given.size() / 2), DIGITS))));
    }

    String of(Selection selection) {
        return amount(signed(selection.exactValue()));
    }

    /** Returns a selection's value for a sentence, where no heading has the unit. */
    String inWords(Selection selection) {
        return withUnit(of(selection));
    }

    /** Returns a heading, such as "Best value ($M)". */
    String heading(String adjective) {
        return withUnit(adjective + " " + noun().toLowerCase(Locale.ROOT));
    }

    String heading() {
        return withUnit(noun());
    }

    String noun() {
        return sense == Sense.ONLY_COSTS ? "Cost" : "Value";
    }

    String withUnit(String text) {
        return unit.isEmpty() ? text : text + " (" + unit + ")";
    }

    String amount(BigDecimal amount) {
        return amount(amount, RoundingMode.HALF_UP);
    }

    String amount(BigDecimal amount, RoundingMode mode) {
        BigDecimal near = Numbers.toPlaces(amount, places, mode).stripTrailingZeros();
        // Zeros at the end keep the points of a column in line.
        return places == 0 || places > MOST_ZEROS
                ? Figures.exact(near)
                : Figures.set(near.setScale(Math.max(places, near.scale())).toPlainString());
    }

    boolean rounds(BigDecimal amount) {
        return Numbers.toPlaces(amount, places, RoundingMode.DOWN).compareTo(amount) != 0;
    }

    /** Returns how far a selection's value lies above or below another's, with its sign. */
    String change(Selection selection, Selection base) {
        BigDecimal difference = signed(selection.exactValue().subtract(base.exactValue()));
        return difference.signum() == 0 ? "same" : (difference.signum() > 0 ? "+" : "") + amount(difference);
    }

    /** Returns the sentence on a bound, if there is one. The bound is rounded so that it still holds. */
    String ceiling(double bound) {
        if (!Double.isFinite(bound)) return "";
        String figure = amount(
                signed(Numbers.decimal(bound)), sense == Sense.MAXIMIZE ? RoundingMode.CEILING : RoundingMode.FLOOR);
        return "It is proved that no plan " + sense.beats() + " than " + withUnit(figure) + ".";
    }

    /** Returns where a chart puts a selection. */
    double height(Selection selection) {
        return signed(selection.exactValue()).doubleValue();
    }

    private BigDecimal signed(BigDecimal value) {
        return sense == Sense.ONLY_COSTS ? value.negate() : value;
    }
}
