package org.chancepack.solver.internal.search;

import java.util.Arrays;
import org.chancepack.solver.internal.lp.Basis;
import org.chancepack.solver.internal.model.Order;
import org.chancepack.solver.internal.model.Scope;
import org.jspecify.annotations.Nullable;

/**
 * One depth-first pass over the items of a region, for the selections that reach a target.
 *
 * <p>A node that branches copies its basis for the first child and then becomes the second itself, so memory grows
 * with the depth alone.
 */
final class DepthFirst {
    private static final double WHOLE = 1e-7;
    private static final int WORK_PER_NODE = 100;
    /** The basis at one depth, and the branch that it has yet to take. */
    private static final class Level {
        final Basis node;

        /** The position whose column waits to be fixed the other way; -1 if there is none, or it was given away. */
        int waiting = -1;

        boolean waitingValue;

        Level(Basis node) {
            this.node = node;
        }
    }

    private final Worker worker;
    private final Relaxation relaxation;
    private final Incumbent incumbent;
    private final PseudoCosts pseudoCosts;
    private final Implications implications;
    private final int core;
    private final double target;
    private final boolean mayShare;
    private Level[] levels = new Level[16];
    private int[] ones = new int[0];

    /**
     * Searches from a solved root, which it leaves as it is, and returns whether the effort lasted to the end.
     *
     * @param mayShare whether idle threads may take over parts of the search, which then may outlast this call
     */
    static boolean search(Worker worker, Relaxation relaxation, double target, boolean mayShare) {
        DepthFirst search = new DepthFirst(worker, relaxation, target, mayShare);
        search.run();
        return worker.meter.isRunning();
    }

    private DepthFirst(Worker worker, Relaxation relaxation, double target, boolean mayShare) {
        this.worker = worker;
        this.relaxation = relaxation;
        this.target = target;
        this.mayShare = mayShare;
        core = worker.search.settings.core();
        incumbent = worker.search.incumbent;
        pseudoCosts = worker.pseudoCosts;
        implications = new Implications(worker.search.dominance, relaxation.scope.free());
    }

    private void run() {
        Basis root = relaxation.root.deeper();
        root.copy(relaxation.root);
        levels[0] = new Level(root);
        if (root.bound() < cutoff()) return;
        root.fixByPenalty(cutoff());
        if (4 * root.positions() <= core || 2 * root.slots() >= relaxation.program.columns() - root.positions()) {
            explore(0);
            return;
        }
        // Most columns are fixed, and most rules with them. A program of the rest is far smaller.
        Region rest = relaxation.region.withStates(relaxation.statesAt(root));
        Relaxation smaller = Relaxation.of(worker.search.instance, rest, worker.meter);
        if (smaller != null && smaller.simplex.solve(smaller.root, cutoff())) search(worker, smaller, target, mayShare);
    }

    private double cutoff() {
        return Math.max(target, incumbent.cutoff());
    }

    /** Searches the node at a depth, which has been solved. */
    private void explore(int depth) {
        Level level = levels[depth];
        Basis node = level.node;
        boolean holdsPlant = holdsPlant(node);
        while (node.bound() >= cutoff() && worker.meter.spend(WORK_PER_NODE)) {
            node.fixByPenalty(cutoff());
            if (depth > 0 && node.footprint() - relaxation.root.footprint() > worker.search.settings.stackDoubles()) {
                spill(node);
                return;
            }
            if (node.slots() > core && (long) depth * node.slots() > worker.search.settings.stackSlots()) {
                widenCore(depth);
                break;
            }
            int position = branchingPosition(node);
            if (position < 0) {
                stepAround(depth);
                break;
            }

            boolean first = node.basicValue(position) >= 0.5;
            level.waiting = position;
            level.waitingValue = !first;
            if (mayShare && worker.search.agenda.isHungry()) share(depth);
            Basis child = copyBelow(depth);
            if (branch(child, position, first)) explore(depth + 1);
            if (level.waiting < 0) break;
            level.waiting = -1;
            if (!branch(node, position, !first)) break;
        }
        if (holdsPlant && worker.meter.isRunning()) checkPlant(cutoff());
    }

