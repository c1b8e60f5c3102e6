package org.chancepack.solver.internal.convolution;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.chancepack.solver.internal.law.DiscreteLaw;
import org.chancepack.solver.internal.law.Factor;
import org.chancepack.solver.internal.numeric.Decimals;

/**
 * The discrete sizes of a sum, counted in one decimal unit against the room that their excesses have. It decides which of
 * them are enumerated: a first group, and a second one if that leaves nothing over.
 */
final class DiscreteSizes {
    /** The room is counted in at most this many digits, so that two sums add up in a long. */
    private static final int DIGITS = 18;

    /** The numbers of atoms that a group may have. The least that covers all the sizes in two groups is used. */
    private static final int[] ATOMS = {1 << 8, 1 << 12, 1 << 15, 1 << 18};

    /** The most products of an atom and an outcome in a group, for each atom that it may have. */
    private static final int WORK_PER_ATOM = 128;

    private final List<DiscreteLaw> laws;
    private final long[][] steps;
    private final double[][] unclipped;
    private final long ceiling;

    /** The greatest common divisor of the excesses that can fit. */
    final double unit;

    /** The most that the excesses can take: the room rounded down to the unit. */
    final double usable;

    /** Whether the excesses have more digits than are counted. They are then rounded. */
    final boolean rounded;

    private final double room;
    private final int first;
    private final boolean complete;

    /**
     * Counts the laws, which come widest first.
     *
     * @param alone whether the sum has no other sizes
     * @param smooth whether the other sizes are wide enough to smooth these, so that few need enumerating
     */
    DiscreteSizes(List<DiscreteLaw> laws, BigDecimal room, RoundingMode rounding, boolean alone, boolean smooth) {
        this.laws = laws;
        this.room = room.doubleValue();
        int needed = 0;
        for (DiscreteLaw law : laws) {
            for (BigDecimal size : law.sizes()) needed = Math.max(needed, size.scale());
        }
        int scale = room.signum() == 0 ? needed : Math.min(needed, DIGITS - room.precision() + room.scale());
        rounded = scale < needed;
        long limit = room.movePointRight(scale).longValue();
        steps = new long[laws.size()][];
        long divisor = 0;
        for (int j = 0; j < steps.length; j++) {
            DiscreteLaw law = laws.get(j);
            steps[j] = new long[law.sizes().size()];
            for (int k = 0; k < steps[j].length; k++) {
                BigDecimal excess = law.sizes().get(k).subtract(law.origin());
                boolean fits = excess.compareTo(room) <= 0;
                steps[j][k] = fits
                        ? excess.movePointRight(scale).setScale(0, rounding).longValue()
                        : Long.MAX_VALUE;
                if (fits) divisor = Decimals.gcd(steps[j][k], divisor);
            }
        }
        divisor = divisor == 0 ? limit + 1 : divisor;
        ceiling = limit / divisor;
        unit = BigDecimal.valueOf(divisor, scale).doubleValue();
        usable = BigDecimal.valueOf(ceiling * divisor, scale).doubleValue();
        unclipped = new double[steps.length][];
        for (int j = 0; j < steps.length; j++) {
            DiscreteLaw law = laws.get(j);
            unclipped[j] = new double[steps[j].length];
            for (int k = 0; k < steps[j].length; k++) {
                steps[j][k] = steps[j][k] == Long.MAX_VALUE ? ceiling + 1 : steps[j][k] / divisor;
                unclipped[j][k] = law.sizes().get(k).subtract(law.origin()).doubleValue() / unit;
            }
        }
        int choice = 0;
        while (alone && choice < ATOMS.length && end(end(0, ATOMS[choice]), ATOMS[choice]) < steps.length) choice++;
        complete = alone && choice < ATOMS.length;
        first = end(0, ATOMS[complete ? choice : smooth ? 1 : 2]);
    }

    /** Returns the end of the longest group that starts at a size and has at most this many atoms. */
    private int end(int start, int mostAtoms) {
        double atoms = 1;
        double span = 0;
        double work = 0;
        for (int j = start; j < steps.length; j++) {
            work += atoms * steps[j].length;
            span = Math.min((double) ceiling, span + (double) steps[j][steps[j].length - 1]);
            atoms = Math.min(span + 1, atoms * steps[j].length);
            if (atoms > mostAtoms || work > (double) WORK_PER_ATOM * mostAtoms) return j;
        }
        return steps.length;
    }

    /** Returns whether the sum is enumerated whole. */
    boolean isComplete() {
        return complete;
    }

    /** Returns the sizes after the first group. */
    List<DiscreteLaw> rest() {
        return laws.subList(first, laws.size());
    }

    /** Returns the sum of the first group. */
    Atoms firstGroup(Factor factor) {
        return sum(0, first, factor);
    }

    /** Returns the chance of a sum that is enumerated whole. */
    Chance chance(Factor factor) {
        Chance counted = firstGroup(factor).meet(sum(first, steps.length, factor), ceiling, room / unit);
        return new Chance(counted.fit(), counted.over(), counted.excess() * unit, 0);
    }

    private Atoms sum(int from, int to, Factor factor) {
        Atoms sum = Atoms.ZERO;
        for (int j = from; j < to; j++) {
            sum = sum.plus(steps[j], unclipped[j], laws.get(j).masses(factor), ceiling);
        }
        return sum;
    }
}
