package org.chancepack.solver.internal.patterns;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.solver.internal.pricing.Contents;
import org.chancepack.solver.internal.pricing.Cover;
import org.chancepack.solver.internal.pricing.Kinds;
import org.chancepack.solver.internal.pricing.Pricer;
import org.chancepack.solver.internal.tree.Incumbent;
import org.chancepack.solver.internal.tree.ThreadState;
import org.jspecify.annotations.Nullable;

/**
 * Searches an instance of several knapsacks by their contents (Barnhart, Johnson, Nemhauser, Savelsbergh and Vance 1998),
 * a step at a time. Its bound knows that items are whole. Belongs to one thread.
 */
public final class BranchAndPrice {
    /** The dives get this much work for each unit of that on the tree. */
    private static final double DIVE_SHARE = 0.5;

    /** The levels of effort in pricing: at the root, and below it. */
    private static final int ROOT_EFFORT = 4;

    private static final int EFFORT = 2;

    /** Past this many bytes of waiting nodes, of about this many for each kind or group, the search goes depth first. */
    private static final int QUEUE_BYTES = 64 << 20;

    private static final int BYTES_PER_ROW = 120;
    private static final int WORK_PER_ROW = 400;

    private final ThreadState thread;
    private final Incumbent incumbent;
    private final Formulation model;
    private final Pricer pricer;
    private final SplittableRandom random = new SplittableRandom(0);
    private final PriorityQueue<Node> queue;
    private final Deque<Node> stack = new ArrayDeque<>();
    private @Nullable ColumnGeneration current;
    private @Nullable ColumnGeneration dive;

    /** The work on the tree that dives have yet to match. */
    private double diveCredit = 1;

    /** Finds first prices, and with them a first bound. */
    public BranchAndPrice(ThreadState thread, Kinds kinds, Cover cover) {
        this.thread = thread;
        incumbent = thread.shared.incumbent;
        model = new Formulation(kinds, cover);
        pricer = new Pricer(kinds, cover, thread.work);
        double unit = model.objective.unit().doubleValue();
        queue = new PriorityQueue<>(Comparator.comparingDouble((Node node) -> -Math.floor(node.bound / unit))
                .thenComparingInt(node -> -node.depth));
        Node root = model.root();
        BigDecimal mostTotal = model.mostTotal(root);
        double spare = ColumnGeneration.spare(model, mostTotal, incumbent);
        Prices prices = new FirstPrices(model, root, pricer, spare, thread.work).find();
        LagrangianBound first = new LagrangianBound(model, root, prices, List.of(), spare);
        first.price(pricer, Double.NEGATIVE_INFINITY, 0);
        queue.add(root.priced(Math.nextUp(first.value() / model.scale), prices, incumbentColumns()));
    }

    private List<Column> incumbentColumns() {
        List<Column> columns = new ArrayList<>();
        Evaluation best = incumbent.best();
        for (int k = 0; best != null && k < model.kinds.instance.knapsacks(); k++) {
            int[] kinds = Arrays.stream(best.contents(k))
                    .map(model.kinds::kindOf)
                    .filter(kind -> kind >= 0)
                    .toArray();
            int[] ones = new int[kinds.length];
            Arrays.fill(ones, 1);
            Contents contents = Contents.of(kinds, ones, kinds.length);
            double risk = model.kinds.risk(model.kinds.typeOf(k), contents);
            if (risk < Double.POSITIVE_INFINITY) columns.add(new Column(model.kinds.typeOf(k), contents, risk));
        }
        return columns;
    }

    /** Returns a total that no wanted selection exceeds. */
    public double bound() {
        double bound = current == null ? Double.NEGATIVE_INFINITY : current.bound();
        for (Node node : queue) bound = Math.max(bound, node.bound);
        for (Node node : stack) bound = Math.max(bound, node.bound);
        return bound;
    }

