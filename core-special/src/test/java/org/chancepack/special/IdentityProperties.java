package org.chancepack.special;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;

/** Identities of the functions. Arguments are rounded so that the identities' own arithmetic on them is exact. */
@PropertyDefaults(tries = 3000)
class IdentityProperties {
    @Provide
    Arbitrary<Double> size() {
        return Draws.nonNegative().filter(x -> x > 0 && x < Double.POSITIVE_INFINITY);
    }

    /** Adding 1 or 2 to such a shape is exact, and so are its products with another. */
    @Provide
    Arbitrary<Double> shape() {
        return Draws.logUniform(0.01, 1e5).map(a -> Math.rint(256 * a) / 256);
    }

    @Provide
    Arbitrary<Double> deviations() {
        return Draws.uniform(-8, 8);
    }

    @Provide
    Arbitrary<Double> fraction() {
        return Draws.probability();
    }

    @Property(seed = "1")
    void complementsAddToOne(@ForAll("fraction") double x, @ForAll("size") double a, @ForAll("size") double b) {
        assertEquals(1, RegularizedGamma.p(a, b) + RegularizedGamma.q(a, b), Math.ulp(0.5));
        assertEquals(1, RegularizedBeta.i(x, a, b) + RegularizedBeta.complement(x, a, b), Math.ulp(0.5));
        assertEquals(1, Normal.cdf(a) + Normal.cdf(-a), Math.ulp(0.5));
    }

    /** The steps P(a) - P(a + 1) are in the ratio x / (a + 1), written here without a subtraction. */
    @Property(seed = "2")
    void gammaRecurrence(@ForAll("shape") double a, @ForAll("deviations") double z) {
        double x = (float) (a * Math.exp(z / Math.sqrt(a + 1)));
        assertSum(
                Stated.GAMMA,
                x * RegularizedGamma.p(a, x),
                (a + 1) * RegularizedGamma.p(a + 2, x),
                (a + 1 + x) * RegularizedGamma.p(a + 1, x));
        assertSum(
                Stated.GAMMA,
                x * RegularizedGamma.q(a, x),
                (a + 1) * RegularizedGamma.q(a + 2, x),
                (a + 1 + x) * RegularizedGamma.q(a + 1, x));
    }

    /** (a + b) I(a, b) = a I(a + 1, b) + b I(a, b + 1). */
    @Property(seed = "3")
    void betaRecurrence(@ForAll("shape") double a, @ForAll("shape") double b, @ForAll("deviations") double z) {
        double x = nearMean(a, b, z);
        assertSum(
                Stated.BETA,
                a * RegularizedBeta.i(x, a + 1, b),
                b * RegularizedBeta.i(x, a, b + 1),
                (a + b) * RegularizedBeta.i(x, a, b));
        assertSum(
                Stated.BETA,
                a * RegularizedBeta.complement(x, a + 1, b),
                b * RegularizedBeta.complement(x, a, b + 1),
                (a + b) * RegularizedBeta.complement(x, a, b));
    }

    @Property(seed = "4")
    void betaReflects(@ForAll("fraction") double fraction, @ForAll("size") double a, @ForAll("size") double b) {
        double y = 1 - fraction;
        double x = 1 - y;
        RegularizedBeta.Derivatives lower = RegularizedBeta.logIDerivatives(x, a, b);
        RegularizedBeta.Derivatives upper = RegularizedBeta.logComplementDerivatives(y, b, a);
        Stated.BETA.assertAgree("I", RegularizedBeta.i(x, a, b), RegularizedBeta.complement(y, b, a));
        Stated.BETA.assertAgree("logI", lower.value(), upper.value());
        Stated.BETA.assertAgree("logI_dx", lower.dx(), -upper.dx());
        Stated.BETA.assertAgree("logI_da", lower.da(), upper.db());
        Stated.BETA.assertAgree("logI_dxb", lower.dxb(), -upper.dxa());
        Stated.BETA.assertAgree("logI_dbb", lower.dbb(), upper.daa());
    }

    /** I(x; a, a) = I(4xy; a, ½) / 2 for x ≤ ½. */
    @Property(seed = "5")
    void betaDuplicates(@ForAll("shape") double a, @ForAll("deviations") double z) {
        double x = Math.rint(0x1p24 * nearMean(a, a, -Math.abs(z))) / 0x1p24;
        Stated.BETA.assertAgree("I", RegularizedBeta.i(x, a, a), RegularizedBeta.i(4 * x * (1 - x), a, 0.5) / 2);
    }

    /** I(x / b; a, b) tends to P(a, x), and has reached it long before the largest power of two. */
    @Property(seed = "6")
    void gammaIsTheLimitOfBeta(@ForAll("shape") double a, @ForAll("deviations") double z) {
        for (double b : new double[] {0x1p120, 0x1p1023}) {
            double x = a * Math.exp(z / Math.sqrt(a + 1)) / b * b;
            Map<String, Double> gamma = Columns.gamma(a, x);
            Map<String, Double> beta = Columns.beta(x / b, a, b);
            for (String suffix : new String[] {"", "_da", "_daa"}) {
                Stated.BETA.assertAgree("logP" + suffix, gamma.get("logP" + suffix), beta.get("logI" + suffix));
                Stated.BETA.assertAgree("logQ" + suffix, gamma.get("logQ" + suffix), beta.get("logC" + suffix));
            }
        }
    }

    /** 2 Φ(-z) = Q(½, z²/2). */
    @Property(seed = "7")
    void normalIsGammaOfShapeOneHalf(@ForAll("deviations") double deviations) {
        double z = (float) Math.abs(4.5 * deviations);
        Stated.GAMMA.assertAgree("Q", RegularizedGamma.q(0.5, z * z / 2), 2 * Normal.cdf(-z));
    }

    private static double nearMean(double a, double b, double z) {
        return 1 / (1 + b / a * Math.exp(-z * Math.sqrt(1 / (a + 1) + 1 / (b + 1))));
    }

    /** Each side has the stated error, which is up to twice as many ulps of a product, and one ulp of arithmetic. */
    private static void assertSum(Stated stated, double first, double second, double sum) {
        assertEquals(sum, first + second, 2 * (2 * stated.ulps + 1) * Math.ulp(sum));
    }
}
