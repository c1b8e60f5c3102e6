package org.chancepack.formats.internal.json;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Figure;
import org.chancepack.formats.internal.input.LawSyntax;
import org.chancepack.formats.internal.input.StatedDistribution;
import org.chancepack.solver.Size;
import org.chancepack.solver.internal.family.GivenSize;
import org.chancepack.solver.internal.numeric.Decimals;
import org.chancepack.solver.internal.problem.ProblemLimits;
import org.jspecify.annotations.Nullable;

/** A size that a problem file gives as an object, before any distribution has given it a meaning. */
final class WrittenSize {
    private static final List<String> KEYS = keys();
    private static final List<String> OUTCOME_KEYS = List.of("size", "probability");

    private final JsonCursor.Members members;
    private final Map<Figure, Double> figures = new EnumMap<>(Figure.class);
    private final List<Number> outcomes = new ArrayList<>();
    private final List<Double> probabilities = new ArrayList<>();
    private final List<Number> scenarios = new ArrayList<>();
    private @Nullable LawSyntax ownLaw;
    private long trials;

    /** The shape or the variance. */
    private double parameter;

    /** The number of keys beside "distribution". */
    private int count;

    WrittenSize(JsonCursor json) throws BadInputException {
        members = json.members("a size", KEYS);
        while (members.next()) {
            String key = members.key();
            switch (key) {
                case "distribution" -> ownLaw = LawSyntax.of(json.choice("distribution of a size", LawSyntax.WORDS));
                case "trials" -> trials = json.wholeNumber("trials");
                case "shape", "variance" -> parameter = json.number(key);
                case "outcomes" -> readOutcomes(json);
                case "scenarios" -> readScenarios(json);
                default -> figures.put(Figure.of(key), json.number(key));
            }
            if (!key.equals("distribution")) count++;
        }
    }

    private static List<String> keys() {
        List<String> keys =
                new ArrayList<>(List.of("distribution", "shape", "trials", "variance", "outcomes", "scenarios"));
        for (Figure figure : Figure.values()) keys.add(figure.key());
        return keys;
    }

    private void readOutcomes(JsonCursor json) throws BadInputException {
        json.enterList("\"outcomes\"");
        while (json.nextElement()) {
            if (outcomes.size() == ProblemLimits.OUTCOMES) {
                throw json.fault("a size has at most " + ProblemLimits.OUTCOMES + " outcomes");
            }
            JsonCursor.Members outcome = json.members("an outcome", OUTCOME_KEYS);
            while (outcome.next()) {
                Number amount = amount(json, "the " + outcome.key() + " of an outcome");
                if (outcome.key().equals("size")) outcomes.add(amount);
                else probabilities.add(amount.doubleValue());
            }
            outcome.require("size");
            outcome.require("probability");
        }
    }

    private void readScenarios(JsonCursor json) throws BadInputException {
        json.enterList("\"scenarios\"");
        while (json.nextElement()) {
            if (scenarios.size() == ProblemLimits.SCENARIOS) {
                throw json.fault("a size has at most " + ProblemLimits.SCENARIOS + " scenarios");
            }
            scenarios.add(amount(json, "the size in a scenario"));
        }
    }

    /** A list may be long, so a fault is placed at its element. */
    private static Number amount(JsonCursor json, String what) throws BadInputException {
        Number amount = json.exactNumber(what);
        if (amount.doubleValue() < 0) throw json.fault(what + " must not be negative, but is " + decimal(amount));
        return amount;
    }

    static BigDecimal decimal(Number exact) {
        return exact instanceof BigDecimal decimal ? decimal : Decimals.shortest(exact.doubleValue());
    }

    private boolean isJust(String key) {
        return count == 1 && members.has(key);
    }

    private boolean isMeanAndVariance() {
        return count == 2 && members.has("mean") && members.has("variance");
    }

    /** Returns the number of scenarios, which is 0 unless the size lists them. */
    int scenarioCount() {
        return scenarios.size();
    }

    /** Returns the mean with all its digits if the size is a shape or trials of this distribution, and otherwise null. */
    @Nullable
    BigDecimal meanOfParameter(StatedDistribution stated) {
        GivenSize.Form form = stated.distribution().family().form();
        if (ownLaw != null || !(isJust("shape") || isJust("trials")) || !isJust(form.key)) {
            return null;
        }
        return stated.distribution().family().exactMean(isJust("shape") ? parameter : (double) trials);
    }

    /**
     * Returns the size in a resource of this distribution.
     *
     * @throws IllegalArgumentException with the cause
     */
    Size in(StatedDistribution resource) {
        if (ownLaw != null && resource.law() == null) {
            throw new IllegalArgumentException("a \"distribution\" of its own needs a resource that is "
                    + "pert, triangular, uniform, lognormal, discrete, or gamma with no scale");
        }
        StatedDistribution stated = ownLaw == null ? resource : StatedDistribution.of(ownLaw);
        if (count == figures.size() && stated.reads(figures)) return stated.size(figures);
        if (stated.law() == LawSyntax.DISCRETE && isJust("outcomes")) return Size.discrete(outcomes, probabilities);
        if (stated.isScenarios() && isJust("scenarios")) return Size.scenarios(scenarios);
        if (stated.law() != null || stated.isScenarios()) throw new IllegalArgumentException(wanted(stated));

        // The builder says if one of these belongs to another family.
        if (isJust("trials")) return Size.trials(trials);
        if (isJust("shape")) return Size.shape(parameter);
        double mean = figures.getOrDefault(Figure.MEAN, 0.0);
        if (isMeanAndVariance()) return Size.meanAndVariance(mean, parameter);
        if (count == 2 && members.has("mean") && members.has("sd")) {
            return Size.meanAndSd(mean, figures.getOrDefault(Figure.SD, 0.0));
        }
        throw new IllegalArgumentException(wanted(stated));
    }

    /** As {@link #in}, for a distribution that an option gives: a variance may then stand for its sd. */
    Size reread(StatedDistribution given) {
        if (!isMeanAndVariance() || given.law() == null || parameter < 0) return in(given);
        Map<Figure, Double> moments = new EnumMap<>(figures);
        moments.put(Figure.SD, Math.sqrt(parameter));
        return given.reads(moments) ? given.size(moments) : in(given);
    }

    private static String wanted(StatedDistribution stated) {
        if (stated.law() == null && !stated.isScenarios()) {
            return "a size is a bare number for its mean, or else {\"shape\"}, {\"trials\"}, {\"mean\", \"sd\"} or"
                    + " {\"mean\", \"variance\"}; any other needs a resource of another distribution than "
                    + stated.word();
        }
        List<String> forms = new ArrayList<>();
        for (List<Figure> form : stated.forms()) forms.add(Figure.asObject(form));
        if (forms.isEmpty()) forms.add(stated.isScenarios() ? "{\"scenarios\"}" : "{\"outcomes\"}");
        return "a size of " + stated.word() + " is " + String.join(" or ", forms)
                + ", or a bare number if it does not vary";
    }
}