    /** With thousands of rules a dive would fill the heap. The node becomes a region, whose program is smaller. */
    private void spill(Basis node) {
        if (mayShare) {
            worker.search.agenda.add(relaxation.region.share(relaxation.statesAt(node), node.bound(), cutoff()));
        } else {
            worker.meter.giveUp();
        }
    }

    private Basis copyBelow(int depth) {
        if (depth + 1 == levels.length) levels = Arrays.copyOf(levels, 2 * levels.length);
        Basis node = levels[depth].node;
        if (levels[depth + 1] == null) levels[depth + 1] = new Level(node.deeper());
        Basis child = levels[depth + 1].node;
        child.copy(node);
        return child;
    }

    /** Returns the fractional column whose two branches promise the greatest product of falls, or -1 if none is. */
    private int branchingPosition(Basis node) {
        int best = -1;
        double bestScore = -1;
        double scale = 1 / relaxation.program.typicalValue();
        for (int position = 0; position < node.positions(); position++) {
            if (!node.isFreeColumn(position)) continue;
            double x = node.basicValue(position);
            if (!(x > WHOLE && x < 1 - WHOLE)) continue;
            int item = relaxation.item(node.basicColumn(position));
            double down = x * (pseudoCosts.rate(item, false) * scale + WHOLE);
            double up = (1 - x) * (pseudoCosts.rate(item, true) * scale + WHOLE);
            if (down * up > bestScore) {
                bestScore = down * up;
                best = position;
            }
        }
        return best;
    }

    /** Fixes a fractional column, solves the node, and returns whether it is still open. */
    private boolean branch(Basis node, int position, boolean one) {
        int column = node.basicColumn(position);
        double move = one ? 1 - node.basicValue(position) : node.basicValue(position);
        double before = node.bound();
        node.fixBasic(position, one);
        boolean open = solve(node, column, one);
        double fall = before - Math.max(node.bound(), cutoff());
        if (fall >= 0 && fall < Double.POSITIVE_INFINITY) pseudoCosts.record(relaxation.item(column), one, fall / move);
        return open;
    }

    /** Solves a node in which a column has just been fixed, and returns whether it is still open. */
    private boolean solve(Basis node, int column, boolean one) {
        boolean holdsPlant = holdsPlant(node);
        worker.nodes++;
        implications.apply(node, column, one);
        double cutoff = cutoff();
        boolean open = node.bound() >= cutoff && relaxation.simplex.solve(node, cutoff);
        if (holdsPlant && !(open && holdsPlant(node))) checkPlant(cutoff);
        return open;
    }

    /**
     * Searches a node with too many free columns to be copied at every level: first the core of least penalty with the rest left as they are, and then,
     * for each further column in turn, the selections in which it is the last to differ.
     */
    private void widenCore(int depth) {
        Basis node = levels[depth].node;
        int slots = node.slots();
        node.arrange(byPenalty(node));
        for (int slot = slots - 1; slot >= core; slot--) node.fixNonbasic(slot, node.isAtOne(slot));
        copyBelow(depth);
        explore(depth + 1);
        for (int slot = core; slot < slots && worker.meter.spend(slot); slot++) {
            node.release();
            if (node.penalty(slot) <= node.bound() - cutoff()) flipBelow(depth, slot);
        }
    }

    /** Among equal penalties a column comes after those that flipping it flips too, so that dominance can act. */
    private static int[] byPenalty(Basis node) {
        double[] keys = new double[node.slots()];
        for (int slot = 0; slot < keys.length; slot++) {
            keys[slot] = node.isAtOne(slot) ? -node.column(slot) : node.column(slot);
        }
        int[] byColumn = Order.ascending(keys);
        for (int k = 0; k < keys.length; k++) keys[k] = node.penalty(byColumn[k]);
        int[] order = Order.ascending(keys);
        for (int k = 0; k < keys.length; k++) order[k] = byColumn[order[k]];
        return order;
    }

