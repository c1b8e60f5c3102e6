package org.chancepack.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.DistributionText;
import org.chancepack.formats.internal.input.InputFile;
import org.chancepack.formats.internal.input.RelativeSpread;
import org.chancepack.formats.internal.input.ResourceOptions;
import org.chancepack.formats.internal.input.StatedDistribution;
import org.chancepack.formats.internal.text.Quoting;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** Declares and reads the options that are written NAME=VALUE, each of which speaks of one resource. */
final class ResourceOptionsReader {
    private static final String CAPACITY = "--capacity";
    private static final String DISTRIBUTION = "--distribution";
    private static final String SPREAD = "--spread";
    private static final String CORRELATION = "--correlation";
    private static final String PROBABILITY = "--probability";
    private static final String SCENARIOS = "--scenarios";

    private final Map<String, ResourceOptions> resources = new LinkedHashMap<>();

    /** By option: the figure that was given with no name. */
    private final Map<String, Double> general = new HashMap<>();

    ResourceOptionsReader(Options options) throws BadInputException {
        read(CAPACITY, options.texts(CAPACITY), "cost=2400");
        read(DISTRIBUTION, options.texts(DISTRIBUTION), "cost=gamma:0.09");
        read(SPREAD, options.texts(SPREAD), "cost=-15%..+50%");
        read(CORRELATION, withoutGeneral(CORRELATION, options), "0.3 or cost=0.3");
        read(PROBABILITY, withoutGeneral(PROBABILITY, options), "90% or cost=80%");
        read(SCENARIOS, options.texts(SCENARIOS), "cpu=history.csv");
    }

    static CommandSpec addTo(CommandSpec spec) {
        return spec.addOption(
                        Options.repeatable(
                                PROBABILITY,
                                "[NAME=]Q",
                                "The required chance that everything fits, as 0.9 or 90%%, in place of the file's. With neither it is 90%%."
                                        + " With a name, that resource must fit with this chance by itself, in each knapsack. Repeatable."))
                .addOption(Options.repeatable(
                        CAPACITY, "NAME=W", "The capacity of a resource, in place of the file's. Repeatable."))
                .addOption(Options.repeatable(
                        DISTRIBUTION,
                        "NAME=D",
                        "The distribution of a resource, in place of the file's: fixed, normal, pert, triangular,"
                                + " uniform, lognormal, gamma, poisson, gamma:SCALE, normal:VARIANCE_TO_MEAN or"
                                + " binomial:P. Repeatable."))
                .addOption(Options.repeatable(
                        SPREAD,
                        "NAME=S",
                        "How single figures vary: -15%%..+50%% makes each the likely figure of a pert, and 20%% the"
                                + " mean of a lognormal with that sd. Repeatable."))
                .addOption(
                        Options.repeatable(
                                CORRELATION,
                                "[NAME=]R",
                                "How far sizes run over together, from 0 to 1, in every random resource or in one. Repeatable."))
                .addOption(Options.repeatable(
                        SCENARIOS,
                        "NAME=FILE",
                        "A resource's sizes in past periods or trials: a table with the items' names along its header"
                                + " or down its first column. Repeatable."));
    }

    /** Returns the options by the name of the resource, as it was typed. */
    Map<String, ResourceOptions> resources() {
        return resources;
    }

    /** Returns the correlation that was given with no name. */
    OptionalDouble generalCorrelation() {
        return general(CORRELATION);
    }

    /** Returns the probability that was given with no name. */
    OptionalDouble generalProbability() {
        return general(PROBABILITY);
    }

    private OptionalDouble general(String option) {
        Double figure = general.get(option);
        return figure == null ? OptionalDouble.empty() : OptionalDouble.of(figure);
    }

    private List<String> withoutGeneral(String option, Options options) throws BadInputException {
        List<String> named = new ArrayList<>();
        for (String given : options.texts(option)) {
            if (given.contains("=")) {
                named.add(given);
                continue;
            }
            if (general.containsKey(option)) throw new BadInputException(option + " is given twice");
            try {
                general.put(option, option.equals(CORRELATION) ? correlation(given) : probability(given));
            } catch (IllegalArgumentException e) {
                throw new BadInputException(option + (option.equals(CORRELATION) ? ": " : " ") + e.getMessage());
            }
        }
        return named;
    }

