package org.chancepack.solver.reference;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;

/** The parts of a chance that two or three sizes fit, by Gauss-Legendre quadrature in Apfloat. */
public final class PreciseSums {
    private static final int DIGITS = 30;
    private static final Apfloat ONE = real(1);
    private static final Apfloat TWO = real(2);
    private static final Apfloat ROOT_OF_2_PI = ApfloatMath.sqrt(TWO.multiply(ApfloatMath.pi(DIGITS)));

    /** The nodes on [0, 1], each with its weight. */
    private static final List<Apfloat[]> RULE = rule(14);

    private PreciseSums() {}

    public static Apfloat real(double number) {
        return new Apfloat(BigDecimal.valueOf(number), DIGITS);
    }

    /** Finds the zeros of Legendre's polynomial by Newton's method. */
    private static List<Apfloat[]> rule(int order) {
        List<Apfloat[]> rule = new ArrayList<>();
        for (int i = 0; i < order; i++) {
            Apfloat x = real(Math.cos(Math.PI * (i + 0.75) / (order + 0.5)));
            Apfloat slope = ONE;
            for (int step = 0; step < 5; step++) {
                Apfloat before = ONE;
                Apfloat value = x;
                for (int k = 2; k <= order; k++) {
                    Apfloat next = real(2 * k - 1)
                            .multiply(x)
                            .multiply(value)
                            .subtract(real(k - 1).multiply(before))
                            .divide(real(k));
                    before = value;
                    value = next.precision(DIGITS);
                }
                slope = real(order).multiply(before.subtract(x.multiply(value))).divide(ONE.subtract(x.multiply(x)));
                x = x.subtract(value.divide(slope)).precision(DIGITS);
            }
            Apfloat weight =
                    ONE.divide(ONE.subtract(x.multiply(x)).multiply(slope).multiply(slope));
            rule.add(new Apfloat[] {ONE.add(x).divide(TWO), weight});
        }
        return rule;
    }

    /** Integrates a function that is smooth between each two of some points. */
    public static Apfloat integral(UnaryOperator<Apfloat> function, Apfloat... points) {
        Apfloat sum = Apfloat.ZERO;
        for (int p = 1; p < points.length; p++) {
            Apfloat width = points[p].subtract(points[p - 1]);
            for (Apfloat[] node : RULE) {
                Apfloat x = points[p - 1].add(width.multiply(node[0])).precision(DIGITS);
                sum = sum.add(width.multiply(node[1]).multiply(function.apply(x).precision(DIGITS)));
            }
        }
        return sum;
    }

    /** Returns Φ by its Taylor series, to 1e-19. */
    public static Apfloat phi(Apfloat score) {
        if (Math.abs(score.doubleValue()) > 9) return score.signum() < 0 ? Apfloat.ZERO : ONE;
        Apfloat term = score.precision(DIGITS);
        Apfloat square = term.multiply(term);
        Apfloat sum = term;
        for (int k = 3; term.scale() > sum.scale() - DIGITS; k += 2) {
            term = term.multiply(square).divide(real(k));
            sum = sum.add(term);
        }
        return ONE.divide(TWO).add(sum.multiply(density(score)));
    }

    public static Apfloat density(Apfloat score) {
        return ApfloatMath.exp(score.multiply(score).divide(TWO).negate()).divide(ROOT_OF_2_PI);
    }

    /** A lognormal size. */
    public record Lognormal(Apfloat median, Apfloat sigma) {
        public static Lognormal of(double mean, double sd) {
            Apfloat ratio = real(sd).divide(real(mean));
            Apfloat growth = ONE.add(ratio.multiply(ratio));
            return new Lognormal(
                    real(mean).divide(ApfloatMath.sqrt(growth)), ApfloatMath.sqrt(ApfloatMath.log(growth)));
        }

        public Apfloat score(Apfloat size) {
            return ApfloatMath.log(size.precision(DIGITS).divide(median)).divide(sigma);
        }

        public Apfloat at(Apfloat score) {
            return median.multiply(ApfloatMath.exp(sigma.multiply(score)));
        }
    }
}
