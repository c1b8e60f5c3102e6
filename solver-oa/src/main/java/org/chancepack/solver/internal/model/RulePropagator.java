package org.chancepack.solver.internal.model;

import java.util.List;

/**
 * Carries each fixing through the rules that name its item, and can take fixings back. Its running sums only tell which rules
 * are worth a look: {@link LinearRule#propagate} alone fixes an item or finds a contradiction.
 */
public final class RulePropagator {
    /** Propagation ends once it has read each rule this many times on average; the linear program finds the rest. */
    private static final int MOST_SWEEPS = 50;

    private final List<LinearRule> rules;
    private final byte[] states;

    /** The entries of all rules, in a linked list for each item. 0 ends a list. */
    private final int[] firstEntry;

    private final int[] nextEntry;
    private final int[] ruleOfEntry;
    private final double[] weightOfEntry;

    /** By rule: how far its sum can still rise and fall, and the greatest magnitude of a free item's weight. */
    private final double[] roomAbove;

    private final double[] roomBelow;
    private final double[] heaviest;

    private final int[] waiting;
    private final boolean[] isWaiting;
    private int waitingCount;

    /** The fixed items, in the order of their fixing. */
    private final int[] trail;

    private final boolean[] isOnTrail;
    private int trailSize;
    private long work;

    /** Takes over the items' states, and changes them from now on. */
    public RulePropagator(List<LinearRule> rules, byte[] states) {
        this.rules = rules;
        this.states = states;
        int entries = 1;
        for (LinearRule rule : rules) entries += rule.items().length;
        firstEntry = new int[states.length];
        nextEntry = new int[entries];
        ruleOfEntry = new int[entries];
        weightOfEntry = new double[entries];
        roomAbove = new double[rules.size()];
        roomBelow = new double[rules.size()];
        heaviest = new double[rules.size()];
        waiting = new int[rules.size()];
        isWaiting = new boolean[rules.size()];
        trail = new int[states.length];
        isOnTrail = new boolean[states.length];
        for (int r = rules.size() - 1; r >= 0; r--) {
            LinearRule rule = rules.get(r);
            roomAbove[r] = rule.upper();
            roomBelow[r] = -rule.lower();
            for (int e = 0; e < rule.items().length; e++) {
                double weight = rule.weights().get(e);
                nextEntry[--entries] = firstEntry[rule.items()[e]];
                firstEntry[rule.items()[e]] = entries;
                ruleOfEntry[entries] = r;
                weightOfEntry[entries] = weight;
                roomAbove[r] -= Math.min(0, weight);
                roomBelow[r] += Math.max(0, weight);
            }
            await(r);
        }
        for (int item = 0; item < states.length; item++) record(item);
    }

    /** Fixes what follows from some states, and returns false if the rules contradict them. */
    public static boolean propagate(List<LinearRule> rules, byte[] states) {
        return rules.isEmpty() || new RulePropagator(rules, states).propagate();
    }

    /** Fixes a free item and what follows from it, and returns false on a contradiction. */
    public boolean fix(int item, byte state) {
        states[item] = state;
        record(item);
        return propagate();
    }

    private boolean propagate() {
        boolean consistent = true;
        long limit = work + (long) MOST_SWEEPS * nextEntry.length;
        while (waitingCount > 0) {
            int r = waiting[--waitingCount];
            isWaiting[r] = false;
            if (consistent && work < limit) consistent = read(r);
        }
        return consistent;
    }

    private boolean read(int r) {
        LinearRule rule = rules.get(r);
        work += rule.items().length;
        if (rule.propagate(states) == LinearRule.Effect.CONTRADICTION) return false;
        heaviest[r] = 0;
        for (int e = 0; e < rule.items().length; e++) {
            if (states[rule.items()[e]] == Fixings.FREE) {
                heaviest[r] = Math.max(heaviest[r], Math.abs(rule.weights().get(e)));
            }
        }
        // What the rule has left free is not too heavy, though the running sums may have drifted under it.
        heaviest[r] = Math.min(heaviest[r], Math.min(roomAbove[r], roomBelow[r]));
        for (int item : rule.items()) record(item);
        return true;
    }

    private void record(int item) {
        if (states[item] == Fixings.FREE || isOnTrail[item]) return;
        isOnTrail[item] = true;
        trail[trailSize++] = item;
        for (int entry = firstEntry[item]; entry > 0; entry = nextEntry[entry]) {
            int r = ruleOfEntry[entry];
            narrow(entry, states[item], 1);
            if (heaviest[r] > Math.min(roomAbove[r], roomBelow[r])) await(r);
        }
    }

    private void narrow(int entry, byte state, int sign) {
        double weight = weightOfEntry[entry];
        double[] room = (weight > 0) == (state == Fixings.IN) ? roomAbove : roomBelow;
        room[ruleOfEntry[entry]] -= sign * Math.abs(weight);
        work++;
    }

    private void await(int r) {
        if (!isWaiting[r]) waiting[waitingCount++] = r;
        isWaiting[r] = true;
    }

    /** Returns how many items are fixed. */
    public int fixedCount() {
        return trailSize;
    }

    /** Returns one of the fixed items, in the order of their fixing. */
    public int fixed(int index) {
        return trail[index];
    }

    /** Frees all but the first of the fixed items. */
    public void undo(int fixedCount) {
        while (trailSize > fixedCount) {
            int item = trail[--trailSize];
            for (int entry = firstEntry[item]; entry > 0; entry = nextEntry[entry]) {
                narrow(entry, states[item], -1);
                heaviest[ruleOfEntry[entry]] = Math.max(heaviest[ruleOfEntry[entry]], Math.abs(weightOfEntry[entry]));
            }
            isOnTrail[item] = false;
            states[item] = Fixings.FREE;
        }
    }

    /** Returns how many entries of rules have been read. */
    public long work() {
        return work;
    }
}
