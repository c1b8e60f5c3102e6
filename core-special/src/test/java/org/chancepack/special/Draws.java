package org.chancepack.special;

import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Arbitrary doubles with all 53 bits. jqwik's own are short decimals, which round too kindly. */
public final class Draws {
    private static final Double[] LANDMARKS = {
        0.0,
        Double.MIN_VALUE,
        2 * Double.MIN_VALUE,
        Double.MIN_NORMAL,
        1e-300,
        1e-155,
        0.25,
        0.5,
        Math.nextDown(0.5),
        Math.nextDown(1.0),
        1.0,
        Math.nextUp(1.0),
        2.0,
        10.0,
        200.0,
        256.0,
        1e155,
        Double.MAX_VALUE / 2,
        Double.MAX_VALUE,
        Double.POSITIVE_INFINITY
    };

    private Draws() {}

    public static Arbitrary<Double> uniform(double from, double to) {
        return Arbitraries.randomValue(random -> random.nextDouble(from, to));
    }

    public static Arbitrary<Double> logUniform(double from, double to) {
        return uniform(Math.log(from), Math.log(to)).map(Math::exp);
    }

    /** Any double from 0 to infinity. */
    public static Arbitrary<Double> nonNegative() {
        return Arbitraries.oneOf(
                        Arbitraries.of(LANDMARKS),
                        logUniform(1e-3, 1e4),
                        anyBits().map(Math::abs))
                .filter(x -> !x.isNaN());
    }

    /** Any double from 0 to 1. */
    public static Arbitrary<Double> probability() {
        Arbitrary<Double> small = nonNegative().map(x -> x <= 1 ? x : 1 / x);
        return Arbitraries.oneOf(small, small.map(x -> 1 - x), uniform(0, 1));
    }

    /** Any double at all, most often one of the given kind. */
    public static Arbitrary<Double> mostly(Arbitrary<Double> usual) {
        Arbitrary<Double> odd =
                Arbitraries.oneOf(anyBits(), nonNegative().map(x -> -x), Arbitraries.of(Double.NaN, -0.0));
        return Arbitraries.oneOf(usual, usual, usual, usual, odd);
    }

    private static Arbitrary<Double> anyBits() {
        return Arbitraries.randomValue(Random::nextLong).map(Double::longBitsToDouble);
    }
}
