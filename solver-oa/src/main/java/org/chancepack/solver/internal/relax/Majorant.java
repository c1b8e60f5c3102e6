package org.chancepack.solver.internal.relax;

import java.util.Arrays;
import org.chancepack.solver.internal.law.Factor;
import org.chancepack.solver.internal.law.Law;
import org.chancepack.special.Normal;
import org.jspecify.annotations.Nullable;

/**
 * A function over the distribution function of some chosen sizes, up to a capacity and at one value of the common factor.
 * It is a floor plus a broken line through evenly spaced heights, which starts at 0 and ends flat. Immutable.
 *
 * <p>{@code docs/theory.md} proves that adding a size keeps it over the distribution function.
 */
final class Majorant {
    private static final int MOST_CELLS = 2048;
    private static final int MOST_CELLS_OF_SIZE = 1024;

    /** The first size's distribution function is read at up to this many points in a cell. */
    private static final int SAMPLES = 16;

    /** Between two of them it need not rise by less than this many times what may be trimmed. */
    private static final double LEAST_RISE = 30;

    /** The points that are kept past the capacity, so that the flat end lifts none that matters. */
    private static final int SPARE = 4;

    /** A size made a little smaller, with each mass shared between two neighbouring points. */
    static final class Kernel {
        private final Law law;
        private final Factor factor;
        private final double cell;
        private final double trim;
        private final double low;
        private final double[] masses;

        /** The chance of lying under the first point, which counts as fitting. */
        private double under;

        private volatile @Nullable Majorant alone;

        /** Lays out a law but for about {@code trim} of its mass at either end, and up to a ceiling. */
        Kernel(Law law, Factor factor, double cell, double trim, double ceiling) {
            this.law = law;
            this.factor = factor;
            this.cell = cell;
            this.trim = trim;
            double reach = -Normal.quantile(trim);
            low = law.at(factor.score(-reach));
            int cells = (int) Math.min(
                    MOST_CELLS_OF_SIZE, Math.max(0, Math.min(ceiling, law.at(factor.score(reach))) - low) / cell + 1);
            masses = new double[cells + 1];
            double[] total = new double[1];
            law.integrate(factor, low, cell, cells, (excess, mass) -> {
                total[0] += mass;
                double place = Math.min(cells, (excess - low) / cell);
                if (place < 0) {
                    under += mass;
                } else {
                    int left = Math.min(cells - 1, (int) place);
                    masses[left] += mass * (left + 1 - place);
                    masses[left + 1] += mass * (place - left);
                }
            });
            for (int k = 0; k <= cells; k++) masses[k] /= total[0];
        }

        private double start() {
            return law.origin().doubleValue() + low;
        }

        /** Returns the majorant of this size alone. In each cell it is the chord, lifted over every sampled step. */
        Majorant alone() {
            Majorant known = alone;
            if (known != null) return known;
            double[] heights = new double[masses.length + 3];
            double[] lifts = new double[heights.length];
            for (int i = 0; i < heights.length; i++) heights[i] = cdf(i - 2);
            for (int i = 0; i + 1 < heights.length; i++) {
                double lift = 0;
                double rise = heights[i + 1] - heights[i];
                int samples = (int) Math.min(SAMPLES, 1 + Math.abs(rise) / (LEAST_RISE * trim));
                for (int k = 1; k <= samples; k++) {
                    double reached = k == samples ? heights[i + 1] : cdf(i - 2 + (double) k / samples);
                    lift = Math.max(lift, reached - (heights[i] + rise * (k - 1) / samples));
                }
                lifts[i] = Math.max(lifts[i], lift);
                lifts[i + 1] = lift;
            }
            for (int i = 0; i < heights.length; i++) heights[i] += lifts[i];
            heights[heights.length - 1] = Math.max(1, heights[heights.length - 1]);
            double floor = heights[0];
            for (int i = 0; i < heights.length; i++) heights[i] = Math.max(0, heights[i] - floor);
            known = new Majorant(start() - 2 * cell, cell, floor, heights);
            alone = known;
            return known;
        }

