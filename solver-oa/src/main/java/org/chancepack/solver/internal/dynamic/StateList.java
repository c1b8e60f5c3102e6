package org.chancepack.solver.internal.dynamic;

import java.util.ArrayList;
import java.util.List;

/**
 * The undominated states of a dynamic programme: pairs of a load and a value that both rise along the list (Nemhauser and
 * Ullmann 1969). Each step offers every state one change.
 *
 * <p>A state's <em>trace</em> has a bit for each of the latest steps, and above those the state that it came from at the
 * last checkpoint. A checkpoint keeps the traces of all states, so the changes of any state can be told.
 */
final class StateList {
    private static final int STEPS_PER_CHECKPOINT = 32;

    /** A state is this many longs: its load, its value and its trace. */
    private static final int WIDTH = 3;

    private final List<long[]> checkpoints = new ArrayList<>();
    private long checkpointLongs;
    private long[] states;
    private long[] spare = new long[0];
    private int size = 1;
    private int steps;

    /** Starts with one state. */
    StateList(long load, long value) {
        states = new long[] {load, value, 0};
    }

    int size() {
        return size;
    }

    long value(int state) {
        return states[WIDTH * state + 1];
    }

    /** Returns the most valuable state with at most this load, or -1 if there is none. */
    int bestWithin(long load) {
        int low = -1;
        for (int high = size; high - low > 1; ) {
            int middle = (low + high) >>> 1;
            if (states[WIDTH * middle] <= load) low = middle;
            else high = middle;
        }
        return low;
    }

    /** Returns the most bytes that are held during the next step. */
    long bytesNeeded() {
        long next = spare.length + (spare.length < 2L * WIDTH * size ? room() : 0L);
        return Long.BYTES * (checkpointLongs + size + states.length + next);
    }

    private int room() {
        return 2 * WIDTH * (size + size / 4);
    }

    /**
     * Merges the list with a copy of it that is changed by a load and a value. A state is kept only if it may yet reach
     * the wanted value, by filling what room it has at one rate of value for load, or shedding its excess at another.
     */
    void step(long load, long value, long capacity, long wanted, double fillRate, double shedRate) {
        if (steps % STEPS_PER_CHECKPOINT == 0) checkpoint();
        long bit = 1L << (steps++ % STEPS_PER_CHECKPOINT);
        if (spare.length < 2 * WIDTH * size) spare = new long[room()];
        long[] from = states;
        long[] to = spare;
        int end = WIDTH * size;
        int count = 0;
        long highest = Long.MIN_VALUE;
        long lastLoad = Long.MIN_VALUE;
        for (int same = 0, changed = 0; same < end || changed < end; ) {
            long nextLoad;
            long nextValue;
            long trace;
            if (changed == end || (same < end && from[same] <= from[changed] + load)) {
                nextLoad = from[same];
                nextValue = from[same + 1];
                trace = from[same + 2];
                same += WIDTH;
            } else {
                nextLoad = from[changed] + load;
                nextValue = from[changed + 1] + value;
                trace = from[changed + 2] | bit;
                changed += WIDTH;
            }
            if (nextValue <= highest) continue;
            highest = nextValue;
            long room = capacity - nextLoad;
            if ((double) room * (room < 0 ? shedRate : fillRate) < (double) (wanted - nextValue)) continue;
            if (nextLoad == lastLoad) count -= WIDTH;
            lastLoad = nextLoad;
            to[count] = nextLoad;
            to[count + 1] = nextValue;
            to[count + 2] = trace;
            count += WIDTH;
        }
        spare = from;
        states = to;
        size = count / WIDTH;
    }

    private void checkpoint() {
        long[] traces = new long[size];
        for (int state = 0; state < size; state++) {
            traces[state] = states[WIDTH * state + 2];
            states[WIDTH * state + 2] = (long) state << STEPS_PER_CHECKPOINT;
        }
        checkpoints.add(traces);
        checkpointLongs += size;
    }

    /** Returns, for each step so far, whether a state took its change. */
    boolean[] changes(int state) {
        boolean[] changes = new boolean[steps];
        long trace = states[WIDTH * state + 2];
        for (int step = steps - 1; step >= 0; step--) {
            changes[step] = (trace >> (step % STEPS_PER_CHECKPOINT) & 1) != 0;
            if (step % STEPS_PER_CHECKPOINT == 0) {
                trace = checkpoints.get(step / STEPS_PER_CHECKPOINT)[(int) (trace >> STEPS_PER_CHECKPOINT)];
            }
        }
        return changes;
    }
}
