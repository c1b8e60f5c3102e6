package org.chancepack.verification.distributions;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.chancepack.special.distribution.Distribution;
import org.chancepack.verification.oracle.DistributionOracle;
import org.chancepack.verification.oracle.Fact;
import org.chancepack.verification.oracle.NamedDistribution;

/** Puts seeded random points to the oracle. core-special's quantiles only say where to look. */
final class FreshFacts {
    static final List<String> FAMILIES = List.of(
            "normal",
            "logNormal",
            "gamma",
            "chiSquared",
            "beta",
            "studentT",
            "f",
            "poisson",
            "binomial",
            "negativeBinomial",
            "negativeBinomialOfMean",
            Fact.FUNCTION);

    /** Where both are below this, the F quantile has a wider limit of its own. */
    private static final double FLAT_DF = 0.002;

    private final SplittableRandom random;
    private final String family;

    private FreshFacts(String family, long seed) {
        this.family = family;
        random = new SplittableRandom(new SplittableRandom(seed).nextLong() ^ family.hashCode());
    }

    static List<Fact> of(String family, long seed, int points) {
        FreshFacts source = new FreshFacts(family, seed);
        List<Fact> facts = new ArrayList<>();
        for (int found = 0; found < points; ) {
            if (facts.addAll(source.draw())) found++;
        }
        return facts;
    }

    /** Nothing, if the point is not inside the support. */
    private List<Fact> draw() {
        if (family.equals(Fact.FUNCTION)) {
            return DistributionOracle.functions(random.nextInt(4) == 0 ? random.nextDouble(0.5, 4) : size(), size());
        }
        NamedDistribution named = parameters();
        Distribution distribution = Calls.distribution(family, named.first(), named.second());
        double x = point(distribution, named.isDiscrete());
        if (!isInside(distribution, x, named.isDiscrete())) return List.of();
        List<Fact> facts = new ArrayList<>(DistributionOracle.at(named, x));

        // The other end is a point of its own, or at a random part of the way there.
        double other = x + (point(distribution, false) - x) * (random.nextBoolean() ? 1 : logUniform(1e-12, 1));
        double y = named.isDiscrete() ? Math.rint(other) : other;
        boolean resolved = Math.min(Math.abs(named.first()), Double.isNaN(named.second()) ? 1 : named.second()) > 1e-30;
        if (x != y
                && resolved
                && isInside(distribution, y, named.isDiscrete())
                && !(named.isDiscrete() && Math.max(x, y) > 0x1p53)) {
            facts.add(DistributionOracle.interval(named, Math.min(x, y), Math.max(x, y)));
        }
        return facts;
    }

    private NamedDistribution parameters() {
        double first = switch (family) {
            case "normal" -> sign() * size();
            case "logNormal" -> sign() * logUniform(1e-3, 700);
            case "binomial" -> Math.ceil(size());
            default -> size();
        };
        double second = switch (family) {
            case "chiSquared", "studentT", "poisson" -> Double.NaN;
            // The oracle lays out its panels in doubles, so the score of the mean's neighbours must have a square.
            case "normal" -> Math.max(size(), 1e-150 * Math.abs(first));
            case "logNormal" -> random.nextBoolean() ? logUniform(1e-3, 10) : logUniform(1e-13 * Math.abs(first), 100);
            case "binomial", "negativeBinomial" -> probability();
            case "f" -> first < FLAT_DF ? FLAT_DF + size() : size();
            default -> size();
        };
        return new NamedDistribution(family, first, second);
    }

    /** A quantile of the centre, of a tail or of a tail that underflows, moved so that no tail there is a round number. */
    private double point(Distribution distribution, boolean whole) {
        double log = switch (random.nextInt(4)) {
            case 0 -> StrictMath.log(random.nextDouble());
            case 1 -> StrictMath.log(0.5 - logUniform(1e-12, 0.1));
            case 2 -> -logUniform(1, 750);
            default -> -logUniform(30, 1e9);
        };
        double x = random.nextBoolean() ? distribution.quantileOfLog(log) : distribution.inverseSurvivalOfLog(log);
        x += Math.ulp(x) * random.nextInt(-3, 4);
        return whole ? Math.rint(x) : x;
    }

    private static boolean isInside(Distribution distribution, double x, boolean discrete) {
        return x < distribution.quantile(1)
                && (discrete ? x >= 0 && x < 1e300 : x > distribution.quantile(0) && x != 0);
    }

    /** Most are ordinary, some are large or small, and a few span the range of doubles. */
    private double size() {
        return switch (random.nextInt(8)) {
            case 0 -> logUniform(1e-300, 1e300);
            case 1, 2 -> logUniform(1e-12, 1e36);
            case 3 -> 0.5 * random.nextInt(1, 60);
            case 4, 5 -> logUniform(0.05, 300);
            default -> logUniform(1e-2, 1e8);
        };
    }

    private double probability() {
        double odds = size();
        return Math.min(odds / (1 + odds), 1 - logUniform(1e-16, 1e-12))
                * (random.nextBoolean() ? 1 : 1 / Math.max(1, odds));
    }

    private double sign() {
        return random.nextBoolean() ? 1 : -1;
    }

    private double logUniform(double low, double high) {
        return StrictMath.exp(random.nextDouble(StrictMath.log(low), StrictMath.log(high)));
    }
}
