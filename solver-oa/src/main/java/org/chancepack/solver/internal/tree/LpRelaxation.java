package org.chancepack.solver.internal.tree;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chancepack.solver.internal.lp.DualSimplex;
import org.chancepack.solver.internal.lp.Envelope;
import org.chancepack.solver.internal.lp.LinearProgram;
import org.chancepack.solver.internal.lp.NodeLp;
import org.chancepack.solver.internal.lp.Row;
import org.chancepack.solver.internal.lp.WorkLimit;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.model.Goal;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.LinearRule;
import org.chancepack.solver.internal.model.LocalRelaxation;
import org.chancepack.solver.internal.model.ResourceRelaxation;
import org.chancepack.solver.internal.model.RulePropagator;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.jspecify.annotations.Nullable;

/** The linear program of a subproblem, whose columns are its free items, and the root node. Belongs to one thread. */
public final class LpRelaxation {
    /** The work of laying out one coefficient. */
    private static final int WORK_PER_ENTRY = 6;

    /** A dense inverse has an entry for each pair of rows. With more rows than about this, it is sparse. */
    private static final int MOST_ENTRIES_PER_ROW = 40;

    public final Subproblem subproblem;
    public final Fixings fixings;
    public final ResourceRelaxation[] relaxations;
    public final LinearProgram program;
    public final DualSimplex simplex;
    public final NodeLp root;
    /** What the program's objective leaves out: the total of the chosen items, or null if it leaves out nothing. */
    final @Nullable BigDecimal offset;

    private final int[] rowOfResource;

    /** Returns the relaxation of a subproblem, or null if its fixed items break a rule or the work runs out. */
    public static @Nullable LpRelaxation of(Instance instance, Subproblem subproblem, WorkLimit work) {
        return of(instance, subproblem, false, null, null, work);
    }

    /**
     * As above, and also null if a local relaxation shows that no wanted selection fits.
     *
     * @param relative whether the objective leaves the chosen items out, so that their size adds nothing to its rounding
     * @param above the resources' relaxations at a node above, of which the local ones are kept
     * @param goal what is wanted, if those are to be tightened
     */
    static @Nullable LpRelaxation of(
            Instance instance,
            Subproblem subproblem,
            boolean relative,
            ResourceRelaxation @Nullable [] above,
            @Nullable Goal goal,
            WorkLimit work) {
        byte[] states = subproblem.states.clone();
        if (!work.spend((long) WORK_PER_ENTRY * instance.rules().size())) return null;
        if (!RulePropagator.propagate(instance.rules(), states)) return null;
        Fixings fixings = new Fixings(states);
        ResourceRelaxation[] relaxations =
                new ResourceRelaxation[instance.resources().size()];
        for (int r = 0; r < relaxations.length; r++) {
            if (!work.spend((long) WORK_PER_ENTRY * states.length)) return null;
            ResourceRelaxation relaxation = above != null && above[r] instanceof LocalRelaxation local
                    ? (goal == null ? local : local.tighten(fixings, goal, work))
                    : instance.resource(r).relax(subproblem.intervals[r], fixings);
            if (relaxation == null) return null;
            relaxations[r] = relaxation;
        }
        return new LpRelaxation(instance, subproblem, fixings, relaxations, relative, work);
    }

