package org.chancepack.solver.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.ResourceRelaxation;
import org.chancepack.solver.internal.model.SpatialInterval;
import org.chancepack.solver.internal.tree.LpRelaxation;
import org.chancepack.solver.internal.tree.Subproblem;

/** Splits a subproblem on the spatial interval of the resource whose relaxation is loosest. */
final class SpatialBranching {
    /** An interval is refined when its looseness is worth more than this fraction of the subproblem's gap. */
    private static final double TOLERATED = 0.1;

    /** A loose row may have no price because it is loose. It is then priced at this fraction of the average. */
    private static final double LEAST_PRICE = 0.05;

    private SpatialBranching() {}

    /**
     * Returns subproblems that cover one with a solved relaxation and refine its loosest interval; none if all are
     * tight.
     *
     * @param gap by how much the bound exceeds the cutoff
     * @param step the least difference between two totals
     */
    static List<Subproblem> split(
            Instance instance, LpRelaxation relaxation, Subproblem subproblem, double gap, double step) {
        // With several knapsacks an interval would have to be split for each; packing makes up for that instead.
        if (instance.knapsacks() > 1) return List.of();
        double[] fractions = relaxation.root.solution();
        ResourceRelaxation[] relaxations = relaxation.relaxations;
        double[] shares = new double[relaxations.length];
        double unspent = 1;
        for (int r = 0; r < relaxations.length; r++) {
            boolean joint = instance.joint().covers(r);
            shares[r] = joint ? relaxations[r].share(relaxation.fixings, fractions) : 1;
            if (joint) unspent -= shares[r];
        }

        int loosest = -1;
        double mostWorth = 0;
        double totalWorth = 0;
        for (int r = 0; r < relaxations.length; r++) {
            double share = Math.min(1, shares[r] + Math.max(0, unspent));
            double looseness = relaxations[r].looseness(relaxation.fixings, fractions, share);
            double average = instance.objective().coefficients().magnitude()
                    / instance.resource(r).loads().magnitude();
            double worth = looseness * Math.max(relaxation.price(r), LEAST_PRICE * average);
            if (worth > 0) totalWorth += worth;
            if (worth > mostWorth) {
                mostWorth = worth;
                loosest = r;
            }
        }
        if (loosest < 0 || totalWorth <= Math.min(gap, TOLERATED * (gap + step))) {
            return splitBetweenUnits(relaxation, subproblem, gap);
        }

        List<Subproblem> parts = new ArrayList<>();
        for (SpatialInterval interval : relaxations[loosest].refine(relaxation.fixings, fractions, shares[loosest])) {
            SpatialInterval[] intervals = new SpatialInterval[relaxations.length];
            for (int r = 0; r < intervals.length; r++) {
                intervals[r] =
                        r == loosest ? interval : relaxations[r].refocus(relaxation.fixings, fractions, shares[r]);
            }
            parts.add(subproblem.withIntervals(intervals));
        }
        return parts;
    }

    /**
     * Returns subproblems that cover one and part a load that no selection can have, as one branches on a whole number; none
     * unless a unit of that load is worth about the gap.
     */
    private static List<Subproblem> splitBetweenUnits(LpRelaxation relaxation, Subproblem subproblem, double gap) {
        double[] fractions = relaxation.root.solution();
        for (int r = 0; r < relaxation.relaxations.length; r++) {
            ResourceRelaxation resource = relaxation.relaxations[r];
            if (relaxation.price(r) * resource.loads().unit() < gap) continue;
            List<Subproblem> parts = new ArrayList<>();
            for (SpatialInterval interval : resource.splitBetweenUnits(relaxation.fixings, fractions)) {
                SpatialInterval[] intervals = subproblem.intervals.clone();
                intervals[r] = interval;
                parts.add(subproblem.withIntervals(intervals));
            }
            if (!parts.isEmpty()) return parts;
        }
        return List.of();
    }
}