    /** A name may hold an = itself, unless the value is a file's name, which may hold one too. */
    private void read(String option, List<String> texts, String example) throws BadInputException {
        for (String given : texts) {
            int equals = option.equals(SCENARIOS) ? given.indexOf('=') : given.lastIndexOf('=');
            String name = given.substring(0, Math.max(0, equals)).strip();
            if (name.isEmpty()) {
                throw new BadInputException(
                        option + " must be written like " + example + ", but is " + Quoting.quoted(given));
            }
            ResourceOptions own;
            try {
                own = of(option, given.substring(equals + 1));
            } catch (IllegalArgumentException e) {
                throw new BadInputException(option + " for " + Quoting.quoted(name) + ": " + e.getMessage());
            }
            try {
                resources.put(
                        name, resources.getOrDefault(name, ResourceOptions.NONE).and(own));
            } catch (IllegalArgumentException e) {
                throw new BadInputException(e.getMessage() + " for " + Quoting.quoted(name));
            }
        }
    }

    private static ResourceOptions of(String option, String text) throws BadInputException {
        return new ResourceOptions(
                option.equals(CAPACITY) ? number(text) : null,
                option.equals(DISTRIBUTION) ? distribution(text) : null,
                option.equals(SPREAD) ? spread(text) : null,
                option.equals(CORRELATION) ? Double.valueOf(correlation(text)) : null,
                option.equals(SCENARIOS) ? file(text) : null,
                option.equals(PROBABILITY) ? Double.valueOf(probability(text)) : null);
    }

    private static BigDecimal number(String text) {
        BigDecimal number = Options.decimal(text, true);
        if (number != null) return number;
        throw expected("a number of 0 or more, written like 2400 or 0.5", text);
    }

    private static StatedDistribution distribution(String written) {
        DistributionText text = DistributionText.of(written);
        return text.distribution(
                text.parameter().isEmpty()
                        ? Double.NaN
                        : number(text.parameter()).doubleValue());
    }

    private static double correlation(String text) {
        BigDecimal number = Options.decimal(text, true);
        if (number != null && number.compareTo(BigDecimal.ONE) <= 0) return number.doubleValue();
        throw expected("a number from 0 to 1, written like 0.3", text);
    }

    private static double probability(String text) {
        BigDecimal number = Options.decimal(text, true);
        if (number != null && number.doubleValue() > 0 && number.doubleValue() < 1) return number.doubleValue();
        throw new IllegalArgumentException(
                "must be strictly between 0 and 1, such as 0.9 or 90%, but is " + Quoting.quoted(text));
    }

    private static InputFile file(String text) throws BadInputException {
        if (text.isEmpty()) throw expected("the name of a file", text);
        return InputFile.at(Options.path(text));
    }

    /** The percent sign is required, since a bare 20 could be an sd in the resource's unit. */
    private static RelativeSpread spread(String text) {
        String[] ends = text.replace('−', '-').split("\\.\\.", -1);
        BigDecimal low = percentage(ends[0]);
        BigDecimal high = percentage(ends[ends.length - 1]);
        if (low == null || high == null || ends.length > 2 || (ends.length == 1 && low.signum() < 0)) {
            throw expected("a range like -15%..+50%, or an sd like 20%", text);
        }
        if (ends.length == 1) return RelativeSpread.sd(low);
        if (low.signum() > 0 || low.compareTo(BigDecimal.ONE.negate()) < 0 || high.signum() < 0) {
            throw expected("a low end from -100% to 0% and a high end of 0% or more, like -15%..+50%", text);
        }
        return RelativeSpread.range(low, high);
    }

    private static @Nullable BigDecimal percentage(String written) {
        String text = written.strip();
        boolean negative = text.startsWith("-");
        BigDecimal size = text.endsWith("%") ? Options.decimal(text.substring(negative ? 1 : 0), true) : null;
        // As a double, so that an exponent of a billion costs nothing.
        return size == null ? null : BigDecimal.valueOf((negative ? -1 : 1) * size.doubleValue());
    }

    private static IllegalArgumentException expected(String wanted, String text) {
        return new IllegalArgumentException("expected " + wanted + ", but found " + Quoting.quoted(text));
    }
}
