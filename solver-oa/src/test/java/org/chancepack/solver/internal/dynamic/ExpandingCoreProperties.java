package org.chancepack.solver.internal.dynamic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The expanding core, against Bellman's table of every load. */
class ExpandingCoreProperties {
    private static long byTable(long[] loads, long[] values, int capacity) {
        long[] best = new long[capacity + 1];
        for (int j = 0; j < loads.length; j++) {
            for (int load = capacity; load >= loads[j]; load--) {
                best[load] = Math.max(best[load], best[load - (int) loads[j]] + values[j]);
            }
        }
        return best[capacity];
    }

    private static long sum(long[] numbers, int[] items) {
        return IntStream.of(items).mapToLong(j -> numbers[j]).sum();
    }

    /** Returns the best value that is at least the wanted one, or -1. */
    private static long byCore(long[] loads, long[] values, long capacity, long wanted) {
        ExpandingCore core = new ExpandingCore(loads, values, capacity);
        long found = -1;
        while (true) {
            int[] best = core.best(Math.max(wanted, found + 1));
            if (best != null) {
                assertTrue(sum(loads, best) <= capacity && sum(values, best) > found);
                assertEquals(best.length, IntStream.of(best).distinct().count());
                found = sum(values, best);
            }
            if (core.isDone()) return found;
            core.step(Math.max(wanted, found + 1));
        }
    }

    /** Odd scales make rates that a double cannot hold, so that a bound which just reaches the optimum needs its margin. */
    @Property(tries = 600, seed = "1")
    void findsTheOptimumAtAnyScaleEvenIfNothingLessIsWanted(@ForAll Random random) {
        int items = random.nextInt(random.nextBoolean() ? 12 : 150);
        int style = random.nextInt(5);
        long[] loads = random.longs(items, 1, random.nextBoolean() ? 8 : 100)
                .map(load -> style == 4 ? 2 * load : load)
                .toArray();
        long[] values = Arrays.stream(loads)
                .map(load -> switch (style) {
                    case 0 -> 1 + random.nextInt(100);
                    case 1 -> load + 10;
                    case 2 -> 3 * ((load + 2) / 3);
                    default -> load;
                })
                .toArray();
        int capacity = random.nextInt((int) Arrays.stream(loads).sum() + 5);
        long loadScale = random.nextBoolean() ? 1 : random.nextLong(1, 1L << 46);
        long valueScale = random.nextBoolean() ? 1 : random.nextLong(1, 1L << 46);
        long optimum = byTable(loads, values, capacity) * valueScale;
        Arrays.setAll(loads, j -> loads[j] * loadScale);
        Arrays.setAll(values, j -> values[j] * valueScale);

        assertEquals(optimum, byCore(loads, values, capacity * loadScale, 0));
        assertEquals(optimum, byCore(loads, values, capacity * loadScale, optimum));
        assertEquals(-1, byCore(loads, values, capacity * loadScale, optimum + 1));
    }

    @Test
    void tellsTheChangesOfAStateAcrossCheckpoints() {
        StateList states = new StateList(0, 0);
        boolean[] worthwhile = new boolean[100];
        for (int step = 0; step < worthwhile.length; step++) {
            worthwhile[step] = step % 3 == 0;
            states.step(1, worthwhile[step] ? 2 : 1, 34, 0, 2, 0);
        }

        assertArrayEquals(worthwhile, states.changes(states.bestWithin(34)));
        assertTrue(states.bytesNeeded() >= 3L * 3 * Long.BYTES * states.size());
    }

    /** The memory that a step may take is checked before it, so it must cover both lists and every checkpoint. */
    @Test
    void theBytesThatAreNeededCoverTheNextStep() {
        StateList states = new StateList(0, 0);
        for (int step = 0; step < 10; step++) {
            long needed = states.bytesNeeded();
            long before = states.size();

            states.step(1L << step, 1L << step, 1 << 10, 0, 1, 1);

            long held = 3L * Long.BYTES * (before + states.size());
            assertTrue(held <= needed && needed <= 2 * held + 100, step + ": " + needed + " for " + held);
        }
        assertTrue(new ExpandingCore(new long[] {1}, new long[] {1}, 1).bytesNeeded() > 0);
    }

    /** The greedy selection takes the first item, and the others stand together in its order. */
    @Test
    void onlyItemsOfTheSameLoadAndTheSameValueAreBundled() {
        assertEquals(14, byCore(new long[] {6, 5, 4, 7}, new long[] {11, 7, 7, 7}, 9, 0));
        assertEquals(15, byCore(new long[] {6, 4, 4, 4}, new long[] {13, 8, 7, 6}, 8, 0));
    }
}
