package org.chancepack.solver.internal.tree;

import java.math.BigDecimal;
import java.util.Arrays;
import org.chancepack.solver.internal.lp.NodeLp;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.model.Objective;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Decimals;
import org.chancepack.solver.internal.numeric.Order;
import org.jspecify.annotations.Nullable;

/**
 * One depth-first pass over the items of a subproblem, for the selections that reach a target.
 *
 * <p>A node that branches copies its basis for the first child and then becomes the second itself, so memory grows
 * with the depth alone.
 */
final class DepthFirstSearch {
    private static final double WHOLE = 1e-7;
    private static final int WORK_PER_NODE = 100;

    /** A node gets a relative program of its own if that divides the rounding of its bound by at least this. */
    private static final double LEAST_PRECISION_GAIN = 1024;
    /** The basis at one depth, and the branch that it has yet to take. */
    private static final class Level {
        final NodeLp node;

        /** The position whose column waits to be fixed the other way; -1 if there is none, or it was given away. */
        int waiting = -1;

        boolean waitingValue;

        Level(NodeLp node) {
            this.node = node;
        }
    }

    private final ThreadState thread;
    private final LpRelaxation relaxation;
    private final Incumbent incumbent;
    private final PseudoCosts pseudoCosts;
    private final DominancePropagator propagator;
    private final int core;
    private final double target;
    private final boolean mayShare;
    private final double unit;
    private final double roughStep;

    /** If not null, the totals that are left differ from one of them by multiples of this, which exceeds the unit. */
    private @Nullable BigDecimal stride;

    private BigDecimal someTotal = BigDecimal.ZERO;

    /** The cutoff of a relative program or with a stride, and the total that was wanted when it was computed. */
    private double ownCutoff;

    private @Nullable BigDecimal wanted;

    private Level[] levels = new Level[16];
    private int[] ones = new int[0];

    /** As {@link RelaxingSearch#search}, with no relaxation tightened. */
    static boolean search(ThreadState thread, LpRelaxation relaxation, double target, boolean mayShare) {
        DepthFirstSearch search = new DepthFirstSearch(thread, relaxation, target, mayShare);
        search.run();
        return thread.work.isRunning();
    }

    private DepthFirstSearch(ThreadState thread, LpRelaxation relaxation, double target, boolean mayShare) {
        this.thread = thread;
        this.relaxation = relaxation;
        this.target = target;
        this.mayShare = mayShare;
        core = thread.shared.settings.core();
        incumbent = thread.shared.incumbent;
        pseudoCosts = thread.pseudoCosts;
        Objective objective = thread.shared.instance.objective();
        unit = objective.unit().doubleValue();
        roughStep = objective.roughStep();
        propagator = new DominancePropagator(thread.shared.dominance, relaxation.fixings.free());
    }

    private void run() {
        NodeLp root = relaxation.root.deeper();
        root.copy(relaxation.root);
        levels[0] = new Level(root);
        if (root.bound() < cutoff()) return;
        root.fixByReducedCost(cutoff());
        findStride(root);
        if (4 * root.positions() <= core || !root.hasShrunk()) {
            explore(0);
            return;
        }
        // Most columns are fixed, and most rules with them. A program of the rest is far smaller.
        searchSmaller(root, relaxation.offset != null);
    }

    /** Looks for a greater unit that the values of the columns which are still free have in common. */
    private void findStride(NodeLp node) {
        DecimalVector values = thread.shared.instance.objective().coefficients();
        if (!(values.unit() > 0)) return;
        long units = 0;
        for (int k = 0; k < node.slots() + node.positions() && units != 1; k++) {
            int position = k - node.slots();
            if (position >= 0 && !node.isFreeColumn(position)) continue;
            int item = relaxation.item(position < 0 ? node.column(k) : node.basicColumn(position));
            units = Decimals.gcd(Math.abs(values.units(new int[] {item})), units);
        }
        if (units <= 1) return;
        Objective objective = thread.shared.instance.objective();
        stride = values.exactUnit().multiply(BigDecimal.valueOf(units));
        someTotal = objective.total(objective.withFirstCost(selection(node)));
        wanted = null;
    }

