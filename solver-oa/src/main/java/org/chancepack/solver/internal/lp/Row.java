package org.chancepack.solver.internal.lp;

import org.chancepack.solver.internal.numeric.Margins;
import org.jspecify.annotations.Nullable;

/** One constraint of a relaxation: a load that is linear in the columns, and an envelope of its risk. */
public final class Row {
    final int @Nullable [] columns;
    final double[] coefficients;
    final double constant;
    final double constantMagnitude;
    final Envelope envelope;

    private Row(
            int @Nullable [] columns,
            double[] coefficients,
            double constant,
            double constantMagnitude,
            Envelope envelope) {
        this.columns = columns;
        this.coefficients = coefficients;
        this.constant = constant;
        this.constantMagnitude = constantMagnitude;
        this.envelope = envelope;
    }

    /**
     * Returns a row with a coefficient for every column.
     *
     * @param constant the load of the items that are already chosen
     * @param constantMagnitude a number of which the constant's error is at most a few roundings
     */
    public static Row dense(double[] coefficients, double constant, double constantMagnitude, Envelope envelope) {
        return new Row(null, coefficients, constant, constantMagnitude, envelope);
    }

    /** Returns a row with coefficients for the listed columns alone; otherwise as {@link #dense}. */
    public static Row sparse(
            int[] columns, double[] coefficients, double constant, double constantMagnitude, Envelope envelope) {
        return new Row(columns, coefficients, constant, constantMagnitude, envelope);
    }

    /** Returns a bound under the load of every selection. */
    double least() {
        return constant + sumOfSign(-1) - rounding();
    }

    /** Returns a bound over the load of every selection. */
    double most() {
        return constant + sumOfSign(1) + rounding();
    }

    private double sumOfSign(int sign) {
        double sum = 0;
        for (double coefficient : coefficients) sum += Math.max(0, sign * coefficient);
        return sign * sum * (1 + Margins.ofSum(coefficients.length));
    }

    private double rounding() {
        return Margins.ofSum(0) * constantMagnitude;
    }
}
