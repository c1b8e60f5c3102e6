package org.chancepack.solver.internal.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.chancepack.solver.internal.lp.Envelope;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.ResourceModel;
import org.chancepack.solver.internal.model.ResourceRelaxation;
import org.chancepack.solver.internal.numeric.Margins;

/**
 * Linear relaxations of what one knapsack can hold, by kind and type. A <em>piece</em> has one row for each resource, and
 * whatever fits obeys all the rows of at least one piece. Immutable.
 */
public final class Cover {
    /** The most pieces, and the most loads that they may hold together. */
    private static final int MOST_PIECES = 24;

    private static final int MOST_LOADS = 2_000_000;

    /** The envelopes of all the knapsacks together may miss their risks by about this many budgets. */
    private static final double ALL_ERROR = 2e-3;

    /** They hold at most about this many segments in all, unless each would then have fewer than the fewest. */
    private static final int ALL_SEGMENTS = 20_000;

    private static final int FEWEST_SEGMENTS = 16;

    /** A load is cut to this, which is more than any knapsack holds. */
    private static final double TOO_LARGE = 4;

    /**
     * One resource's loads by kind and its envelopes by type, scaled so that the greatest limit is about 1.
     *
     * @param unit a number of which every load that can fit is a multiple, or 0
     */
    @SuppressWarnings("ArrayRecordComponent") // rows are never compared
    record LoadRow(double[] loads, Envelope[] envelopes, double unit) {}

    final List<LoadRow[]> pieces = new ArrayList<>();

    /** By about how many budgets an envelope lies under a convex risk. */
    final double riskError;

    /** By resource: its rows. */
    private final List<List<LoadRow>> rowsOf = new ArrayList<>();

    private final double[] bulk;
    private final double[] room;
    private boolean risky;

    /** Relaxes the resources of an instance that has several knapsacks. */
    public Cover(Kinds kinds) {
        Instance instance = kinds.instance;
        int resources = instance.resources().size();
        int wanted = (int) Math.sqrt(instance.knapsacks() / ALL_ERROR);
        int segments = Math.max(FEWEST_SEGMENTS, Math.min(wanted, ALL_SEGMENTS / (kinds.types() * resources + 1)));
        riskError = 1.0 / (segments * segments);
        int divisible = 0;
        for (ResourceModel resource : instance.resources()) {
            divisible += resource.cover(2, 1).size() - 1;
        }
        double allowed =
                Math.max(1, Math.min(Math.min(MOST_PIECES, instance.items() / 2), MOST_LOADS / (instance.items() + 1)));
        int parts = (int) Math.round(Math.pow(allowed, 1.0 / Math.max(1, divisible)) - 0.4);
        bulk = new double[kinds.count()];
        room = new double[kinds.types()];
        pieces.add(new LoadRow[resources]);
        for (int r = 0; r < resources; r++) {
            List<LoadRow> rows = new ArrayList<>();
            for (ResourceRelaxation part : instance.resource(r).cover(parts, segments)) rows.add(row(kinds, r, part));
            rowsOf.add(rows);
            addBulk(rows);
            List<LoadRow[]> before = List.copyOf(pieces);
            pieces.clear();
            for (LoadRow row : rows) {
                for (LoadRow[] piece : before) {
                    LoadRow[] longer = piece.clone();
                    longer[r] = row;
                    pieces.add(longer);
                }
            }
        }
    }

    private LoadRow row(Kinds kinds, int resource, ResourceRelaxation relaxation) {
        Envelope[] envelopes = new Envelope[kinds.types()];
        double largest = Double.MIN_NORMAL;
        for (int t = 0; t < envelopes.length; t++) {
            envelopes[t] = kinds.instance.charged(resource, relaxation.envelope(kinds.knapsacks(t)[0]));
            largest = Math.max(largest, envelopes[t].limit());
        }
        for (int t = 0; t < envelopes.length; t++) {
            envelopes[t] = scaled(envelopes[t], largest);
            risky |= envelopes[t].height(envelopes[t].segments()) > 0;
        }
        double[] loads = new double[kinds.count()];
        for (int c = 0; c < loads.length; c++) {
            double load = relaxation.loads().get(kinds.items(c)[0]) / largest;
            loads[c] = load > 0 ? Math.min(TOO_LARGE, load) : 0;
        }
        return new LoadRow(
                loads, envelopes, Math.min(TOO_LARGE, relaxation.loads().unit() / largest));
    }

    /** Every break moves right by the margin for all the sums that are compared with it. */
    private static Envelope scaled(Envelope envelope, double largest) {
        double[] loads = new double[envelope.segments()];
        double[] risks = new double[loads.length];
        for (int k = 0; k < loads.length; k++) {
            double load = envelope.load(k + 1) / largest;
            loads[k] = (load < 1 ? Math.max(0, load) : 1) + Margins.PLAIN_SUM;
            risks[k] = envelope.height(k + 1) < 1 ? envelope.height(k + 1) : 1;
        }
        return Envelope.under(loads, risks, loads.length, 0);
    }

    private void addBulk(List<LoadRow> rows) {
        for (int c = 0; c < bulk.length; c++) {
            double least = TOO_LARGE;
            for (LoadRow row : rows) least = Math.min(least, row.loads[c]);
            bulk[c] += least;
        }
        for (int t = 0; t < room.length; t++) {
            double most = 0;
            for (LoadRow row : rows) most = Math.max(most, row.envelopes[t].limit());
            room[t] += most;
        }
    }

    /** Returns the least share of the largest knapsack that an item of a kind takes, added over the resources. */
    public double bulk(int kind) {
        return bulk[kind];
    }

    /** Returns a sum of bulks that nothing which fits a knapsack of a type exceeds. */
    public double room(int type) {
        return room[type];
    }

    /**
     * Returns the highest prices of the kinds at which, in each resource, no fractional contents of the largest knapsack are
     * worth more than a given amount, after the price of their risk.
     */
    public double[] prices(double worth, double riskPrice) {
        double[] prices = new double[bulk.length];
        double[] least = new double[bulk.length];
        for (List<LoadRow> rows : rowsOf) {
            Arrays.fill(least, Double.POSITIVE_INFINITY);
            for (LoadRow row : rows) {
                Envelope largest =
                        Collections.max(Arrays.asList(row.envelopes), Comparator.comparingDouble(Envelope::limit));
                double rate = Double.POSITIVE_INFINITY;
                for (int k = 1; k <= largest.segments(); k++) {
                    rate = Math.min(rate, (worth + riskPrice * largest.height(k)) / largest.load(k));
                }
                for (int c = 0; c < least.length; c++) least[c] = Math.min(least[c], rate * row.loads[c]);
            }
            for (int c = 0; c < least.length; c++) prices[c] += least[c];
        }
        return prices;
    }

    /** Returns whether the envelopes charge anything to the joint budget. */
    public boolean isRisky() {
        return risky;
    }
}
