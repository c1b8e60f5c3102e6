package org.chancepack.solver.internal.patterns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.chancepack.solver.internal.presolve.Dominance;
import org.chancepack.solver.internal.pricing.Contents;
import org.jspecify.annotations.Nullable;

/**
 * Splits a solved node in two: on the knapsacks that are paid for, then on the items that are chosen, and last on where an
 * item goes. No split changes the form of the pricing problem, and none tells identical knapsacks or items apart.
 */
final class Branching {
    static final double WHOLE = 1e-5;

    private final Formulation model;
    private final Dominance dominance;
    private final Master master;
    private final Node node;

    /** Takes the solved master program, and the node from which the children start. */
    Branching(Formulation model, Dominance dominance, Master master, Node node) {
        this.model = model;
        this.dominance = dominance;
        this.master = master;
        this.node = node;
    }

    /** Returns nodes that cover this one, the likelier first; null if nothing is left to decide. */
    @Nullable
    List<Node> children() {
        List<Node> children = onUse();
        if (children == null) children = onNumber(WHOLE);
        if (children == null) children = onPlace();
        // The solution is whole but was not accepted, or the program has broken down.
        if (children == null) children = onNumber(-1);
        return children == null ? onAnyPlace() : children;
    }

    private static double fraction(double number) {
        return Math.abs(number - Math.rint(number));
    }

    private @Nullable List<Node> onUse() {
        double[] use = new double[node.groups.size()];
        for (int e = 0; e < master.columns.size(); e++) {
            use[master.columns.get(e).group()] += master.use(e);
        }
        int best = -1;
        double bestScore = 0;
        for (int g = 0; g < use.length; g++) {
            Group group = node.groups.get(g);
            double score = fraction(use[g]) * model.costs[group.type()];
            if (fraction(use[g]) < WHOLE || use[g] < group.fewest() || use[g] > group.most() || !(score > bestScore)) {
                continue;
            }
            bestScore = score;
            best = g;
        }
        if (best < 0) return null;
        Group group = node.groups.get(best);
        int under = (int) use[best];
        return List.of(
                node.withGroup(best, group.withUse(under + 1, group.most())),
                node.withGroup(best, group.withUse(group.fewest(), under)));
    }

    /** Splits the range of a kind whose number is further than this from a whole one. */
    private @Nullable List<Node> onNumber(double leastFraction) {
        int best = -1;
        double bestScore = -1;
        for (int c = 0; c < node.most.length; c++) {
            double fraction = fraction(master.chosen(c));
            double score = (fraction + WHOLE) * model.cover.bulk(c);
            if (node.fewest[c] == node.most[c] || fraction <= leastFraction || score <= bestScore) continue;
            bestScore = score;
            best = c;
        }
        if (best < 0) return null;
        int under = Math.max(node.fewest[best], Math.min(node.most[best] - 1, (int) master.chosen(best)));
        List<Node> children = new ArrayList<>();
        addWithRange(children, best, under + 1, node.most[best]);
        addWithRange(children, best, node.fewest[best], under);
        if (master.chosen(best) - under < 0.5) Collections.reverse(children);
        return children;
    }

    /** Choosing an item also chooses all that dominate it, and leaving one out also leaves out all that it dominates. */
    private void addWithRange(List<Node> children, int kind, int least, int greatest) {
        int[] fewest = node.fewest.clone();
        int[] most = node.most.clone();
        fewest[kind] = least;
        most[kind] = greatest;
        int[] items = model.kinds.items(kind);
        for (int c = 0; c < most.length; c++) {
            int[] others = model.kinds.items(c);
            if (c == kind || dominance.areIdentical(items[0], others[0])) continue;
            if (least > 0 && dominance.dominates(others[0], items[0])) fewest[c] = others.length;
            if (greatest < items.length && dominance.dominates(items[0], others[0])) most[c] = 0;
            if (fewest[c] > most[c]) return;
        }
        children.add(node.withRanges(fewest, most));
    }

    /** Takes the bulkiest kind that is in a fractional pattern, and the group that has most of it. */
    private @Nullable List<Node> onPlace() {
        int kind = -1;
        for (int e = 0; e < master.columns.size(); e++) {
            if (fraction(master.use(e)) < WHOLE) continue;
            Contents added = master.columns.get(e).added();
            for (int k = 0; k < added.size(); k++) {
                int c = added.kind(k);
                if (isToPlace(c) && (kind < 0 || model.cover.bulk(c) > model.cover.bulk(kind))) kind = c;
            }
        }
        if (kind < 0) return null;
        double[] flow = new double[node.groups.size()];
        int best = -1;
        for (int e = 0; e < master.columns.size(); e++) {
            Column column = master.columns.get(e);
            if (column.added().countOf(kind) == 0) continue;
            flow[column.group()] += master.use(e);
            if (best < 0 || flow[column.group()] > flow[best]) best = column.group();
        }
        return place(kind, best);
    }

    private boolean isToPlace(int kind) {
        return node.unplaced(kind) > 0 && master.chosen(kind) > node.placed[kind] + 0.5;
    }

    private @Nullable List<Node> onAnyPlace() {
        int kind = -1;
        for (int c = 0; c < node.most.length; c++) {
            if (node.missing(c) > 0 && (kind < 0 || model.cover.bulk(c) > model.cover.bulk(kind))) kind = c;
        }
        if (kind < 0) return null;
        for (int g = 0; g < node.groups.size(); g++) {
            if (node.groups.get(g).isOpen() && !node.groups.get(g).forbidden().get(kind)) return place(kind, g);
        }
        return List.of();
    }

    /** Either one knapsack of a group takes one more item of a kind, or none does. */
    private List<Node> place(int kind, int index) {
        Group group = node.groups.get(index);
        Node never = node.withGroup(index, group.without(kind));
        Contents item = Contents.of(kind);
        double risk = model.kinds.risk(group.type(), group.held().plus(item));
        // The margins of the bound are too wide to refute a placement that ties with the budget, so add the true risks.
        double total = risk - group.risk();
        for (Group each : node.groups) total += each.fewest() * each.risk();
        if (total > 1 + 2 * model.kinds.instance.narrowMiss()) return List.of(never);
        return List.of(node.withPlaced(new Column(index, item, risk), 1, false), never);
    }
}
