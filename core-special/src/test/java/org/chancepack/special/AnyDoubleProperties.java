package org.chancepack.special;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;

/** On any double every method returns, stays in range, and is NaN exactly outside its domain. */
@PropertyDefaults(tries = 10_000)
class AnyDoubleProperties {
    private static final Set<String> PROBABILITIES = Set.of("P", "Q", "I", "C", "cdf");

    /** The tails are monotone in each argument, and the gamma tails log-concave in the shape. */
    private static final Set<String> NEVER_POSITIVE = Set.of(
            "logP",
            "logQ",
            "logI",
            "logC",
            "logCdf",
            "logP_da",
            "logP_daa",
            "logQ_dx",
            "logQ_daa",
            "logI_da",
            "logC_dx",
            "logC_db",
            "logCdf_dzz");

    private static final Set<String> NEVER_NEGATIVE =
            Set.of("logP_dx", "logQ_da", "logI_dx", "logI_db", "logC_da", "logCdf_dz", "inverseMills");

    @Provide
    Arbitrary<Double> size() {
        return Draws.mostly(Draws.nonNegative());
    }

    @Provide
    Arbitrary<Double> fraction() {
        return Draws.mostly(Draws.probability());
    }

    @Property(seed = "1")
    void gamma(@ForAll("size") double a, @ForAll("size") double x) {
        check(Columns.gamma(a, x), isPair(a, x));
        check(Columns.gamma(a, a), isPair(a, a));
    }

    @Property(seed = "2")
    void beta(@ForAll("fraction") double x, @ForAll("size") double a, @ForAll("size") double b) {
        check(Columns.beta(x, a, b), isProbability(x) && isPair(a, b));
        double mean = 1 / (1 + b / a);
        check(Columns.beta(mean, a, b), isProbability(mean) && isPair(a, b));
    }

    @Property(seed = "3")
    void normal(@ForAll("size") double z) {
        check(Columns.normal(z), !Double.isNaN(z));
        check(Columns.normal(-z), !Double.isNaN(z));
    }

    @Property(seed = "4", tries = 4000)
    void inverses(@ForAll("fraction") double p, @ForAll("size") double a, @ForAll("size") double b) {
        double infinity = Double.POSITIVE_INFINITY;
        checkRange(RegularizedGamma.inverseP(a, p), 0, infinity, isProbability(p) && a >= 0);
        checkRange(RegularizedGamma.inverseQ(a, p), 0, infinity, isProbability(p) && a >= 0);
        checkRange(RegularizedBeta.inverseI(p, a, b), 0, 1, isProbability(p) && isPair(a, b));
        checkRange(RegularizedBeta.inverseComplement(p, a, b), 0, 1, isProbability(p) && isPair(a, b));
        checkRange(Normal.quantile(p), -infinity, infinity, isProbability(p));
        checkRange(Normal.quantileOfLog(-a), -infinity, infinity, a >= 0);
    }

    private static void check(Map<String, Double> columns, boolean inDomain) {
        columns.forEach((name, value) -> {
            assertEquals(!inDomain, value.isNaN(), name);
            if (!inDomain) return;
            if (PROBABILITIES.contains(name)) assertTrue(isProbability(value), name);
            if (NEVER_POSITIVE.contains(name)) assertTrue(value <= 0, name);
            if (NEVER_NEGATIVE.contains(name)) assertTrue(value >= 0, name);
            if (name.endsWith("_value")) assertEquals(columns.get(name.replace("_value", "")), value, name);
        });
    }

    private static void checkRange(double value, double least, double greatest, boolean inDomain) {
        assertTrue(inDomain ? value >= least && value <= greatest : Double.isNaN(value), () -> "got " + value);
    }

    private static boolean isProbability(double p) {
        return p >= 0 && p <= 1;
    }

    /** Two numbers from 0 to infinity that are not both at the same end. */
    private static boolean isPair(double u, double v) {
        return u >= 0 && v >= 0 && !(u == v && (u == 0 || Double.isInfinite(u)));
    }
}
