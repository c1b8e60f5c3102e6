package org.chancepack.solver.internal.patterns;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.chancepack.solver.internal.lp.WorkLimit;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.solver.internal.pricing.Pricer;

/**
 * Finds prices for the root without a master program. Each item costs a common rate for its share of a knapsack, or its value if that is
 * less and it may be left out. The rate and the price of risk are each found by golden-section search (Kiefer 1953).
 */
final class FirstPrices {
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
    private static final int SECTIONS = 20;

    /** The ranges that are searched, in logarithms: around a typical rate, and for the price of a knapsack's risk at that rate. */
    private static final double RATE_RANGE = 5;

    private static final double LEAST_RISK_PRICE = -10;
    private static final double MOST_RISK_PRICE = 2;

    private final Formulation model;
    private final Node root;
    private final Pricer pricer;
    private final WorkLimit work;
    private final double spare;
    private double room;
    private double logRate;
    private double logRiskPrice = Double.NEGATIVE_INFINITY;

    FirstPrices(Formulation model, Node root, Pricer pricer, double spare, WorkLimit work) {
        this.model = model;
        this.root = root;
        this.pricer = pricer;
        this.spare = spare;
        this.work = work;
    }

    Prices find() {
        double worth = Margins.PLAIN_SUM;
        double bulk = Margins.PLAIN_SUM;
        for (int c = 0; c < model.values.length; c++) {
            worth += root.most[c] * Math.abs(model.values[c]);
            bulk += root.most[c] * model.cover.bulk(c);
        }
        double cost = 0;
        room = Margins.PLAIN_SUM;
        for (Group group : root.groups) {
            room += group.most() * model.cover.room(group.type());
            cost += group.most() * model.costs[group.type()];
        }
        double typical = Math.log(worth / bulk + cost / room);
        for (int round = model.cover.isRisky() ? 2 : 0; round >= 0; round--) {
            logRate = minimize(
                    rate -> bound(rate, logRiskPrice),
                    typical - RATE_RANGE,
                    typical + RATE_RANGE,
                    round == 0 ? SECTIONS : SECTIONS / 2);
            if (round > 0) {
                logRiskPrice =
                        minimize(price -> bound(logRate, price), LEAST_RISK_PRICE, MOST_RISK_PRICE, SECTIONS / 2);
            }
        }
        return prices(logRate, logRiskPrice);
    }

    private Prices prices(double itsLogRate, double itsLogRiskPrice) {
        double rate = Math.exp(itsLogRate);
        double riskPrice = rate * room * Math.exp(itsLogRiskPrice);
        double[] ofKind = model.cover.prices(rate, riskPrice);
        for (int c = 0; c < ofKind.length; c++) {
            if (root.fewest[c] == 0) ofKind[c] = Math.max(0, Math.min(ofKind[c], model.values[c]));
        }
        return new Prices(ofKind, riskPrice, new double[model.rules.size()]);
    }

    private double bound(double itsLogRate, double itsLogRiskPrice) {
        LagrangianBound bound = new LagrangianBound(model, root, prices(itsLogRate, itsLogRiskPrice), List.of(), spare);
        bound.price(pricer, Double.NEGATIVE_INFINITY, 0);
        return bound.value();
    }

    private double minimize(DoubleUnaryOperator function, double from, double to, int sections) {
        double far = to;
        double near = from;
        double best = near + GOLDEN * (far - near);
        double least = function.applyAsDouble(best);
        for (int section = 0; section < sections && work.spend(1); section++) {
            double other = near + GOLDEN * (best - near);
            double value = function.applyAsDouble(other);
            if (value < least || (value == least && other < best)) {
                far = best;
                best = other;
                least = value;
            } else {
                near = far;
                far = other;
            }
        }
        return best;
    }
}