    /** Searches the child in which a nonbasic column takes its other value. */
    private void flipBelow(int depth, int slot) {
        Basis child = copyBelow(depth);
        int column = child.column(slot);
        boolean one = !child.isAtOne(slot);
        child.fixNonbasic(slot, one);
        if (solve(child, column, one)) explore(depth + 1);
    }

    /**
     * Has the true functions judge a node's whole solution, and then searches all the node's other selections: for each
     * free column in turn, those in which it is the first to differ. The chosen columns go first, bulkiest first, since
     * a selection that is overfull stays so until one of them is dropped.
     */
    private void stepAround(int depth) {
        Basis node = levels[depth].node;
        boolean overfull = worker.judge.rulesOutSupersets(selection(node));
        while (node.bound() >= cutoff() && worker.meter.spend(WORK_PER_NODE + node.slots())) {
            node.fixByPenalty(cutoff());
            int next = nextToDiffer(node, overfull);
            if (next < 0) return;
            if (next < node.slots()) {
                flipBelow(depth, next);
                node.fixNonbasic(next, node.isAtOne(next));
            } else {
                int position = next - node.slots();
                boolean one = node.basicValue(position) >= 0.5;
                Basis child = copyBelow(depth);
                child.fixBasic(position, !one);
                if (solve(child, node.basicColumn(position), !one)) explore(depth + 1);
                node.fixBasic(position, one);
            }
        }
    }

    /** Returns a slot, or the number of slots plus a position, or -1 if no column is left to try. */
    private int nextToDiffer(Basis node, boolean chosenOnly) {
        int best = -1;
        double bestBulk = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < node.slots() + node.positions(); k++) {
            int position = k - node.slots();
            if (position >= 0 && !node.isFreeColumn(position)) continue;
            boolean one = position < 0 ? node.isAtOne(k) : node.basicValue(position) >= 0.5;
            if (!one && chosenOnly) continue;
            int column = position < 0 ? node.column(k) : node.basicColumn(position);
            double bulk = one ? relaxation.program.bulk(column) : Double.NEGATIVE_INFINITY;
            if (best < 0 || bulk > bestBulk) {
                bestBulk = bulk;
                best = k;
            }
        }
        return best;
    }

    private int[] selection(Basis node) {
        if (ones.length == 0) ones = new int[relaxation.program.columns()];
        int count = 0;
        for (; count < node.takenCount(); count++) ones[count] = node.taken(count);
        for (int slot = 0; slot < node.slots(); slot++) {
            if (node.isAtOne(slot)) ones[count++] = node.column(slot);
        }
        for (int position = 0; position < node.positions(); position++) {
            if (node.isFreeColumn(position) && node.basicValue(position) >= 0.5) {
                ones[count++] = node.basicColumn(position);
            }
        }
        return relaxation.selection(ones, count);
    }

    /** Gives the shallowest waiting branch to an idle thread. */
    private void share(int depth) {
        for (int shallow = 0; shallow < depth; shallow++) {
            Level level = levels[shallow];
            if (level.waiting < 0) continue;
            byte[] states = relaxation.statesAt(level.node);
            states[relaxation.item(level.node.basicColumn(level.waiting))] = level.waitingValue ? Scope.IN : Scope.OUT;
            level.waiting = -1;
            worker.search.agenda.add(relaxation.region.share(states, level.node.bound(), cutoff()));
            return;
        }
    }

    private boolean holdsPlant(Basis node) {
        @Nullable Plant plant = worker.search.plant;
        return plant != null && plant.isIn(relaxation.region, relaxation.statesAt(node));
    }

    private void checkPlant(double cutoff) {
        @Nullable Plant plant = worker.search.plant;
        if (plant != null) plant.requireUnder(cutoff, "a node");
    }
}
