package org.chancepack.special;

/** The standard normal distribution. */
public final class Normal {
    private Normal() {}

    /** log Φ(z) with its first and second derivatives. */
    public record Derivatives(double value, double dz, double dzz) {}

    /** Returns Φ(z). */
    public static double cdf(double z) {
        return Math.exp(logCdf(z));
    }

    /** Returns log Φ(z). */
    public static double logCdf(double z) {
        return logCdfDerivatives(z).value();
    }

    /** Returns φ(z) / Φ(z). */
    public static double inverseMills(double z) {
        return logCdfDerivatives(z).dz();
    }

    /** Returns the z at which Φ(z) = p. */
    public static double quantile(double p) {
        return quantileOfLog(Math.log(p));
    }

    /** Returns the z at which log Φ(z) = logP. */
    public static double quantileOfLog(double logP) {
        if (!(logP <= 0)) return Double.NaN;
        return logP < Math.log(0.5)
                ? -Bisection.first(Double.POSITIVE_INFINITY, z -> logCdf(-z) <= logP)
                : Bisection.first(Double.POSITIVE_INFINITY, z -> logCdf(z) >= logP);
    }

    /** Returns log Φ(z) with its derivatives. */
    public static Derivatives logCdfDerivatives(double z) {
        double t = Math.abs(z);
        double logDensity = -0.5 * z * z - 0.5 * Math.log(2 * Math.PI);
        double density = Math.exp(logDensity);
        double value;
        if (t < 1.5) {
            double sum = 1;
            for (int k = 51; k >= 3; k -= 2) sum = 1 + sum * (z * z / k);
            value = Math.log(0.5 + density * z * sum);
        } else {
            double excess = 0;
            for (int k = 12 + (int) (500 / (t * t)); k >= 1; k--) excess = k / (t + excess);
            double hazard = t + excess;
            if (z < 0) return new Derivatives(logDensity - Math.log(hazard), hazard, -hazard * excess);
            value = Math.log1p(-density / hazard);
        }
        double dz = density * Math.exp(-value);
        return new Derivatives(value, dz, dz == 0 ? -0.0 : -dz * (z + dz));
    }
}
