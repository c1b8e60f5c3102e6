package org.chancepack.cli.report;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.chancepack.cli.text.Numbers;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Resource;
import org.chancepack.solver.ResourceUse;
import org.chancepack.solver.Selection;

/** The chances of one problem in words. Only what is certain is called so, however near a chance comes to it. */
final class Odds {
    /** A chance is negligible under a millionth, and under a thousandth of the required chance and of its rest. */
    private static final int FEWEST_PLACES = 6;

    private static final int PLACES_UNDER_REQUIRED = 3;

    /** A double tells no smaller distance from 1. */
    private static final BigDecimal LEAST_REST = new BigDecimal("1e-15");

    /** A smaller chance has too many zeros to count, and takes an exponent. */
    private static final double SMALLEST_PLAIN = 1e-8;

    private static final int DIGITS = 3;

    private final double required;
    private final BigDecimal negligible;
    private final Map<String, Distribution> sizes = new HashMap<>();

    Odds(Problem problem) {
        required = problem.probability();
        BigDecimal chance = Numbers.decimal(required);
        BigDecimal nearer = chance.min(BigDecimal.ONE.subtract(chance));
        int places = nearer.scale() - nearer.precision() + 1 + PLACES_UNDER_REQUIRED;
        negligible = BigDecimal.ONE.movePointLeft(Math.max(FEWEST_PLACES, places));
        for (Resource resource : problem.resources()) sizes.put(resource.name(), resource.distribution());
    }

    Distribution sizes(ResourceUse use) {
        return sizes.getOrDefault(use.name(), Distribution.fixed());
    }

    /** Returns the chance that everything fits. It is never rounded onto, or across, the required one. */
    String fit(Selection plan) {
        if (alwaysFits(plan)) return "certain";
        if (plan.resources().stream().anyMatch(Odds::neverFits)) return "none";
        String shown = chance(plan.probability());
        boolean hasDigits = Character.isDigit(shown.charAt(0));
        if (hasDigits && plan.probability() != required && shown.equals(chance(required))) {
            return (plan.probability() > required ? "just over " : "just under ") + Figures.level(required);
        }
        return shown;
    }

    String overflow(ResourceUse use) {
        if (alwaysFits(use)) return "none";
        return neverFits(use) ? "certain" : chance(use.overflowProbability());
    }

    private String chance(double probability) {
        if (probability >= SMALLEST_PLAIN) return Figures.set(Numbers.chance(probability, negligible.max(LEAST_REST)));
        double least = Math.max(negligible.doubleValue(), Double.MIN_NORMAL);
        String percent = Numbers.significant(100 * Math.max(probability, least), DIGITS) + " %";
        return Figures.set(probability < least ? "< " + percent : percent);
    }

    boolean alwaysFits(Selection plan) {
        return plan.resources().stream().allMatch(this::alwaysFits);
    }

    /** A computed chance of 0 may be an underflow, so certainty is judged from the sizes. */
    boolean alwaysFits(ResourceUse use) {
        if (sizes(use) instanceof Distribution.Binomial binomial) {
            return Math.rint(use.mean() / binomial.successProbability()) <= use.capacity();
        }
        return use.sd() == 0 && use.overflowProbability() == 0;
    }

    static boolean neverFits(ResourceUse use) {
        return use.sd() == 0 && use.overflowProbability() == 1;
    }
}
