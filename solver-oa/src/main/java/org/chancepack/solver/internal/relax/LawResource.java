package org.chancepack.solver.internal.relax;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.chancepack.solver.internal.convolution.Convolution;
import org.chancepack.solver.internal.law.DiscreteLaw;
import org.chancepack.solver.internal.law.Law;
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
import org.chancepack.solver.internal.numeric.Margins;
import org.jspecify.annotations.Nullable;

/**
 * Sizes of any laws under one common factor. The risk is computed numerically, and so is known to an interval. The
 * relaxation is a {@link ChernoffRow}, which tightens as the widest items are chosen.
 */
public final class LawResource extends ResourceModel {
    /** A majorant may give away this share of the smaller chance with each size. */
    private static final double TRIM = 3e-5;

    /** Beside other random resources, a risk from this share of the budget on is worth bounding. */
    private static final double LEAST_SHARE = 0.1;

    /** The work of one size in a convolution, and of one item at one point of a row. */
    private static final int WORK_PER_SIZE = 40_000;

    private static final int WORK_PER_LOAD = 20;
    private static final int WORK_PER_POINT = 1_500;

    /** The points of the factor that a chance takes, about. */
    private static final int POINTS = 16;

    private static final int MOST_ITEMS_REMEMBERED = 1 << 20;

    private final List<Law> laws;
    private final double correlation;
    private final double budget;
    private final double typicalShare;

    /** Identical laws have the same kind. */
    private final int[] kinds;

    /** Bounds on each size, which err outwards. */
    private final double[] lows;

    private final double[] highs;
    private final Map<List<Integer>, Risk> risks = new ConcurrentHashMap<>();
    private volatile @Nullable ResourceRelaxation whole;

    /** Creates the model; {@code typicalShare} is the part of the budget that it expects to take in a knapsack. */
    public LawResource(
            DecimalVector loads,
            List<Law> laws,
            double correlation,
            List<Limit> capacities,
            double budget,
            double typicalShare) {
        super(loads, capacities);
        this.laws = laws;
        this.correlation = correlation;
        this.budget = budget;
        this.typicalShare = typicalShare;
        kinds = new int[laws.size()];
        lows = new double[kinds.length];
        highs = new double[kinds.length];
        Map<Law, Integer> first = new TreeMap<>();
        for (int j = 0; j < kinds.length; j++) {
            Law law = laws.get(j);
            Integer earlier = first.putIfAbsent(law, j);
            kinds[j] = earlier == null ? j : earlier;
            BigDecimal most = law.most();
            lows[j] = Math.nextDown(law.origin().doubleValue());
            highs[j] = most == null ? Double.POSITIVE_INFINITY : Math.nextUp(most.doubleValue());
        }
    }

    @Override
    public Risk risk(int knapsack, int[] items) {
        List<Integer> key = new ArrayList<>();
        for (int item : items) key.add(kinds[item]);
        Collections.sort(key);
        List<Law> chosen = new ArrayList<>();
        for (int kind : key) chosen.add(laws.get(kind));
        key.add(firstAlike(knapsack));
        Risk risk = risks.get(key);
        if (risk == null) {
            risk = new Convolution(chosen, correlation, typicalShare)
                    .at(capacities().get(knapsack).exact())
                    .risk();
            if ((long) risks.size() * (items.length + Long.SIZE / 4) > MOST_ITEMS_REMEMBERED) risks.clear();
            risks.put(key, risk);
        }
        return risk;
    }

    @Override
    public long work(int items) {
        return (long) WORK_PER_SIZE * (items + 1) * (correlation > 0 ? POINTS : 1);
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
        return kinds[a] == kinds[b] || highs[a] <= lows[b];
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

    @Override
    public ResourceModel tangentAt(int[] items, WorkLimit work) {
        Node root = (Node) relax(SpatialInterval.WHOLE, new Fixings(new byte[0]));
        MarginalLoads marginal = new MarginalLoads(root.sizes, items, room(0), work);
        double truth = risk(0, items).high();
        double ratio = truth / marginal.risk(room(0), -1);
        double correction = ratio > 0.5 && ratio < 2 ? ratio : 1;
        double[] loads =
                marginal.at(typicalShare == 1 ? budget : Math.max(LEAST_SHARE * budget, Math.min(budget, truth)), work);
        return new TangentResource(
                new DecimalVector(loads),
                capacities(),
                items,
                shift -> correction * marginal.risk(room(0) - shift, -1),
                budget);
    }

    @Override
    public NormalFit normalFit() {
        double[] means = new double[laws.size()];
        double[] variances = new double[laws.size()];
        for (int j = 0; j < means.length; j++) {
            means[j] = laws.get(j).mean();
            variances[j] = laws.get(j).variance();
        }
        return new NormalFit(new DecimalVector(means), new DecimalVector(variances), correlation);
    }

    /** Returns a knapsack's capacity, with the margin for every sum that is compared with it. */
    private double room(int knapsack) {
        return Margins.above(capacity(knapsack), Margins.MOMENT) + Double.MIN_NORMAL;
    }

    private ResourceRelaxation relaxWhole() {
        double largest = 0;
        for (int k = 0; k < capacities().size(); k++) largest = Math.max(largest, room(k));
        int random = 0;
        for (Law law : laws) {
            random += law instanceof DiscreteLaw listed && listed.sizes().size() == 1 ? 0 : 1;
        }
        double least = typicalShare == 1 ? budget : LEAST_SHARE * budget;
        double tail = Math.min(Math.exp(-budget), -Math.expm1(-least));
        ConditionalSizes sizes = new ConditionalSizes(
                laws, new FactorPoints(correlation, random, least, budget), 2 * largest, TRIM * tail);
        ChosenSizes none = new ChosenSizes(sizes);
        Fixings free = new Fixings(new byte[laws.size()]);
        ChernoffRow row = new ChernoffRow(sizes, none, free, Goal.any(laws.size()), largest, budget, true);
        List<Envelope> envelopes = new ArrayList<>();
        for (int k = 0; k < capacities().size(); k++) {
            envelopes.add(
                    firstAlike(k) < k
                            ? envelopes.get(firstAlike(k))
                            : Objects.requireNonNull(row.envelope(room(k), typicalShare == 1), "nothing always fits"));
        }
        if (envelopes.size() == 1) return new Node(sizes, none, row, envelopes.get(0));
        return new ResourceRelaxation(new DecimalVector(row.loads), envelopes, SpatialInterval.WHOLE);
    }

    private final class Node extends LocalRelaxation {
        private final ConditionalSizes sizes;
        private final ChosenSizes chosen;

        Node(ConditionalSizes sizes, ChosenSizes chosen, ChernoffRow row, Envelope envelope) {
            super(new DecimalVector(row.loads), envelope);
            this.sizes = sizes;
            this.chosen = chosen;
        }

        @Override
        public @Nullable LocalRelaxation tighten(Fixings fixings, Goal goal, WorkLimit work) {
            ChosenSizes now = chosen.at(fixings, goal, room(0), work);
            work.spend((long) sizes.points.count() * (WORK_PER_POINT + WORK_PER_LOAD * fixings.free().length));
            ChernoffRow row = new ChernoffRow(sizes, now, fixings, goal, room(0), budget, false);
            Envelope envelope = row.envelope(room(0), typicalShare == 1);
            return envelope == null ? null : new Node(sizes, now, row, envelope);
        }

        @Override
        public double doubt(int item) {
            return chosen.wouldHold(item) ? Math.sqrt(sizes.variance(item)) / room(0) : 0;
        }
    }
}
