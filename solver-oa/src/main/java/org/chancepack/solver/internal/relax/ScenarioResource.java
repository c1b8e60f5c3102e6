package org.chancepack.solver.internal.relax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.chancepack.solver.internal.lp.Envelope;
import org.chancepack.solver.internal.lp.WorkLimit;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.model.Goal;
import org.chancepack.solver.internal.model.LocalRelaxation;
import org.chancepack.solver.internal.model.ResourceModel;
import org.chancepack.solver.internal.model.ResourceRelaxation;
import org.chancepack.solver.internal.model.Risk;
import org.chancepack.solver.internal.model.SpatialInterval;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.jspecify.annotations.Nullable;

/**
 * Sizes in equally likely scenarios, for one knapsack. All such resources share the scenarios, so the first of them is
 * charged the risk that any overflows, and the others none.
 *
 * <p>The relaxation is the quantile cut of Luedtke (2014) on the mean sizes. At a node, a {@link ScenarioCount} also
 * counts the scenarios that every wanted selection misses.
 */
public final class ScenarioResource extends ResourceModel {
    private final ScenarioTable table;

    /** The tables whose joint risk this resource is charged. */
    private final List<ScenarioTable> charged;

    private final double budget;
    private volatile @Nullable ResourceRelaxation whole;
    private volatile @Nullable ScenarioCount none;

    /** Creates the model of one resource by itself. */
    public ScenarioResource(DecimalVector means, ScenarioTable table, double budget) {
        this(means, table, List.of(table), budget);
    }

    private ScenarioResource(DecimalVector means, ScenarioTable table, List<ScenarioTable> charged, double budget) {
        super(means, List.of(table.capacity));
        this.table = table;
        this.charged = charged;
        this.budget = budget;
    }

    @Override
    public ResourceModel among(List<ResourceModel> all) {
        List<ScenarioTable> tables = new ArrayList<>();
        for (ResourceModel model : all) {
            if (model instanceof ScenarioResource other) tables.add(other.table);
        }
        return new ScenarioResource(loads(), table, tables.indexOf(table) == 0 ? tables : List.of(), budget);
    }

    @Override
    public Risk risk(int knapsack, int[] items) {
        BitSet missed = new BitSet();
        for (ScenarioTable each : charged) missed.or(each.missed(items));
        return Risk.exactly(table.riskOfMissing(missed.cardinality()));
    }

    @Override
    public double ownRisk(int knapsack, int[] items, Risk risk) {
        return charged.size() == 1
                ? risk.high()
                : table.riskOfMissing(table.missed(items).cardinality());
    }

    @Override
    public long work(int items) {
        return super.work(items) + (long) table.scenarios * items;
    }

    @Override
    public double riskOfLoad(int knapsack, double load) {
        return Double.NaN;
    }

    @Override
    public boolean isMonotone() {
        return true;
    }

    @Override
    public boolean isNoBulkier(int a, int b) {
        for (int s = 0; s < table.scenarios; s++) {
            if (!table.isNoLarger(a, b, s)) return false;
        }
        return true;
    }

    @Override
    public double position(int[] items) {
        return 0;
    }

    @Override
    public ResourceRelaxation relax(SpatialInterval interval, Fixings fixings) {
        ResourceRelaxation known = whole;
        if (known == null) {
            known = relaxWhole();
            whole = known;
        }
        return known;
    }

    @Override
    public ResourceRelaxation relaxFinely(Fixings fixings, int segments) {
        return relax(SpatialInterval.WHOLE, fixings);
    }

    /** A selection whose mean exceeds the most that k scenarios can hold misses all those k. */
    private ResourceRelaxation relaxWhole() {
        double[] limits = new double[table.scenarios];
        for (int s = 0; s < limits.length; s++) limits[s] = table.mostWorth(loads(), s);
        Arrays.sort(limits);
        double[] risks = new double[limits.length];
        int allowed = table.mostMissed(budget);
        for (int k = 0; k <= allowed; k++) risks[k] = table.riskOfMissing(k) / budget;
        if (charged.isEmpty()) {
            return new ResourceRelaxation(loads(), List.of(Envelope.upTo(limits[allowed])), SpatialInterval.WHOLE);
        }
        return new Node(Envelope.under(limits, risks, allowed + 1, 0), allowed, null);
    }

    /** Returns the count at the root, which is kept for as long as the values stay the same. */
    private ScenarioCount none(DecimalVector values) {
        ScenarioCount known = none;
        if (known == null || !known.isFor(values)) {
            known = new ScenarioCount(charged, values);
            none = known;
        }
        return known;
    }

    private final class Node extends LocalRelaxation {
        private final int allowed;
        private final @Nullable ScenarioCount count;

        Node(Envelope envelope, int allowed, @Nullable ScenarioCount count) {
            super(ScenarioResource.this.loads(), envelope);
            this.allowed = allowed;
            this.count = count;
        }

        @Override
        public @Nullable LocalRelaxation tighten(Fixings fixings, Goal goal, WorkLimit work) {
            ScenarioCount now = (count == null ? none(goal.values()) : count).at(fixings, goal.cutoff(), allowed, work);
            return now == null ? null : new Node(envelope(0), allowed, now);
        }

        @Override
        public double doubt(int item) {
            return count == null ? 0 : count.bulk(item);
        }
    }
}
