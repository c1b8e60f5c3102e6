package org.chancepack.solver.internal.convolution;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import org.chancepack.solver.internal.law.DiscreteLaw;
import org.chancepack.solver.internal.law.Factor;
import org.chancepack.solver.internal.law.Law;

/**
 * The chance that a sum fits at one value of the common factor, on lattices that halve their cell until two agree.
 *
 * <p>The enumerated sizes each leave the others a room. Those others are convolved only where they can decide whether
 * the sum fits, so that a huge size beside tiny ones still gets a fine cell.
 */
final class ConditionalSum {
    /** The first cell divides the sum's deviation, and its distance from an end of its range, into this many. */
    private static final int CELLS_PER_SD = 6;

    private static final int CELLS_TO_END = 24;

    /** The most cells of one size, on the first lattice and on the last. */
    private static final int FIRST_CELLS = 256;

    private static final int MOST_CELLS = 1 << 17;

    /** No finer lattice follows one that took this many products. */
    private static final double MOST_WORK = 4e8;

    /** A bucket starts this many cells beyond where it could, so that its edge does not reach the reading. */
    private static final int SLACK = 10;

    private final List<Law> laws;
    private final Factor factor;
    private final Atoms atoms;
    private final double unit;
    private final double room;
    private final double grain;
    private final double[] lows;
    private final double[] highs;
    private double low;
    private double high;

    /** The range of the rooms that are left. */
    private final double leastRoom;

    private final double mostRoom;
    private double cell;
    private double widest;
    private double work;
    private double change = Double.POSITIVE_INFINITY;
    private Chance chance;

    /** Makes the first estimate, for the discrete sizes and some continuous ones within a room for their excesses. */
    ConditionalSum(List<Law> continuous, DiscreteSizes discrete, Factor factor, double room, boolean wantsExcess) {
        this.factor = factor;
        laws = new ArrayList<>(discrete.rest());
        laws.addAll(continuous);
        laws.sort(Comparator.reverseOrder());
        unit = discrete.unit;
        grain = continuous.isEmpty() ? unit : 0;
        this.room = grain > 0 ? discrete.usable + grain / 2 : room;
        atoms = discrete.isComplete() ? Atoms.ZERO : discrete.firstGroup(factor);
        int count = atoms.sums.length;
        mostRoom = count == 0 ? 0 : roomLeft(0);
        leastRoom = count == 0 ? 0 : roomLeft(count - 1);
        lows = new double[laws.size()];
        highs = new double[laws.size()];
        if (discrete.isComplete()) {
            chance = discrete.chance(factor);
        } else if (laws.size() == 1 && grain == 0) {
            chance = ofOneLaw(laws.get(0), wantsExcess);
        } else {
            cell = firstCell();
            chance = convolve().withError(Double.POSITIVE_INFINITY);
        }
    }

    /** Returns the latest estimate. Its error is infinite while there is no other to compare it with. */
    Chance chance() {
        return chance;
    }

    /** Halves the cell until the error is within a tolerance, or the work would be too much. */
    void refine(double tolerance) {
        while (chance.error() > tolerance) {
            boolean first = chance.error() == Double.POSITIVE_INFINITY && change == Double.POSITIVE_INFINITY;
            if (!first && (work > MOST_WORK || 2 * widest > MOST_CELLS * cell || cell < 2 * grain)) break;
            cell /= 2;
            Chance finer = convolve();
            double before = change;
            change = finer.distance(chance);
            // Only a smooth sum converges steadily. With few sizes, or no density, two lattices may agree by luck.
            boolean steady = grain == 0 && laws.size() >= 8;
            double doubt = steady ? 0 : grain > 0 ? before : before / 16;
            chance = finer.withError(Math.min(1, 2 * Math.max(change, doubt)));
        }
    }

    private double roomLeft(int atom) {
        return room - (double) atoms.sums[atom] * unit;
    }

    private Chance ofOneLaw(Law law, boolean wantsExcess) {
        double mean = wantsExcess ? excess(law, 0) : 0;
        return overAtoms(
                left -> Chance.ofScore(factor.own(law.score(left)), wantsExcess ? excess(law, left) : 0), mean);
    }

    private double excess(Law law, double left) {
        double[] sum = new double[1];
        law.integrate(factor, left, 0, 0, (excess, mass) -> sum[0] += mass * Math.max(0, excess - left));
        return sum[0];
    }

    /** Adds up how the other sizes, which have a mean, stand to the room that each atom leaves. */
    private Chance overAtoms(DoubleFunction<Chance> others, double mean) {
        Chance sum = new Chance(0, atoms.over, atoms.overMoment * unit + atoms.over * (mean - room), 0);
        for (int i = 0; i < atoms.sums.length; i++) sum = sum.plus(atoms.masses[i], others.apply(roomLeft(i)));
        return sum;
    }

    /** Finds the range of each size, and returns a cell that suits the parts of those ranges that matter. */
    private double firstCell() {
        for (int j = 0; j < lows.length; j++) {
            Law law = laws.get(j);
            boolean listed = law instanceof DiscreteLaw;
            lows[j] = listed ? 0 : law.at(factor.score(-Factor.REACH));
            highs[j] = law.at(listed ? Double.POSITIVE_INFINITY : factor.score(Factor.REACH));
            // Past twice the room a size overflows alone, and its range would only swamp the digits of the others.
            highs[j] = Math.max(lows[j], Math.min(highs[j], 2 * room));
            low += lows[j];
            high += highs[j];
        }
        double variance = 0;
        for (int j = 0; j < lows.length; j++) {
            double range = Math.max(0, highEdge(j, 0) - lowEdge(j, 0));
            widest = Math.max(widest, range);
            Law law = laws.get(j);
            double sd = law instanceof DiscreteLaw
                    ? Math.sqrt(law.variance()) * factor.slope()
                    : (law.at(factor.score(1)) - law.at(factor.score(-1))) / 2;
            variance += Math.pow(Math.min(sd, range / 4), 2);
        }
        double toEnd = Math.min(mostRoom - low, high - leastRoom);
        double wanted = Math.min(Math.sqrt(variance) / CELLS_PER_SD, toEnd / CELLS_TO_END);
        double least = Math.max(4 * grain, Math.max(Double.MIN_NORMAL, 64 * Math.ulp(room)));
        return Math.max(wanted, Math.max(widest / FIRST_CELLS, least));
    }

    /** Returns the excess under which a size is sure to fit. */
    private double lowEdge(int j, double slack) {
        return Math.max(lows[j], Math.min(highs[j], leastRoom - (high - highs[j])) - slack);
    }

    /** Returns the excess over which a size is sure to overflow. */
    private double highEdge(int j, double slack) {
        return Math.min(highs[j], Math.max(lows[j], mostRoom - (low - lows[j])) + slack);
    }

    private Chance convolve() {
        double slack = SLACK * cell;
        double lowToCome = low;
        double highToCome = high;
        Lattice sum = new Lattice(cell);
        work = 0;
        for (int j = 0; j < lows.length; j++) {
            lowToCome -= lows[j];
            highToCome -= highs[j];
            Lattice size = new Lattice(laws.get(j), factor, lowEdge(j, slack), highEdge(j, slack), cell);
            work += sum.add(size, leastRoom - highToCome - slack, mostRoom - lowToCome + slack);
        }
        DoubleFunction<Chance> reader = sum.reader(grain);
        double mean = sum.mean();
        return overAtoms(
                left -> left <= low
                        ? new Chance(0, 1, mean - left, 0)
                        : left >= high ? Chance.FITS : reader.apply(left),
                mean);
    }
}