    private LpRelaxation(
            Instance instance,
            Subproblem subproblem,
            Fixings fixings,
            ResourceRelaxation[] relaxations,
            boolean relative,
            WorkLimit work) {
        this.subproblem = subproblem;
        this.fixings = fixings;
        this.relaxations = relaxations;
        rowOfResource = new int[relaxations.length];
        List<Row> rows = new ArrayList<>();
        for (int r = 0; r < relaxations.length; r++) {
            rowOfResource[r] = rows.size();
            rows.add(fixings.row(relaxations[r].loads(), instance.charged(r, relaxations[r].merged())));
            rows.addAll(relaxations[r].intervalRows(fixings));
        }
        double[] ones = new double[fixings.free().length];
        Arrays.fill(ones, 1);
        int chosen = fixings.chosen().length;
        if (subproblem.fewestItems > chosen || subproblem.mostItems < chosen + ones.length) {
            rows.add(Row.dense(ones, chosen, chosen, Envelope.between(subproblem.fewestItems, subproblem.mostItems)));
        }
        for (LinearRule rule : instance.rules()) {
            Row row = rule.row(fixings);
            if (row != null) rows.add(row);
        }

        DecimalVector values = instance.objective().terms();
        // The empty selection, which alone pays for no knapsack, is offered before any search.
        int[] settled = instance.objective().withFirstCost(fixings.chosen());
        offset = relative ? instance.objective().total(settled) : null;
        int[] counted = relative ? new int[0] : settled;
        double constant = values.sum(counted) + values.underflow();
        program = new LinearProgram(values.gather(fixings.free()), constant, values.magnitude(counted), rows);
        simplex = new DualSimplex(program, work);
        root = NodeLp.root(program);
        work.spend(
                WORK_PER_ENTRY * (instance.items() + (long) rows.size() * Math.min(rows.size(), MOST_ENTRIES_PER_ROW)));
    }

    /** Returns a bound on the totals of a node's selections. */
    double totalBound(NodeLp node) {
        return offset == null ? node.bound() : Math.nextUp(Math.nextUp(offset.doubleValue()) + node.bound());
    }

    /** Returns whether some resource has a {@link LocalRelaxation}. */
    public boolean isLocal() {
        for (ResourceRelaxation resource : relaxations) {
            if (resource instanceof LocalRelaxation) return true;
        }
        return false;
    }

    /** Returns the item of a column. */
    public int item(int column) {
        return fixings.free()[column];
    }

    /** Returns what one more unit of a resource's load would be worth at the root. */
    public double price(int resource) {
        return root.price(rowOfResource[resource]);
    }

    /** Returns the resource whose row alone has a price at the root, or -1 if there is no such resource. */
    public int onlyBindingResource() {
        int binding = -1;
        for (int row = 0; row < program.givenRows(); row++) {
            if (root.price(row) == 0) continue;
            if (binding >= 0) return -1;
            binding = row;
        }
        return Math.max(-1, Arrays.binarySearch(rowOfResource, binding));
    }

    /** Returns the selection of the subproblem's chosen items and the first {@code count} of these columns. */
    public int[] selection(int[] columns, int count) {
        int[] chosen = fixings.chosen();
        int[] items = Arrays.copyOf(chosen, chosen.length + count);
        for (int k = 0; k < count; k++) items[chosen.length + k] = item(columns[k]);
        return items;
    }

    /** Returns the state of every item at a node. */
    public byte[] statesAt(NodeLp node) {
        byte[] states = fixings.states();
        for (int item : fixings.free()) states[item] = Fixings.OUT;
        for (int k = 0; k < node.takenCount(); k++) states[item(node.taken(k))] = Fixings.IN;
        for (int slot = 0; slot < node.slots(); slot++) states[item(node.column(slot))] = Fixings.FREE;
        for (int position = 0; position < node.positions(); position++) {
            if (node.isFreeColumn(position)) states[item(node.basicColumn(position))] = Fixings.FREE;
        }
        return states;
    }

    /** Returns each column's reduced cost at the solved root: 0 if basic, and negative if it is at 0. */
    public double[] reducedCosts() {
        double[] reduced = new double[program.columns()];
        for (int slot = 0; slot < root.slots(); slot++) {
            reduced[root.column(slot)] = root.isAtOne(slot) ? root.reducedCost(slot) : -root.reducedCost(slot);
        }
        return reduced;
    }

    /** Returns what the solved root tells of the selections that reach a cutoff. */
    Goal goal(DecimalVector values, double cutoff, double lead) {
        double[] costs = new double[values.size()];
        double[] fractions = new double[values.size()];
        double[] byColumn = reducedCosts();
        double[] solution = root.solution();
        for (int column = 0; column < solution.length; column++) {
            costs[item(column)] = byColumn[column];
            fractions[item(column)] = solution[column];
        }
        return new Goal(values, cutoff, costs, root.bound() - cutoff, fractions, lead);
    }
}