    /** Searches a node through a new program of its free columns alone. */
    private void searchSmaller(NodeLp node, boolean relative) {
        Subproblem rest = relaxation.subproblem.withStates(relaxation.statesAt(node));
        LpRelaxation smaller =
                LpRelaxation.of(thread.shared.instance, rest, relative, relaxation.relaxations, null, thread.work);
        if (smaller == null) return;
        DepthFirstSearch search = new DepthFirstSearch(thread, smaller, target, mayShare);
        if (smaller.simplex.solve(smaller.root, search.cutoff())) search.run();
    }

    /** Returns the bound under which a node of this program is dropped. */
    @SuppressWarnings("ReferenceEquality") // only to skip a computation
    private double cutoff() {
        if (relaxation.offset == null && stride == null) return totalCutoff();
        BigDecimal now = incumbent.wanted();
        if (now != wanted) {
            wanted = now;
            BigDecimal least = now.max(Decimals.exact(target));
            if (stride != null) least = someTotal.subtract(Decimals.floor(someTotal.subtract(least), stride));
            ownCutoff = Decimals.under(relaxation.offset == null ? least : least.subtract(relaxation.offset));
        }
        return ownCutoff;
    }

    private double totalCutoff() {
        return Math.max(target, incumbent.cutoff());
    }

    /** Searches the node at a depth, which has been solved. */
    private void explore(int depth) {
        Level level = levels[depth];
        NodeLp node = level.node;
        boolean holdsDebugSolution = holdsDebugSolution(node);
        while (node.bound() >= cutoff() && thread.work.spend(WORK_PER_NODE)) {
            node.fixByReducedCost(cutoff());
            if (mayHoldOnlyTies(node)) {
                if (LEAST_PRECISION_GAIN * node.freeMagnitude() < relaxation.program.valueMagnitude()) {
                    searchSmaller(node, true);
                    break;
                }
                incumbent.countTieNode(2 * node.margin());
            }
            if (depth > 0 && node.footprint() - relaxation.root.footprint() > thread.shared.settings.stackDoubles()) {
                spill(node);
                return;
            }
            if (node.slots() > core && (long) depth * node.slots() > thread.shared.settings.stackSlots()) {
                widenCore(depth);
                break;
            }
            int position = branchingPosition(node);
            if (position < 0) {
                branchAroundSolution(depth);
                break;
            }

            boolean first = node.basicValue(position) >= 0.5;
            level.waiting = position;
            level.waitingValue = !first;
            if (mayShare && thread.shared.queue.isHungry()) share(depth);
            NodeLp child = copyBelow(depth);
            if (branch(child, position, first)) explore(depth + 1);
            if (level.waiting < 0) break;
            level.waiting = -1;
            if (!branch(node, position, !first)) break;
        }
        if (holdsDebugSolution && thread.work.isRunning()) requireDebugSolutionUnwanted();
    }

    /** Returns whether rounding, of the bound or of the values, may be all that keeps a node open. */
    private boolean mayHoldOnlyTies(NodeLp node) {
        double zone = Math.max(2 * node.margin(), roughStep);
        return 2 * zone > unit && node.bound() - cutoff() <= zone;
    }

    /** With thousands of rules a dive would fill the heap. The node becomes a subproblem, whose program is smaller. */
    private void spill(NodeLp node) {
        if (mayShare) {
            thread.shared.queue.add(
                    relaxation.subproblem.share(relaxation.statesAt(node), relaxation.totalBound(node), totalCutoff()));
        } else {
            thread.work.giveUp();
        }
    }

    private NodeLp copyBelow(int depth) {
        if (depth + 1 == levels.length) levels = Arrays.copyOf(levels, 2 * levels.length);
        NodeLp node = levels[depth].node;
        if (levels[depth + 1] == null) levels[depth + 1] = new Level(node.deeper());
        NodeLp child = levels[depth + 1].node;
        child.copy(node);
        return child;
    }

