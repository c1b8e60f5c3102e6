package org.chancepack.solver.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chancepack.solver.internal.lp.Basis;
import org.chancepack.solver.internal.lp.DualSimplex;
import org.chancepack.solver.internal.lp.Effort;
import org.chancepack.solver.internal.lp.Envelope;
import org.chancepack.solver.internal.lp.LinearProgram;
import org.chancepack.solver.internal.lp.Row;
import org.chancepack.solver.internal.model.Column;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.LinearRule;
import org.chancepack.solver.internal.model.Scope;
import org.chancepack.solver.internal.model.Sketch;
import org.jspecify.annotations.Nullable;

/** The linear program of a region, whose columns are its free items, and the root node. Belongs to one thread. */
final class Relaxation {
    /** Propagation is cut short after this many sweeps over the rules; the program finds the rest. */
    private static final int MOST_SWEEPS = 50;

    /** The work of laying out one coefficient. */
    private static final int WORK_PER_ENTRY = 6;

    final Region region;
    final Scope scope;
    final Sketch[] sketches;
    final LinearProgram program;
    final DualSimplex simplex;
    final Basis root;
    private final int[] rowOfResource;

    /** Returns the relaxation of a region, or null if its fixed items break a rule or the effort runs out. */
    static @Nullable Relaxation of(Instance instance, Region region, Effort effort) {
        byte[] states = region.states.clone();
        boolean changed = true;
        for (int sweep = 0; changed && sweep < MOST_SWEEPS; sweep++) {
            changed = false;
            for (LinearRule rule : instance.rules()) {
                LinearRule.Effect effect = rule.propagate(states);
                if (effect == LinearRule.Effect.CONTRADICTION) return null;
                changed |= effect == LinearRule.Effect.FIXED_ITEMS;
            }
        }
        Scope scope = new Scope(states);
        Sketch[] sketches = new Sketch[instance.resources()];
        for (int r = 0; r < sketches.length; r++) {
            if (!effort.spend((long) WORK_PER_ENTRY * states.length)) return null;
            sketches[r] = instance.resource(r).sketch(region.windows[r], scope);
        }
        return new Relaxation(instance, region, scope, sketches, effort);
    }

    private Relaxation(Instance instance, Region region, Scope scope, Sketch[] sketches, Effort effort) {
        this.region = region;
        this.scope = scope;
        this.sketches = sketches;
        rowOfResource = new int[sketches.length];
        List<Row> rows = new ArrayList<>();
        for (int r = 0; r < sketches.length; r++) {
            rowOfResource[r] = rows.size();
            sketches[r].addRows(scope, rows);
        }
        double[] ones = new double[scope.free().length];
        Arrays.fill(ones, 1);
        int chosen = scope.chosen().length;
        if (region.fewestItems > chosen || region.mostItems < chosen + ones.length) {
            rows.add(Row.dense(ones, chosen, chosen, Envelope.between(region.fewestItems, region.mostItems)));
        }
        for (LinearRule rule : instance.rules()) {
            Row row = rule.row(scope);
            if (row != null) rows.add(row);
        }

        Column values = instance.values();
        program = new LinearProgram(
                values.gather(scope.free()), values.sum(scope.chosen()), values.magnitude(scope.chosen()), rows);
        simplex = new DualSimplex(program, effort);
        root = Basis.root(program);
        effort.spend(WORK_PER_ENTRY * (instance.items() + (long) rows.size() * rows.size()));
    }

    /** Returns the item of a column. */
    int item(int column) {
        return scope.free()[column];
    }

    /** Returns what one more unit of a resource's load would be worth at the root. */
    double price(int resource) {
        return program.price(root, rowOfResource[resource]);
    }

    /** Returns the selection of the region's chosen items and the first {@code count} of these columns. */
    int[] selection(int[] columns, int count) {
        int[] chosen = scope.chosen();
        int[] items = Arrays.copyOf(chosen, chosen.length + count);
        for (int k = 0; k < count; k++) items[chosen.length + k] = item(columns[k]);
        return items;
    }

    /** Returns the state of every item at a node. */
    byte[] statesAt(Basis node) {
        byte[] states = scope.states();
        for (int item : scope.free()) states[item] = Scope.OUT;
        for (int k = 0; k < node.takenCount(); k++) states[item(node.taken(k))] = Scope.IN;
        for (int slot = 0; slot < node.slots(); slot++) states[item(node.column(slot))] = Scope.FREE;
        for (int position = 0; position < node.positions(); position++) {
            if (node.isFreeColumn(position)) states[item(node.basicColumn(position))] = Scope.FREE;
        }
        return states;
    }

    /** Returns each column's reduced cost at the solved root: 0 if basic, and negative if it is at 0. */
    double[] reducedCosts() {
        double[] reduced = new double[program.columns()];
        for (int slot = 0; slot < root.slots(); slot++) {
            reduced[root.column(slot)] = root.isAtOne(slot) ? root.penalty(slot) : -root.penalty(slot);
        }
        return reduced;
    }
}
