package org.chancepack.solver.internal.heuristics;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.model.NormalFit;
import org.chancepack.solver.internal.model.ResourceModel;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Decimals;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.solver.internal.numeric.Order;
import org.chancepack.solver.internal.pricing.Cover;
import org.chancepack.solver.internal.pricing.Kinds;
import org.chancepack.solver.internal.tree.Incumbent;
import org.chancepack.solver.internal.tree.ThreadState;

/**
 * Finds good placements in several knapsacks. It starts from the best of some greedy rules. Each step then takes a few items
 * out and puts items in again (Schrimpf, Schneider, Stamm-Wilbrandt and Dueck 2000), and may keep a result that is a little
 * worse. Belongs to one thread.
 */
public final class RuinAndRecreate {
    private static final int MOST_RUINED = 4;

    /** A step takes up to this many items from a knapsack, and tries this many of those that are not placed. */
    private static final int MOST_TAKEN = 12;

    private static final int MOST_TRIED = 20;

    /** The typical loss that is kept, in shares of a typical value and of the greatest cost. */
    private static final double WARMTH_FOR_VALUE = 0.01;

    private static final double WARMTH_FOR_COST = 0.001;
    private static final int WORK_PER_ITEM = 200;

    private final ThreadState thread;
    private final Layout layout;
    private final Insertion insertion;
    private final SplittableRandom random = new SplittableRandom(0);
    private final double temperature;

    /** The items that may be placed: the required ones, bulkiest first, and then the others by value for bulk. */
    private final int[] ranked;

    /** The incumbent's total when it was last looked at. */
    private BigDecimal seen = Decimals.MINUS_INFINITY;

    public RuinAndRecreate(ThreadState thread, Kinds kinds, Cover cover) {
        this.thread = thread;
        layout = new Layout(kinds, cover);
        insertion = new Insertion(layout, thread);
        temperature = WARMTH_FOR_VALUE * layout.typicalValue
                + WARMTH_FOR_COST * Arrays.stream(layout.costs).max().orElse(0);
        int[] all = IntStream.range(0, layout.bulks.length)
                .filter(j -> layout.bulks[j] < Double.POSITIVE_INFINITY)
                .toArray();
        ranked = sorted(all, j -> layout.bulks[j], this::efficiency);
    }

    private double efficiency(int item) {
        return layout.values[item] / (layout.bulks[item] + Margins.PLAIN_SUM);
    }

    /** Returns the required items by one falling key, and then the others by another. */
    private int[] sorted(int[] items, IntToDoubleFunction ofRequired, IntToDoubleFunction ofOthers) {
        double[] keys = new double[items.length];
        Arrays.setAll(keys, e -> -(layout.required[items[e]] ? ofRequired : ofOthers).applyAsDouble(items[e]));
        int[] order = Order.ascending(keys);
        int[] sorted = new int[items.length];
        int count = 0;
        for (boolean required : new boolean[] {true, false}) {
            for (int e : order) {
                if (layout.required[items[e]] == required) sorted[count++] = items[e];
            }
        }
        thread.work.spend((long) WORK_PER_ITEM * items.length);
        return sorted;
    }

