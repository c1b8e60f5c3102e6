package org.chancepack.solver.internal.patterns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.chancepack.solver.internal.pricing.Contents;
import org.chancepack.solver.internal.pricing.Kinds;

/** A part of the search over patterns: a range for the number of each kind, and groups of knapsacks. Immutable. */
final class Node {
    /** By kind: the fewest and the most items that are chosen, and how many of them the groups hold already. */
    final int[] fewest;

    final int[] most;
    final int[] placed;

    /** A group keeps its index in every node below. */
    final List<Group> groups;

    /** No wanted selection here has a greater total. */
    final double bound;

    final int depth;
    final WarmStart start;

    Node(int[] fewest, int[] most, int[] placed, List<Group> groups, double bound, int depth, WarmStart start) {
        this.fewest = fewest;
        this.most = most;
        this.placed = placed;
        this.groups = groups;
        this.bound = bound;
        this.depth = depth;
        this.start = start;
    }

    /** Returns the node of all selections, with no bound and no prices. */
    static Node root(Kinds kinds, int rules) {
        int[] fewest = new int[kinds.count()];
        int[] most = new int[kinds.count()];
        for (int c = 0; c < most.length; c++) {
            fewest[c] = kinds.required(c);
            most[c] = kinds.items(c).length;
        }
        List<Group> groups = new ArrayList<>();
        for (int t = 0; t < kinds.types(); t++) {
            groups.add(new Group(t, Contents.EMPTY, 0, new BitSet(), 0, kinds.knapsacks(t).length, false));
        }
        byte[] atFewest = new byte[most.length];
        Arrays.fill(atFewest, (byte) -1);
        Prices none = new Prices(new double[most.length], 0, new double[rules]);
        WarmStart start = new WarmStart(none, List.of(), 0, atFewest, new byte[0]);
        return new Node(fewest, most, new int[most.length], groups, Double.POSITIVE_INFINITY, 0, start);
    }

    /** Returns this root with a first bound, the prices that gave it, and some patterns. */
    Node priced(double firstBound, Prices prices, List<Column> columns) {
        WarmStart first = new WarmStart(prices, columns, 0, start.ofKind(), start.ofRow());
        return new Node(fewest, most, placed, groups, firstBound, depth, first);
    }

    /** Returns how many more items of a kind may be placed. */
    int unplaced(int kind) {
        return most[kind] - placed[kind];
    }

    /** Returns how many more items of a kind must be placed. */
    int missing(int kind) {
        return fewest[kind] - placed[kind];
    }

    /** Returns this node one level down, with what solving it has shown. */
    Node solved(double itsBound, WarmStart itsStart) {
        return new Node(fewest, most, placed, groups, Math.min(bound, itsBound), depth + 1, itsStart);
    }

    Node withRanges(int[] newFewest, int[] newMost) {
        return new Node(newFewest, newMost, placed, groups, bound, depth, start);
    }

    Node withGroup(int index, Group group) {
        List<Group> changed = new ArrayList<>(groups);
        changed.set(index, group);
        return new Node(fewest, most, placed, changed, bound, depth, start);
    }

    /** Returns the node in which some knapsacks of a group take a column's items, and so become a group of their own. */
    Node withPlaced(Column column, int knapsacks, boolean full) {
        Group from = groups.get(column.group());
        Contents added = column.added();
        List<Group> changed = new ArrayList<>(groups);
        changed.set(column.group(), from.withUse(Math.max(0, from.fewest() - knapsacks), from.most() - knapsacks));
        changed.add(new Group(
                from.type(), from.held().plus(added), column.risk(), from.forbidden(), knapsacks, knapsacks, full));
        int[] nowPlaced = placed.clone();
        int[] nowFewest = fewest.clone();
        for (int e = 0; e < added.size(); e++) {
            int kind = added.kind(e);
            nowPlaced[kind] += knapsacks * added.count(e);
            nowFewest[kind] = Math.max(fewest[kind], nowPlaced[kind]);
        }
        if (full) return new Node(nowFewest, most, nowPlaced, changed, bound, depth, start);
        // The columns that hold these items go on in the new group.
        List<Column> columns = new ArrayList<>(start.columns());
        for (int e = 0; e < start.columns().size(); e++) {
            Column old = columns.get(e);
            if (old.group() != column.group()
                    || !added.within(old.added()::countOf).equals(added)) continue;
            Contents rest = old.added().within(kind -> old.added().countOf(kind) - added.countOf(kind));
            columns.set(e, new Column(groups.size(), rest, old.risk()));
            columns.add(old);
        }
        WarmStart moved = new WarmStart(start.prices(), columns, start.basic(), start.ofKind(), start.ofRow());
        return new Node(nowFewest, most, nowPlaced, changed, bound, depth, moved);
    }
}
