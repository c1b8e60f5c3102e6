package org.chancepack.solver.internal.relax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.chancepack.solver.internal.lp.Envelope;
import org.chancepack.solver.internal.lp.WorkLimit;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.model.Goal;
import org.chancepack.solver.internal.model.LocalRelaxation;
import org.chancepack.solver.internal.model.NormalFit;
import org.chancepack.solver.internal.model.ResourceModel;
import org.chancepack.solver.internal.model.ResourceRelaxation;
import org.chancepack.solver.internal.model.Risk;
import org.chancepack.solver.internal.model.SpatialInterval;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Limit;
import org.chancepack.solver.internal.numeric.Order;
import org.jspecify.annotations.Nullable;

/**
 * Sizes in equally likely scenarios. In several knapsacks they need a probability of their own. Those of the joint
 * requirement share the scenarios, so the first of them is
 * charged the risk that any overflows, and the others none.
 *
 * <p>The relaxation is the quantile cut of Luedtke (2014) on the mean sizes. At a node, a {@link ScenarioCount} also
 * counts the scenarios that every wanted selection misses.
 */
public final class ScenarioResource extends ResourceModel {
    private final ScenarioTable table;

    private final List<ScenarioTable> all;

    /** The tables whose joint risk this resource is charged. */
    private final List<ScenarioTable> charged;

    private final double budget;
    private volatile @Nullable ResourceRelaxation whole;
    private volatile @Nullable ScenarioCount none;

    /** Creates the model of one resource by itself. */
    public ScenarioResource(DecimalVector means, ScenarioTable table, List<Limit> capacities, double budget) {
        this(means, table, capacities, List.of(table), budget);
    }

    private ScenarioResource(
            DecimalVector means, ScenarioTable table, List<Limit> capacities, List<ScenarioTable> all, double budget) {
        super(means, capacities);
        this.table = table;
        this.all = all;
        charged = all.indexOf(table) == 0 ? all : List.of();
        this.budget = budget;
    }

    @Override
    public ResourceModel among(List<ResourceModel> models) {
        List<ScenarioTable> tables = new ArrayList<>();
        for (ResourceModel model : models) {
            if (model instanceof ScenarioResource other) tables.add(other.table);
        }
        return new ScenarioResource(loads(), table, capacities(), tables, budget);
    }

    @Override
    public Risk risk(int knapsack, int[] items) {
        BitSet missed = new BitSet();
        for (ScenarioTable each : charged) missed.or(in(knapsack, each).missed(items));
        return Risk.exactly(table.riskOfMissing(missed.cardinality()));
    }

    private ScenarioTable in(int knapsack, ScenarioTable first) {
        return knapsack == 0 ? first : first.withCapacity(capacities().get(knapsack));
    }

    @Override
    public NormalFit normalFit() {
        double[] variances = new double[loads().size()];
        for (int j = 0; j < variances.length; j++) {
            for (int s = 0; s < table.scenarios; s++) {
                variances[j] += Math.pow(table.size(j, s) - loads().get(j), 2) / table.scenarios;
            }
        }
        return new NormalFit(loads(), new DecimalVector(variances), 0);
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

    /** The loads are the means. A scenario that the selection misses in several resources is shared among them. */
    @Override
    public ResourceModel tangentAt(int[] items, WorkLimit work) {
        work.spend(work(items.length) * all.size());
        double[] totals = table.totals(items);
        int[] others = new int[totals.length];
        for (ScenarioTable other : all) {
            if (!other.equals(table)) other.missed(items).stream().forEach(s -> others[s]++);
        }
        BitSet missed = table.missed(items);
        int[] order = Order.ascending(totals);
        double[] rising = new double[totals.length];
        double[] over = new double[totals.length + 1];
        for (int k = totals.length - 1; k >= 0; k--) {
            int s = order[k];
            rising[k] = totals[s];
            over[k] = over[k + 1] + (missed.get(s) ? 1.0 / (1 + others[s]) : others[s] > 0 ? 0 : 1);
        }
        double perMiss = budget / (table.mostMissed(budget) + 0.5);
        DoubleUnaryOperator shifted = shift -> {
            int place = Arrays.binarySearch(rising, Math.nextUp(capacity(0) - shift));
            return perMiss * over[place < 0 ? -place - 1 : place];
        };
        return new TangentResource(loads(), capacities(), items, shifted, budget);
    }

    /** A selection whose mean exceeds the most that k scenarios can hold misses all those k. */
    private ResourceRelaxation relaxWhole() {
        int allowed = table.mostMissed(budget);
        if (charged.isEmpty() || capacities().size() > 1) {
            List<Envelope> envelopes = new ArrayList<>();
            for (int k = 0; k < capacities().size(); k++) {
                envelopes.add(firstAlike(k) < k ? envelopes.get(firstAlike(k)) : Envelope.upTo(limits(k)[allowed]));
            }
            return new ResourceRelaxation(loads(), envelopes, SpatialInterval.WHOLE);
        }
        double[] risks = new double[allowed + 1];
        for (int k = 0; k <= allowed; k++) risks[k] = table.riskOfMissing(k) / budget;
        return new Node(Envelope.under(limits(0), risks, allowed + 1, 0), allowed, null);
    }

    /** Returns the greatest mean that a knapsack holds in each scenario, in rising order. */
    private double[] limits(int knapsack) {
        ScenarioTable own = in(knapsack, table);
        double[] limits = new double[table.scenarios];
        for (int s = 0; s < limits.length; s++) limits[s] = own.mostWorth(loads(), s);
        Arrays.sort(limits);
        return limits;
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