    /** Offers the placement of each greedy rule, for as long as the work lasts, and keeps the best. */
    public void construct() {
        List<int[]> orders = new ArrayList<>(List.of(ranked));
        for (ResourceModel resource :
                thread.shared.instance.resources().stream().limit(2).toList()) {
            DecimalVector loads = resource.loads();
            orders.add(sorted(ranked, loads::get, j -> layout.values[j] / (loads.get(j) + Double.MIN_NORMAL)));
            // Sizes that vary alike need the least room together (Shabtai, Raz and Shavitt 2018).
            NormalFit fit = resource.normalFit();
            if (fit == null || fit.variances().magnitude() == 0) continue;
            orders.add(sorted(
                    ranked, j -> fit.variances().get(j) / (fit.means().get(j) + Double.MIN_NORMAL), this::efficiency));
        }
        orders.add(sorted(ranked, j -> layout.bulks[j], j -> layout.values[j]));
        int[] empty = layout.knapsackOf.clone();
        int[] best = empty;
        double bestScore = Double.NEGATIVE_INFINITY;
        int used = layout.rooms.length;
        for (int rule = 0;
                rule < 3 * orders.size() && thread.work.spend(WORK_PER_ITEM * (ranked.length + 1L));
                rule++) {
            layout.become(empty);
            int[] knapsacks = rule % 3 == 2 ? Order.identity(layout.rooms.length) : insertion.cheapestFirst;
            insertion.placeAll(orders.get(rule / 3), knapsacks, rule % 3 == 0, 1.0 / used);
            insertion.closeUnprofitable();
            insertion.offer();
            if (layout.isComplete()) used = Math.max(1, layout.used);
            if (layout.score() <= bestScore) continue;
            bestScore = layout.score();
            best = layout.knapsackOf.clone();
        }
        layout.become(best);
    }

    /** Makes one step, from the incumbent if another method has improved it. */
    public void step() {
        Incumbent incumbent = thread.shared.incumbent;
        Evaluation best = incumbent.best();
        if (best != null && best.total().compareTo(seen) > 0) layout.become(best.placement());
        double before = layout.score();
        int[] items = Arrays.stream(ruin()).distinct().toArray();
        double noise = random.nextDouble();
        double power = random.nextDouble();
        int[] order = sorted(
                items,
                j -> layout.bulks[j] * (1 + noise * random.nextDouble()),
                j -> efficiency(j) * Math.pow(layout.bulks[j], power) * (1 + noise * random.nextDouble()));
        insertion.placeAll(
                order, opening(), random.nextInt(4) > 0, (1 + random.nextDouble()) / Math.max(1, layout.used));
        if (layout.score() < before - temperature * random.nextExponential()) layout.undo();
        else insertion.offer();
        layout.keep();
        seen = incumbent.total();
    }

    /** Returns the knapsacks in the order in which to try them, which one step in two begins at random. */
    private int[] opening() {
        int[] order = insertion.cheapestFirst.clone();
        int other = random.nextBoolean() ? 0 : random.nextInt(order.length);
        order[0] = insertion.cheapestFirst[other];
        order[other] = insertion.cheapestFirst[0];
        return order;
    }

    /** Takes items out of a few knapsacks, and returns them with some that were not placed. */
    private int[] ruin() {
        IntStream.Builder items = IntStream.builder();
        int[] used = IntStream.range(0, layout.counts.length)
                .filter(k -> layout.counts[k] > 0)
                .toArray();
        for (int left = used.length == 0 ? 0 : 2 + random.nextInt(MOST_RUINED - 1); left > 0; left--) {
            int k = used[random.nextInt(used.length)];
            // The emptiest knapsack is the one that may be saved, and has the room.
            for (int tries = left == 1 ? random.nextInt(used.length) : 0; tries > 0; tries--) {
                int other = used[random.nextInt(used.length)];
                if (layout.rooms[other] - layout.fills[other] > layout.rooms[k] - layout.fills[k]) k = other;
            }
            for (int taken = 1 + random.nextInt(MOST_TAKEN); taken > 0 && layout.counts[k] > 0; taken--) {
                int item = layout.member(k, random.nextInt(layout.counts[k]));
                layout.move(item, -1);
                items.add(item);
            }
        }
        int tried = 0;
        int at = 0;
        for (; at < ranked.length && tried < MOST_TRIED; at++) {
            if (layout.knapsackOf[ranked[at]] >= 0
                    || (!layout.required[ranked[at]] && random.nextInt(1 + tried / 4) > 0)) continue;
            items.add(ranked[at]);
            tried++;
        }
        if (ranked.length > 0) items.add(ranked[random.nextInt(ranked.length)]);
        thread.work.spend(2L * at + 10L * layout.counts.length + WORK_PER_ITEM);
        return items.build().toArray();
    }
}