    /** Returns whether no wanted selection is left. */
    public boolean isDone() {
        while (!stack.isEmpty() && stack.element().bound < incumbent.cutoff()) stack.remove();
        while (!queue.isEmpty() && queue.element().bound < incumbent.cutoff()) queue.remove();
        return current == null && stack.isEmpty() && queue.isEmpty();
    }

    /** Returns whether steps lead anywhere. Otherwise the first bound is all that there is. */
    public boolean canStep() {
        return Master.isSmall(model);
    }

    /** Makes one step of a search that is not done. */
    public void step() {
        long before = thread.work.total();
        ColumnGeneration diving = dive;
        if (diving != null) stepDive(diving);
        else stepTree();
        diveCredit += (double) (thread.work.total() - before) * (diving != null ? -1 : DIVE_SHARE);
    }

    private ColumnGeneration begin(Node node, int effort) {
        thread.work.spend((long) WORK_PER_ROW * (node.most.length + node.groups.size()));
        return new ColumnGeneration(model, node, pricer, incumbent, effort, thread.work);
    }

    private void stepTree() {
        if (current == null) {
            // A report may come while the program is built, and its bound must still cover the node.
            Queue<Node> next = stack.isEmpty() ? queue : stack;
            current = begin(next.element(), next.element().depth == 0 ? ROOT_EFFORT : EFFORT);
            next.remove();
            thread.nodes++;
        }
        ColumnGeneration generation = current;
        ColumnGeneration.State state = generation.step();
        if (state == ColumnGeneration.State.RUNNING) return;
        if (state == ColumnGeneration.State.SOLVED) branch(generation.master, generation.solved());
        current = null;
    }

    private void branch(Master master, Node node) {
        offer(Rounding.whole(master, node));
        if (node.bound < incumbent.cutoff()) return;
        double rounding = Margins.PLAIN_SUM * model.objective.terms().magnitude();
        if (node.bound - incumbent.cutoff() <= Math.max(rounding, model.objective.roughStep())) {
            incumbent.countTieNode(0);
        }
        List<Node> children = new Branching(model, thread.shared.dominance, master, node).children();
        if (children == null) {
            thread.checker.offerPlaced(model.placement(node));
            return;
        }
        boolean crowded = (long) queue.size() * BYTES_PER_ROW * (node.most.length + node.groups.size()) > QUEUE_BYTES;
        for (int child = children.size() - 1; child >= 0; child--) {
            if (crowded || (child == 0 && staysDeep(node))) stack.push(children.get(child));
            else queue.add(children.get(child));
        }
        if (diveCredit > 0) descend(master, node);
    }

    /** The likelier child goes first as long as no waiting node has a higher bound. */
    private boolean staysDeep(Node node) {
        return queue.isEmpty() || queue.comparator().compare(node, queue.element()) <= 0;
    }

    private void stepDive(ColumnGeneration diving) {
        ColumnGeneration.State state = diving.step();
        if (state == ColumnGeneration.State.RUNNING) return;
        dive = null;
        if (state == ColumnGeneration.State.PRUNED) return;
        Node node = diving.solved();
        offer(Rounding.whole(diving.master, node));
        descend(diving.master, node);
    }

    private void descend(Master master, Node node) {
        Node next = Rounding.dive(master, node, random);
        if (next.groups.size() > node.groups.size() && next.bound >= incumbent.cutoff()) dive = begin(next, 1);
    }

    /** Offers what the groups of a node hold, if that is all that must be placed, and looks better than the incumbent. */
    private void offer(Node node) {
        double total = 0;
        for (int c = 0; c < node.most.length; c++) {
            if (node.placed[c] < model.kinds.required(c)) return;
            total += node.placed[c] * model.values[c];
        }
        for (Group group : node.groups) total -= group.held().size() > 0 ? group.most() * model.costs[group.type()] : 0;
        if (total > model.scale * incumbent.total().doubleValue()) thread.checker.offerPlaced(model.placement(node));
    }
}
