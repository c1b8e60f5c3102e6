package org.chancepack.solver.internal.model;

import java.util.BitSet;
import org.chancepack.solver.internal.numeric.Margins;

/** The demand that some resources all fit with at least some probability. Their risks then share one budget. */
public final class Requirement {
    private final double probability;
    private final double budget;
    private final BitSet resources;

    /** Creates a requirement on the resources whose indices are set. The set must not change afterwards. */
    public Requirement(double probability, BitSet resources) {
        this.probability = probability;
        this.resources = resources;
        budget = budget(probability);
    }

    /** Returns the requirement on all of this many resources. */
    public static Requirement onAll(double probability, int resources) {
        BitSet all = new BitSet();
        all.set(0, resources);
        return new Requirement(probability, all);
    }

    /** Returns the largest total risk that is accepted: -ln of the least number that rounds to the probability. */
    public static double budget(double probability) {
        double rounding = (probability - Math.nextDown(probability)) / probability / 2;
        return Margins.above(-Math.log(probability) + rounding, Margins.RISK);
    }

    /** Returns the largest total risk that is accepted. */
    public double budget() {
        return budget;
    }

    double probability() {
        return probability;
    }

    /** Returns whether the risk of a resource counts against this budget. */
    public boolean covers(int resource) {
        return resources.get(resource);
    }

    /** Returns the part of a knapsack's risks, given by resource, that counts against this budget. */
    Risk total(Risk[] risks) {
        Risk total = Risk.NONE;
        for (int r = 0; r < risks.length; r++) {
            if (covers(r)) total = total.plus(risks[r]);
        }
        return total;
    }

    /** Judges a total risk. A miss by at most the given fraction of the budget is narrow. */
    Verdict judge(Risk total, double narrow) {
        if (total.high() <= budget) return Verdict.FITS;
        if (total.low() <= budget) return Verdict.TOO_CLOSE_TO_CALL;
        return total.low() <= Margins.above(budget, narrow) ? Verdict.NARROW_MISS : Verdict.OVERFLOWS;
    }

    /** Returns this requirement on further resources, from the first index to just before the second. */
    Requirement covering(int from, int to) {
        BitSet covered = (BitSet) resources.clone();
        covered.set(from, to);
        return new Requirement(probability, covered);
    }

    /** Returns this requirement once all but the kept resources are gone, and those are numbered from 0. */
    Requirement keeping(int[] kept) {
        BitSet covered = new BitSet();
        for (int r = 0; r < kept.length; r++) covered.set(r, covers(kept[r]));
        return new Requirement(probability, covered);
    }
}