        private double cdf(double place) {
            return Normal.cdf(factor.own(law.score(low + place * cell)));
        }
    }

    private final double start;
    private final double cell;
    private final double floor;
    private final double[] heights;

    private Majorant(double start, double cell, double floor, double[] heights) {
        this.start = start;
        this.cell = cell;
        this.floor = floor;
        this.heights = heights;
    }

    /** Returns the number of products that adding a size takes. */
    long work(Kernel size) {
        return (long) (heights.length + size.masses.length) * size.masses.length;
    }

    /** Returns the majorant with one more size, which is laid out on the same cell. It may give away {@code trim}. */
    Majorant plus(Kernel size, double capacity, double trim) {
        double[] masses = size.masses;
        int reach = masses.length - 1;
        double newStart = start + size.start() - cell;
        double room = Math.max(0, (capacity - newStart) / cell);
        int count = (int) Math.min(heights.length + reach + 2, room + SPARE);
        // A concave corner that comes to lie inside a cell stands over the chord by at most a quarter of its bend.
        double[] lifted = new double[count + reach];
        double before = 0;
        double here = 0;
        for (int i = -1; i + 1 < count; i++) {
            double next = Math.max(0, 2 * height(i + 1) - height(i) - height(i + 2));
            lifted[reach + i + 1] = height(i) + Math.max(before, Math.max(here, next)) / 4;
            before = here;
            here = next;
        }
        double[] sums = new double[count];
        double[] shifted = new double[count];
        for (int k = 0; k <= reach; k++) {
            double mass = masses[k];
            if (mass == 0) continue;
            System.arraycopy(lifted, reach - k, shifted, 0, count);
            for (int i = 0; i < count; i++) sums[i] += mass * shifted[i];
        }
        // The lowest heights go into the floor, and from the highest on the function is 1.
        int first = 0;
        double cut = 0;
        while (first + 1 < count && sums[first + 1] <= trim) cut = Math.max(cut, sums[++first]);
        double newFloor = floor + size.under + cut;
        int last = first;
        while (last + 1 < count && last - first < MOST_CELLS && floor + size.under + sums[last] < 1 - trim) last++;
        double[] kept = new double[Math.max(2, last - first + 1)];
        for (int i = first + 1; i <= last; i++) kept[i - first] = Math.max(0, sums[i] - cut);
        if (newStart + last * cell < capacity) kept[kept.length - 1] = Math.max(kept[kept.length - 1], 1 - newFloor);
        return new Majorant(newStart + first * cell, cell, newFloor, kept);
    }

    /** Returns the function's value at a size. */
    double at(double size) {
        double place = Math.max(0, Math.min(heights.length, (size - start) / cell));
        int left = (int) place;
        return floor + height(left) + (place - left) * (height(left + 1) - height(left));
    }

    /** Returns about what {@link #at} would give with one more size. */
    double atWith(Kernel other, double size) {
        double rest = size - other.start();
        double sum = 0;
        for (int k = 0; k < other.masses.length; k++) sum += other.masses[k] * at(rest - k * cell);
        return sum;
    }

    private double height(int point) {
        return heights[Math.max(0, Math.min(heights.length - 1, point))];
    }

    /** Returns the least concave function over the logarithm of the broken line, at its points up to a capacity. */
    LogHull hull(double capacity) {
        double room = (capacity - start) / cell;
        int count = (int) Math.max(0, Math.min(heights.length, Math.ceil(room)));
        double[] sizes = new double[count + 1];
        double[] chances = Arrays.copyOf(heights, count + 1);
        for (int i = 0; i < count; i++) sizes[i] = start + i * cell;
        sizes[count] = capacity;
        chances[count] = height(count - 1) + Math.min(1, room - (count - 1)) * (height(count) - height(count - 1));
        return new LogHull(sizes, chances, floor, cell);
    }
}
