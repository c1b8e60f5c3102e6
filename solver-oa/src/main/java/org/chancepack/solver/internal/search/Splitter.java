package org.chancepack.solver.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.Sketch;
import org.chancepack.solver.internal.model.Window;

/** Splits a region where that tightens its relaxation: on a resource's window, or on the number of items. */
final class Splitter {
    /** A window is refined when its looseness is worth more than this fraction of the region's gap. */
    private static final double TOLERATED = 0.1;

    /** A loose row may have no price because it is loose. It is then priced at this fraction of the average. */
    private static final double LEAST_PRICE = 0.05;

    /** A count that is this close to a whole number is whole. */
    private static final double WHOLE = 1e-6;

    /**
     * Counts are split more than once only if the items' bulk varies by less than this fraction of its mean. Otherwise
     * small items make up any count for next to nothing, and each count would repeat the same search.
     */
    private static final double EVEN = 0.5;

    private Splitter() {}

    /** Returns regions that cover one with a solved relaxation and refine its loosest window; none if all are tight. */
    static List<Region> onWindow(Instance instance, Relaxation relaxation, Region region, double gap) {
        // With several knapsacks a window would have to be split for each; packing makes up for that instead.
        if (instance.knapsacks() > 1) return List.of();
        double[] fractions = relaxation.root.solution();
        Sketch[] sketches = relaxation.sketches;
        double[] shares = new double[sketches.length];
        double unspent = 1;
        for (int r = 0; r < sketches.length; r++) {
            shares[r] = sketches[r].share(relaxation.scope, fractions);
            unspent -= shares[r];
        }

        int loosest = -1;
        double mostWorth = 0;
        double totalWorth = 0;
        for (int r = 0; r < sketches.length; r++) {
            double share = Math.min(1, shares[r] + Math.max(0, unspent));
            double looseness = sketches[r].looseness(relaxation.scope, fractions, share);
            double average =
                    instance.values().magnitude() / instance.resource(r).loads().magnitude();
            double worth = looseness * Math.max(relaxation.price(r), LEAST_PRICE * average);
            if (worth > 0) totalWorth += worth;
            if (worth > mostWorth) {
                mostWorth = worth;
                loosest = r;
            }
        }
        if (loosest < 0 || totalWorth <= TOLERATED * gap) return List.of();

        List<Region> parts = new ArrayList<>();
        for (Window window : sketches[loosest].refine(relaxation.scope, fractions, shares[loosest])) {
            Window[] windows = new Window[sketches.length];
            for (int r = 0; r < windows.length; r++) {
                windows[r] = r == loosest ? window : sketches[r].refocus(shares[r]);
            }
            parts.add(region.withWindows(windows));
        }
        return parts;
    }

    /** Returns two regions that cover one and part its item counts at the relaxation's; none if that would not pay. */
    static List<Region> onCount(Relaxation relaxation, Region region) {
        if (region.fewestItems == region.mostItems) return List.of();
        boolean first = region.fewestItems == 0 && region.mostItems == region.states.length;
        if (!first && !hasEvenBulk(relaxation)) return List.of();
        double count = relaxation.scope.chosen().length;
        for (double fraction : relaxation.root.solution()) count += fraction;
        int last = Math.max(region.fewestItems, Math.min(region.mostItems - 1, (int) (count + WHOLE)));
        return List.of(region.withItems(region.fewestItems, last), region.withItems(last + 1, region.mostItems));
    }

    private static boolean hasEvenBulk(Relaxation relaxation) {
        int columns = relaxation.program.columns();
        double sum = 0;
        double squares = 0;
        for (int column = 0; column < columns; column++) {
            double bulk = relaxation.program.bulk(column);
            sum += bulk;
            squares += bulk * bulk;
        }
        return columns * squares <= (1 + EVEN * EVEN) * sum * sum;
    }
}
