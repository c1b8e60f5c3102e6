package org.chancepack.solver.internal.patterns;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.chancepack.solver.internal.numeric.Order;
import org.chancepack.solver.internal.pricing.Contents;
import org.jspecify.annotations.Nullable;

/** Fills knapsacks for good with the patterns that a solved master program uses most. It proves nothing. */
final class Rounding {
    private Rounding() {}

    /** Returns the node in which every pattern is taken, in the order of its use, with whatever items are left for it. */
    static Node whole(Master master, Node node) {
        Node rounded = node;
        for (int e : byUse(master, null)) rounded = take(master, rounded, e);
        return rounded;
    }

    /**
     * Returns the next node of a dive (Sadykov, Vanderbeck, Pessoa, Tahiri and Uchoa 2019), or this one if there is none.
     * It takes the patterns that are used a whole time or more, and one that is not.
     */
    static Node dive(Master master, Node node, SplittableRandom random) {
        Node next = node;
        for (int e : byUse(master, random)) {
            if (master.use(e) > 1 - Branching.WHOLE) next = take(master, next, e);
        }
        for (int e : byUse(master, random)) {
            if (master.use(e) > 1 - Branching.WHOLE) continue;
            Node deeper = take(master, next, e);
            if (deeper.groups.size() > next.groups.size()) return deeper;
        }
        return next;
    }

    /** Returns the columns in use, the most used first, or roughly so. */
    private static int[] byUse(Master master, @Nullable SplittableRandom random) {
        int[] used = IntStream.range(0, master.columns.size())
                .filter(e -> master.use(e) > Branching.WHOLE)
                .toArray();
        double[] keys = new double[used.length];
        Arrays.setAll(keys, k -> -master.use(used[k]) * (random == null ? 1 : 1 + 0.5 * random.nextDouble()));
        return Arrays.stream(Order.ascending(keys)).map(k -> used[k]).toArray();
    }

    private static Node take(Master master, Node node, int index) {
        Column column = master.columns.get(index);
        Node next = node;
        for (int left = Math.max(1, (int) (master.use(index) + Branching.WHOLE)); left > 0; ) {
            Node now = next;
            IntUnaryOperator wanted = kind ->
                    Math.min(now.most[kind], (int) Math.ceil(master.chosen(kind) - Branching.WHOLE)) - now.placed[kind];
            Contents added = column.added().within(wanted);
            int knapsacks = Math.min(left, now.groups.get(column.group()).most());
            for (int e = 0; e < added.size(); e++) {
                knapsacks = Math.min(knapsacks, wanted.applyAsInt(added.kind(e)) / added.count(e));
            }
            if (knapsacks == 0 || added.size() == 0) break;
            next = now.withPlaced(new Column(column.group(), added, column.risk()), knapsacks, true);
            left -= knapsacks;
        }
        return next;
    }
}
