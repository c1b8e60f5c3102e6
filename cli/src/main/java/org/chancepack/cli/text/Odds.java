package org.chancepack.cli.text;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.NavigableSet;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.chancepack.formats.internal.input.Input;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Resource;
import org.chancepack.solver.ResourceUse;
import org.chancepack.solver.Selection;
import org.jspecify.annotations.Nullable;

/** The chances of one problem in words. Only what is certain is called so, however near a chance comes to it. */
public final class Odds {
    /** A chance is negligible under a millionth, and under a thousandth of the required chance and of its rest. */
    private static final int FEWEST_PLACES = 6;

    private static final int PLACES_UNDER_REQUIRED = 3;

    /** A double tells no smaller distance from 1. */
    private static final BigDecimal LEAST_REST = new BigDecimal("1e-15");

    /** A smaller chance has too many zeros to count, and takes an exponent. */
    private static final double SMALLEST_PLAIN = 1e-8;

    private static final int DIGITS = 3;

    private final @Nullable UnaryOperator<String> typesetter;
    private final Problem problem;
    private final boolean spreadsIgnored;

    /** The resources whose sizes are scenarios. */
    private final Set<String> sampled = new HashSet<>();

    /** Every probability that is required of something. */
    private final NavigableSet<Double> levels = new TreeSet<>();

    private final BigDecimal negligible;

    public Odds(Input input) {
        this(input, null);
    }

    /** Prepares chances whose numbers pass through a typesetter. */
    public Odds(Input input, @Nullable UnaryOperator<String> typesetter) {
        this.typesetter = typesetter;
        problem = input.problem();
        if (Asked.isPlain(problem) || problem.compiled().hasJointRisk()) levels.add(problem.probability());
        spreadsIgnored = !input.ignoredSpreads().isEmpty();
        for (Resource resource : input.problem().resources()) {
            if (Caveats.hasScenarios(resource)) sampled.add(resource.name());
            if (resource.probability().isPresent()) {
                levels.add(resource.probability().getAsDouble());
            }
        }
        int places = FEWEST_PLACES;
        for (double level : levels) {
            BigDecimal chance = Numbers.decimal(level);
            places = Math.max(
                    places, Numbers.places(chance.min(BigDecimal.ONE.subtract(chance)), 1) + PLACES_UNDER_REQUIRED);
        }
        negligible = BigDecimal.ONE.movePointLeft(places);
    }

    /** Returns the chance that everything fits. It is never rounded onto, or across, a required one. */
    public String fit(Selection plan) {
        if (alwaysFits(plan)) {
            return isConclusive() ? "certain" : set("100 % " + (sampled.isEmpty() ? "as read" : "as seen"));
        }
        if (neverFits(plan)) return "none";
        if (plan.scenarios().isPresent() && plan.scenarios().get().fits() == 0) return set("0 % as seen");
        return besideRequired(plan.probability(), plan.probabilityError());
    }

    /** Returns the chance that is held against the problem's probability, which is all of it unless resources have their own. */
    public String joint(Selection plan) {
        return Asked.isPlain(problem) || alwaysFits(plan)
                ? fit(plan)
                : plan.jointProbability() == 0
                        ? "none"
                        : besideRequired(plan.jointProbability(), plan.probabilityError());
    }

    private String besideRequired(double probability, double error) {
        String shown = chance(probability);
        if (shown.startsWith(">")) return shown;
        String blurred = Numbers.blurred(probability, error);
        if (blurred != null) return set(blurred);
        // A level that is missed comes first, should two of them round alike.
        Double level = levels.ceiling(probability);
        if (level == null || !roundsAlike(probability, level)) level = levels.floor(probability);
        if (level == null || !roundsAlike(probability, level)) return shown;
        String side = probability == level ? "" : probability > level ? "just over " : "just under ";
        return side + set(Numbers.exactPercent(level));
    }

    private boolean roundsAlike(double one, double other) {
        String shown = chance(one);
        return Character.isDigit(shown.charAt(0)) && shown.equals(chance(other));
    }

    /** Returns the chance that a use overflows. One that is too high is never rounded onto the highest allowed. */
    public String overflow(ResourceUse use) {
        String basis = sampled.contains(use.name()) ? " as seen" : spreadsIgnored ? " as read" : "";
        if (alwaysFits(use)) return "none" + basis;
        if (neverFits(use) || (sampled.contains(use.name()) && use.overflowProbability() == 1)) {
            return basis.isEmpty() ? "certain" : set("100 %" + basis);
        }
        double level = Asked.of(problem, use.name());
        double allowed = BigDecimal.ONE.subtract(Numbers.decimal(level)).doubleValue();
        return excess(use, level) > 0 && roundsAlike(use.overflowProbability(), allowed)
                ? "just over " + set(Numbers.exactPercent(allowed))
                : chance(use.overflowProbability());
    }

    private static double excess(ResourceUse use, double level) {
        return use.overflowProbability() - (1 - level) - 4 * Math.ulp(1.0);
    }

    /** Returns whether a plan that always fits is certain to. A sample, or sizes without their spread, cannot show it. */
    public boolean isConclusive() {
        return !spreadsIgnored && sampled.isEmpty();
    }

    /** Returns the capacity at which a use fits with the required chance. */
    public String needed(ResourceUse use) {
        double needed = use.needed();
        if (!Double.isFinite(needed)) return "too large";
        return set(
                use.sd() == 0
                        ? Numbers.exact(needed)
                        : Precision.of(use.mean(), use.sd()).enough(needed, use.capacity()));
    }

    /** Returns the mean excess of a use when it overflows. */
    public String overrun(ResourceUse use) {
        double overrun = use.overflowProbability() == 0 ? Double.NaN : use.expectedOverrun();
        return Double.isFinite(overrun) ? set(Precision.of(use.mean(), use.sd()).nearest(overrun)) : "-";
    }

    private String chance(double probability) {
        if (probability >= SMALLEST_PLAIN) return set(Numbers.chance(probability, negligible.max(LEAST_REST)));
        double least = Math.max(negligible.doubleValue(), Double.MIN_NORMAL);
        String percent = Numbers.significant(100 * Math.max(probability, least), DIGITS) + " %";
        return set(probability < least ? "< " + percent : percent);
    }

    private String set(String number) {
        return typesetter == null ? number : typesetter.apply(number);
    }

    public boolean alwaysFits(Selection plan) {
        for (ResourceUse use : plan.resources()) {
            if (!alwaysFits(use)) return false;
        }
        return true;
    }

    /** A computed chance of 0 may be an underflow, so certainty is judged from the sizes. Scenarios are counted. */
    public boolean alwaysFits(ResourceUse use) {
        return use.overflowProbability() == 0
                && (sampled.contains(use.name()) || use.total().isSettledBy(use.capacity()));
    }

    public static boolean neverFits(Selection plan) {
        for (ResourceUse use : plan.resources()) {
            if (neverFits(use)) return true;
        }
        return false;
    }

    public static boolean neverFits(ResourceUse use) {
        return use.sd() == 0 && use.overflowProbability() == 1;
    }

    /** Returns a use that misses its resource's own probability, or null. */
    public @Nullable ResourceUse missingItsOwn(Selection plan) {
        ResourceUse worst = null;
        double most = 0;
        for (int e = 0; e < plan.resources().size(); e++) {
            ResourceUse use = plan.resources().get(e);
            OptionalDouble own =
                    problem.resources().get(e % problem.resources().size()).probability();
            double excess = own.isEmpty() ? 0 : excess(use, own.getAsDouble());
            if (excess > most) {
                most = excess;
                worst = use;
            }
        }
        return worst;
    }
}
