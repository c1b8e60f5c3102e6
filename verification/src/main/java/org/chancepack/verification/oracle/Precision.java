package org.chancepack.verification.oracle;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;

/** A number of decimal digits, with the constants that arithmetic to that many digits needs. */
final class Precision {
    /** Extra digits come in blocks, so that a run builds few sets of constants. */
    private static final int BLOCK = 12;

    private static final Map<Integer, Precision> KNOWN = new ConcurrentHashMap<>();

    private final int digits;
    private final Real[] units;
    private final Real[] reciprocals;
    private final Real[] reciprocalFactorials;
    private final ExponentialTable exponentials;
    private final Real logRootTwoPi;

    private Precision(int digits) {
        this.digits = digits;
        units = new Real[] {whole(-1), whole(0), whole(1)};
        // Enough for a series that gains two digits a term.
        reciprocals = new Real[digits / 2 + 2];
        reciprocalFactorials = new Real[reciprocals.length];
        reciprocalFactorials[0] = of(1);
        for (int k = 1; k < reciprocals.length; k++) {
            reciprocals[k] = of(k).reciprocal();
            reciprocalFactorials[k] = reciprocalFactorials[k - 1].times(reciprocals[k]);
        }
        exponentials = new ExponentialTable(this);
        logRootTwoPi = new Real(ApfloatMath.pi(digits), this).times(2).log().half();
    }

    static Precision ofDigits(int digits) {
        return KNOWN.computeIfAbsent(digits, Precision::new);
    }

    /** A precision that leaves this one after terms cancel to one part in 10^decades. */
    Precision widened(double decades) {
        return ofDigits(digits + BLOCK * (int) Math.ceil(Math.max(0, Math.floor(decades)) / BLOCK));
    }

    int digits() {
        return digits;
    }

    Real of(long value) {
        return Math.abs(value) <= 1 ? units[(int) value + 1] : whole(value);
    }

    /** The binary value of the double, which is not that of its shortest decimal. */
    Real exactly(double value) {
        return new Real(new Apfloat(new BigDecimal(value, new MathContext(digits)), digits), this);
    }

    /** A number that agrees with the double to about fifteen digits, made much faster than its exact value. */
    Real near(double value) {
        return new Real(new Apfloat(value), this);
    }

    Real reciprocal(int k) {
        return reciprocals[k];
    }

    Real reciprocalFactorial(int k) {
        return reciprocalFactorials[k];
    }

    ExponentialTable exponentials() {
        return exponentials;
    }

    Real logRootTwoPi() {
        return logRootTwoPi;
    }

    private Real whole(long value) {
        return new Real(new Apfloat(value, digits), this);
    }
}
