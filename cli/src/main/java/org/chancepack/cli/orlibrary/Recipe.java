package org.chancepack.cli.orlibrary;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.chancepack.cli.input.BadInputException;
import org.chancepack.cli.input.InputFile;
import org.chancepack.cli.input.Settings;
import org.chancepack.cli.json.ProblemFile;
import org.chancepack.cli.text.Numbers;
import org.chancepack.cli.text.Text;
import org.chancepack.solver.Problem;

/**
 * Makes a problem of an OR-Library instance, as section 4 of the paper does.
 *
 * <p>The instance's sizes become means, and a size of 0 becomes 0.1. Each resource draws its scale, variance-to-mean
 * ratio or success probability from [0.05, 0.10], and a binomial size has ⌊size / p⌋ trials. Unlike the paper we do not
 * scale gamma instances down. With {@link Family#FIXED} the instance stays as it is.
 *
 * @param seed fixes the draws, together with the instance's position in its file
 */
public record Recipe(Family family, long seed, double probability) {
    /** The probability of every instance in the paper. */
    public static final double PAPER_PROBABILITY = 0.9;

    /** The draws have four decimals, so that a file shows them in full. */
    private static final int DRAW_DECIMALS = 4;

    private static final int LEAST_DRAW = 500;
    private static final int GREATEST_DRAW = 1000;
    private static final double IN_PLACE_OF_ZERO = 0.1;

    /** The distribution of every size. */
    public enum Family {
        FIXED(""),
        GAMMA("scale"),
        NORMAL("varianceToMean"),
        POISSON(""),
        BINOMIAL("successProbability");

        private final String parameter;

        Family(String parameter) {
            this.parameter = parameter;
        }

        /** Returns the name as problem files spell it. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Returns the problem that the file written for this instance holds. */
    public Problem problem(OrLibraryInstance instance) throws BadInputException {
        byte[] json = text(instance).getBytes(StandardCharsets.UTF_8);
        return ProblemFile.read(InputFile.holding(Path.of(name(instance)), json), Settings.NONE)
                .problem();
    }

    public String name(OrLibraryInstance instance) {
        return family == Family.FIXED ? instance.name() : instance.name() + "-" + family.word();
    }

    public String text(OrLibraryInstance instance) {
        try {
            StringBuilder text = new StringBuilder();
            write(instance, text);
            return text.toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes the problem file, with one resource or item a line. */
    public void write(OrLibraryInstance instance, Appendable out) throws IOException {
        BigDecimal[] draws = draws(instance);
        String name = Text.inert(new String(JsonStringEncoder.getInstance().quoteAsString(name(instance))));
        out.append("{\n  \"name\": \"" + name + "\",\n  \"probability\": " + Numbers.exact(probability));
        out.append(",\n  \"resources\": [");
        for (int r = 0; r < draws.length; r++) {
            out.append(r == 0 ? "\n" : ",\n").append("    {\"name\": \"r" + (r + 1) + "\", \"capacity\": ");
            out.append(Numbers.exact(instance.capacities().get(r)) + ", \"distribution\": \"" + family.word() + '"');
            out.append(family.parameter.isEmpty() ? "}" : ", \"" + family.parameter + "\": " + draws[r] + "}");
        }
        out.append("\n  ],\n  \"items\": [");
        List<Double> values = instance.values();
        for (int j = 0; j < values.size(); j++) {
            out.append(j == 0 ? "\n" : ",\n").append("    {\"name\": \"i" + (j + 1) + "\", \"value\": ");
            out.append(Numbers.exact(values.get(j))).append(", \"sizes\": {");
            for (int r = 0; r < draws.length; r++) {
                out.append(r == 0 ? "\"r" : ", \"r")
                        .append(Integer.toString(r + 1))
                        .append("\": ");
                out.append(size(instance.sizes().get(r).get(j), draws[r]));
            }
            out.append("}}");
        }
        out.append("\n  ]\n}\n");
    }

    /** Random's algorithm is specified, so a seed gives the same file on every Java. */
    private BigDecimal[] draws(OrLibraryInstance instance) {
        Random seeds = new Random(seed);
        for (int skipped = 0; skipped < instance.number(); skipped++) seeds.nextLong();
        Random random = new Random(seeds.nextLong());
        BigDecimal[] draws = new BigDecimal[instance.capacities().size()];
        for (int r = 0; r < draws.length; r++) {
            draws[r] = BigDecimal.valueOf(
                    (long) LEAST_DRAW + random.nextInt(GREATEST_DRAW - LEAST_DRAW + 1), DRAW_DECIMALS);
        }
        return draws;
    }

    private String size(double given, BigDecimal draw) {
        double mean = given == 0 && family != Family.FIXED ? IN_PLACE_OF_ZERO : given;
        if (family != Family.BINOMIAL) return Numbers.exact(mean);
        return "{\"trials\": " + Numbers.decimal(mean).divide(draw, 0, RoundingMode.FLOOR) + "}";
    }
}
