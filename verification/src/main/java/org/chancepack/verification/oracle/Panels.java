package org.chancepack.verification.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.chancepack.verification.oracle.Integrand.Knee;

/**
 * Cuts a tail into panels on each of which Gauss–Legendre converges at a known rate. The rule's error falls as ρ⁻²ⁿ
 * where the integrand is tame inside the Bernstein ellipse ρ of the panel, so each panel is the widest whose ellipse
 * holds no knee. A tail of length 10³⁰⁰ needs about five.
 */
final class Panels {
    /** The major axis over the panel's width, (ρ + 1/ρ)/2, for ρ = 2.3. */
    private static final double MAJOR_AXIS = 1.367;

    /** The powers of e⁻ˢ in the moments have no singularity, but need short panels at the start as if they had. */
    private static final Knee START = new Knee(0, 2 * Math.PI);

    /** The last panel may overshoot the cutoff by this factor. */
    private static final double OVERSHOOT = 1.1;

    private Panels() {}

    /** The far end of each panel; the first starts at 0, and at the last the integrand has fallen by e^cutoff. */
    static List<Double> ends(Integrand integrand, double cutoff) {
        return ends(s -> fall(integrand, s), integrand.knees(), cutoff);
    }

    /** The same, given the fall in doubles. One that has overflowed may be NaN. */
    static List<Double> ends(DoubleUnaryOperator falls, List<Knee> ownKnees, double cutoff) {
        List<Knee> knees = new ArrayList<>(ownKnees);
        knees.add(START);
        List<Double> ends = new ArrayList<>();
        double start = 0;
        while (true) {
            double end = Math.min(start + width(knees, start, cutoff), Double.MAX_VALUE);
            if (!(falls.applyAsDouble(end) < cutoff)) {
                ends.add(crossing(falls, start, end, cutoff));
                return ends;
            }
            if (end == Double.MAX_VALUE) throw new ArithmeticException("the tail is longer than the largest double");
            ends.add(end);
            start = end;
        }
    }

    private static double width(List<Knee> knees, double start, double cutoff) {
        double width = Double.POSITIVE_INFINITY;
        for (Knee knee : knees) {
            double ahead = knee.s() - start;
            // A knee's effect dies away as e⁻ˢ behind it.
            if (ahead < -cutoff) continue;
            double distance = Math.hypot(ahead, knee.height());
            width = Math.min(width, 2 * (MAJOR_AXIS * distance - ahead) / (MAJOR_AXIS * MAJOR_AXIS - 1));
        }
        return width;
    }

    /** Bisects the bit patterns, which finds the exponent first. */
    private static double crossing(DoubleUnaryOperator falls, double start, double end, double cutoff) {
        long low = Double.doubleToLongBits(start);
        long high = Double.doubleToLongBits(end);
        while (high - low > 1) {
            long middle = low + (high - low) / 2;
            double fall = falls.applyAsDouble(Double.longBitsToDouble(middle));
            if (fall < cutoff) {
                low = middle;
            } else {
                high = middle;
                if (fall <= OVERSHOOT * cutoff) break;
            }
        }
        return Double.longBitsToDouble(high);
    }

    static double fall(Integrand integrand, double s) {
        return integrand.at(integrand.precision().near(s)).fall().estimate();
    }
}
