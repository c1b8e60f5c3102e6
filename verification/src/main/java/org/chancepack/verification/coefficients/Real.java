package org.chancepack.verification.coefficients;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.BiFunction;
import org.apfloat.Apfloat;
import org.apfloat.FixedPrecisionApfloatHelper;

/** A real number of fixed precision, enough to lose half its digits in a fit and still round right. */
record Real(BigDecimal value) {
    static final int DIGITS = 120;
    static final Real ZERO = of(0);
    static final Real ONE = of(1);

    private static final MathContext CONTEXT = new MathContext(DIGITS);
    private static final FixedPrecisionApfloatHelper APFLOAT = new FixedPrecisionApfloatHelper(DIGITS);

    static Real of(double value) {
        return new Real(new BigDecimal(value));
    }

    static Real pi() {
        return from(APFLOAT.pi());
    }

    static Real bernoulli(int index) {
        return from(APFLOAT.bernoulli(index));
    }

    Real plus(Real other) {
        return new Real(value.add(other.value, CONTEXT));
    }

    Real minus(Real other) {
        return new Real(value.subtract(other.value, CONTEXT));
    }

    Real times(Real other) {
        return new Real(value.multiply(other.value, CONTEXT));
    }

    Real times(double other) {
        return times(of(other));
    }

    Real over(Real other) {
        return new Real(value.divide(other.value, CONTEXT));
    }

    Real over(double other) {
        return over(of(other));
    }

    Real pow(int power) {
        return new Real(value.pow(power, CONTEXT));
    }

    Real sqrt() {
        return new Real(value.sqrt(CONTEXT));
    }

    Real exp() {
        return apply(FixedPrecisionApfloatHelper::exp);
    }

    Real log() {
        return apply(FixedPrecisionApfloatHelper::log);
    }

    double rounded() {
        return Double.parseDouble(value.toString());
    }

    /** What {@link #rounded} leaves. */
    double rest() {
        return minus(of(rounded())).rounded();
    }

    /** The nearest multiple of 2^-bits. */
    double head(int bits) {
        return Math.scalb(Math.rint(Math.scalb(rounded(), bits)), -bits);
    }

    /** What {@link #head} leaves. */
    double tail(int bits) {
        return minus(of(head(bits))).rounded();
    }

    private Real apply(BiFunction<FixedPrecisionApfloatHelper, Apfloat, Apfloat> function) {
        return from(function.apply(APFLOAT, new Apfloat(value, DIGITS)));
    }

    private static Real from(Apfloat value) {
        return new Real(new BigDecimal(value.toString()));
    }
}
