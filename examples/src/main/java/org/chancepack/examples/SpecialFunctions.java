package org.chancepack.examples;

import java.util.Locale;
import org.chancepack.special.Normal;
import org.chancepack.special.RegularizedGamma;
import org.chancepack.special.distribution.Distributions;

/** Tails, quantiles and a derivative, with core-special and no other library. */
public final class SpecialFunctions {
    private SpecialFunctions() {}

    /** Prints each to twelve digits. */
    public static void main(String[] arguments) {
        print(
                "Chance that a Poisson count of mean 55 exceeds 78",
                Distributions.poisson(55).survival(78));
        print(
                "99 % quantile of a gamma cost of shape 350 and scale 0.09",
                Distributions.gamma(350, 0.09).quantile(0.99));
        print(
                "95 % upper limit of a failure rate, after 3 in 200",
                Distributions.beta(3 + 1, 200 - 3).quantile(0.95));

        // These two tails are too small for a double, but their logarithms are not.
        print("ln Q(6, 1000)", RegularizedGamma.logQ(6, 1000));
        print("ln of the normal tail beyond 40", Normal.logCdf(-40));

        // Fitting a shape to censored data by maximum likelihood needs this.
        print(
                "Derivative of ln P(a, 3) in a, at 30",
                RegularizedGamma.logPDerivatives(30, 3).da());
    }

    private static void print(String label, double value) {
        System.out.printf(Locale.ROOT, "%s: %.12g%n", label, value);
    }
}
