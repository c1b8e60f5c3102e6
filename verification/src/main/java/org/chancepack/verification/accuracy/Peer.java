package org.chancepack.verification.accuracy;

import java.util.function.DoubleSupplier;

/** A library that offers the two tails of each family but not their logs, used as a careful caller would use it. */
abstract class Peer implements Library {
    /** By default the peers allow 2³¹ iterations, and at huge shapes they use them. */
    static final int ITERATIONS = 100_000;

    /** A call's result, or NaN if it throws. */
    static double attempt(DoubleSupplier call) {
        try {
            return call.getAsDouble();
        } catch (RuntimeException e) {
            return Double.NaN;
        }
    }

    static void addGamma(AnswerSheet sheet, double p, double q) {
        sheet.value("p", "P", p);
        sheet.value("q", "Q", q);
        sheet.value("logP", "logP", log(p, q));
        sheet.value("logQ", "logQ", log(q, p));
    }

    static void addBeta(AnswerSheet sheet, double i, double complement) {
        sheet.value("i", "I", i);
        sheet.value("complement", "C", complement);
        sheet.value("logI", "logI", log(i, complement));
        sheet.value("logComplement", "logC", log(complement, i));
    }

    /** The complementary error function. */
    abstract double erfc(double x);

    /** The inverse of the complementary error function. */
    abstract double inverseErfc(double y);

    @Override
    public void normal(AnswerSheet sheet, double z) {
        double cdf = attempt(() -> erfc(-z / Math.sqrt(2)) / 2);
        sheet.value("cdf", "cdf", cdf);
        sheet.value("logCdf", "logCdf", log(cdf, attempt(() -> erfc(z / Math.sqrt(2)) / 2)));
        sheet.inverse("quantile", "quantile", "cdf", p -> attempt(() -> -Math.sqrt(2) * inverseErfc(2 * p)));
    }

    private static double log(double tail, double otherTail) {
        return otherTail < tail ? Math.log1p(-otherTail) : Math.log(tail);
    }
}