    /** Returns the fractional column with the best product score (Achterberg 2007), or -1 if none is fractional. */
    private int branchingPosition(NodeLp node) {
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
    private boolean branch(NodeLp node, int position, boolean one) {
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
    private boolean solve(NodeLp node, int column, boolean one) {
        boolean holdsDebugSolution = holdsDebugSolution(node);
        thread.nodes++;
        propagator.apply(node, column, one);
        double cutoff = cutoff();
        boolean open = node.bound() >= cutoff && relaxation.simplex.solve(node, cutoff);
        if (holdsDebugSolution && !(open && holdsDebugSolution(node))) requireDebugSolutionUnwanted();
        return open;
    }

    /**
     * Searches a node that has too many free columns to be copied at every level, by an expanding core (Balas and Zemel
     * 1980; Pisinger 1995). First the columns of least reduced cost are searched with the rest left as they are. Then,
     * for each further column in turn, come the selections in which it is the last to differ.
     */
    private void widenCore(int depth) {
        NodeLp node = levels[depth].node;
        int slots = node.slots();
        node.arrange(byReducedCost(node));
        for (int slot = slots - 1; slot >= core; slot--) node.fixNonbasic(slot, node.isAtOne(slot));
        copyBelow(depth);
        explore(depth + 1);
        for (int slot = core; slot < slots && thread.work.spend(slot); slot++) {
            node.release();
            if (node.reducedCost(slot) <= node.bound() - cutoff()) flipBelow(depth, slot);
        }
    }

    /**
     * Orders the slots by reduced cost. Ties go by item, so that flipping one of some identical items fixes the others.
     */
    private static int[] byReducedCost(NodeLp node) {
        double[] keys = new double[node.slots()];
        for (int slot = 0; slot < keys.length; slot++) {
            keys[slot] = node.isAtOne(slot) ? -node.column(slot) : node.column(slot);
        }
        int[] byColumn = Order.ascending(keys);
        for (int k = 0; k < keys.length; k++) keys[k] = node.reducedCost(byColumn[k]);
        int[] order = Order.ascending(keys);
        for (int k = 0; k < keys.length; k++) order[k] = byColumn[order[k]];
        return order;
    }

    /** Searches the child in which a nonbasic column takes its other value. */
    private void flipBelow(int depth, int slot) {
        NodeLp child = copyBelow(depth);
        int column = child.column(slot);
        boolean one = !child.isAtOne(slot);
        child.fixNonbasic(slot, one);
        if (solve(child, column, one)) explore(depth + 1);
    }

    /**
     * Offers a node's integer solution to the checker, and then searches all the node's other selections: for each
     * free column in turn, those in which it is the first to differ. The chosen columns go first, bulkiest first, since
     * a selection that is overfull stays so until one of them is dropped.
     */
    private void branchAroundSolution(int depth) {
        NodeLp node = levels[depth].node;
        boolean overfull = thread.checker.rulesOutSupersets(selection(node));
        while (node.bound() >= cutoff() && thread.work.spend(WORK_PER_NODE + node.slots())) {
            node.fixByReducedCost(cutoff());
            int next = nextToDiffer(node, overfull);
            if (next < 0) return;
            if (next < node.slots()) {
                flipBelow(depth, next);
                node.fixNonbasic(next, node.isAtOne(next));
            } else {
                int position = next - node.slots();
                boolean one = node.basicValue(position) >= 0.5;
                NodeLp child = copyBelow(depth);
                child.fixBasic(position, !one);
                if (solve(child, node.basicColumn(position), !one)) explore(depth + 1);
                node.fixBasic(position, one);
            }
        }
    }

    /** Returns a slot, or the number of slots plus a position, or -1 if no column is left to try. */
    private int nextToDiffer(NodeLp node, boolean chosenOnly) {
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

    private int[] selection(NodeLp node) {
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
            states[relaxation.item(level.node.basicColumn(level.waiting))] =
                    level.waitingValue ? Fixings.IN : Fixings.OUT;
            level.waiting = -1;
            thread.shared.queue.add(
                    relaxation.subproblem.share(states, relaxation.totalBound(level.node), totalCutoff()));
            return;
        }
    }

    private boolean holdsDebugSolution(NodeLp node) {
        DebugSolution debug = thread.shared.debugSolution;
        return debug != null && debug.isIn(relaxation.subproblem, relaxation.statesAt(node));
    }

    private void requireDebugSolutionUnwanted() {
        DebugSolution debug = thread.shared.debugSolution;
        if (debug != null) debug.requireUnder(target, "a node");
    }
}
