package org.chancepack.solver.internal.heuristics;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.model.Verdict;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.solver.internal.tree.Incumbent;
import org.chancepack.solver.internal.tree.ThreadState;

/** Puts items into the knapsacks of a layout, by first fit or best fit (Johnson 1973). Belongs to one thread. */
final class Insertion {
    private static final int WORK_PER_RISK = 60;

    /** A layout that the true functions reject is mended up to this many times, with a factor of caution that is squared each time. */
    private static final int MOST_REPAIRS = 8;

    private static final double CAUTION = 1.02;

    private final Layout layout;
    private final ThreadState thread;
    private final int workPerRisk;

    /** The knapsacks, by rising cost for their room, and then by rising room. */
    final int[] cheapestFirst;

    Insertion(Layout layout, ThreadState thread) {
        this.layout = layout;
        this.thread = thread;
        workPerRisk = WORK_PER_RISK * (1 + thread.shared.instance.resources().size());
        cheapestFirst = IntStream.range(0, layout.rooms.length)
                .boxed()
                .sorted(Comparator.comparingDouble(
                                (Integer k) -> layout.costs[k] == 0 ? 0 : layout.costs[k] / layout.rooms[k])
                        .thenComparingDouble(k -> layout.rooms[k]))
                .mapToInt(k -> k)
                .toArray();
    }

    /**
     * Places those of some items that are worth it, in their order. No knapsack takes more than a share of the joint budget at
     * first, lest the earliest take it all. A second sweep hands out the rest, and reaches items that needed later ones.
     *
     * @param knapsacks the order in which they are tried
     * @param tightest whether an item goes where it leaves the least room, and not to the first that holds it
     */
    void placeAll(int[] items, int[] knapsacks, boolean tightest, double riskShare) {
        boolean twice =
                layout.cover.isRisky() || !thread.shared.instance.rules().isEmpty();
        for (int sweep = 0; sweep < (twice ? 2 : 1); sweep++) {
            for (int item : items) {
                if (layout.knapsackOf[item] >= 0 || !isWanted(item)) continue;
                if (!thread.work.spend(2L * knapsacks.length + workPerRisk)) return;
                int knapsack = choose(item, knapsacks, tightest, sweep == 0 ? riskShare : 1);
                if (knapsack >= 0) layout.move(item, knapsack);
            }
        }
    }

    private boolean isWanted(int item) {
        if (layout.required[item]) return true;
        double change = layout.rules.change(item, 1);
        return change < 0 || (change == 0 && layout.values[item] > 0);
    }

    /** Returns a knapsack for an item, or -1. One that has yet to be paid for is the last resort. */
    private int choose(int item, int[] knapsacks, boolean tightest, double riskShare) {
        int best = -1;
        double leastLeft = Double.POSITIVE_INFINITY;
        int unopened = -1;
        int triedType = -1;
        for (int k : knapsacks) {
            double left = layout.rooms[k] - layout.fills[k] - layout.bulks[item];
            if (left < 0 || left >= leastLeft) continue;
            boolean opens = layout.counts[k] == 0 && layout.costs[k] > 0;
            if (layout.counts[k] == 0) {
                if ((opens && unopened >= 0) || layout.kinds.typeOf(k) == triedType) continue;
                triedType = layout.kinds.typeOf(k);
            }
            thread.work.spend(workPerRisk);
            double risk = layout.rough.with(item, k);
            if (risk > riskShare || layout.risk - layout.risks[k] + risk > 1) continue;
            if (opens) {
                unopened = k;
            } else {
                if (!tightest) return k;
                leastLeft = left;
                best = k;
            }
        }
        return best >= 0 ? best : unopened;
    }

    /** Empties each knapsack that costs more than its items are worth, unless one of them is required. */
    void closeUnprofitable() {
        for (int k = 0; k < layout.costs.length; k++) {
            double worth = 0;
            for (int e = 0; e < layout.counts[k] && layout.costs[k] > 0; e++) {
                int item = layout.member(k, e);
                worth += layout.required[item] || layout.rules.change(item, -1) > 0
                        ? Double.POSITIVE_INFINITY
                        : layout.values[item];
            }
            while (worth < layout.costs[k] && layout.counts[k] > 0) layout.move(layout.member(k, 0), -1);
        }
    }

    /** Offers the layout if it seems better than the incumbent, and mends it if it does not truly fit. */
    void offer() {
        for (int repairs = 0; repairs <= MOST_REPAIRS && isPromising(); repairs++) {
            Evaluation truth = thread.checker.offerPlaced(layout.knapsackOf);
            if (truth == null) return;
            double caution = truth.verdict() == Verdict.FITS ? 1 : Math.pow(CAUTION, 1 << repairs);
            layout.rough.learn(truth, caution);
            for (int k = 0; k < layout.risks.length; k++) layout.updateRisk(k);
            if (truth.verdict() == Verdict.FITS || !thread.work.isRunning()) return;
            placeAll(unload(truth), cheapestFirst, true, 1);
        }
    }

    private boolean isPromising() {
        Incumbent incumbent = thread.shared.incumbent;
        return layout.isComplete()
                && (incumbent.best() == null
                        || layout.total > incumbent.total().doubleValue() / layout.unit + Margins.PLAIN_SUM);
    }

    /** Takes the smallest items out of the knapsacks that overflow, or else out of the riskiest, and returns them. */
    private int[] unload(Evaluation truth) {
        IntStream.Builder taken = IntStream.builder();
        for (int k = 0; k < layout.risks.length; k++) {
            boolean overflows = false;
            for (int r = 0; r < thread.shared.instance.resources().size(); r++) {
                overflows |= truth.risk(k, r) > thread.shared.instance.budget(r);
            }
            for (; layout.counts[k] > 0 && (overflows || layout.risks[k] > 1); overflows = false) {
                taken.add(takeSmallest(k));
            }
        }
        while (layout.risk > 1) {
            int riskiest = 0;
            for (int k = 1; k < layout.risks.length; k++) {
                riskiest = layout.risks[k] > layout.risks[riskiest] ? k : riskiest;
            }
            if (layout.counts[riskiest] == 0) break;
            taken.add(takeSmallest(riskiest));
        }
        return taken.build().toArray();
    }

    private int takeSmallest(int knapsack) {
        int smallest = layout.member(knapsack, 0);
        for (int e = 1; e < layout.counts[knapsack]; e++) {
            if (layout.bulks[layout.member(knapsack, e)] < layout.bulks[smallest]) {
                smallest = layout.member(knapsack, e);
            }
        }
        layout.move(smallest, -1);
        return smallest;
    }
}
