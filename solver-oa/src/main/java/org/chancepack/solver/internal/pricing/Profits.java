package org.chancepack.solver.internal.pricing;

import java.util.Arrays;

/**
 * The prices of the kinds, rounded to whole numbers so that pricing adds them exactly. A bound holds for any prices, so the
 * rounded ones take the place of the others (Held, Cook and Sewell 2012). Immutable.
 */
public final class Profits {
    /** All the profits that one knapsack could hold add up to less than 2 to this power. */
    private static final int BITS = 30;

    /** A lower price is taken as 0. */
    private static final double NEGLIGIBLE = 1e-15;

    /** The power of 2 that turns a price into a profit. */
    final double scale;

    /** The kinds that have a profit. */
    final int[] kinds;

    /** By kind: its profit, and the most items of it that a knapsack can gain. */
    final double[] ofKind;

    final int[] available;

    /** The loss for each budget of risk. */
    final double ofRisk;

    /** Rounds the prices of the kinds, of which so many items are not yet placed. No price may be negative. */
    public Profits(Cover cover, int types, double[] prices, double riskPrice, int[] unplaced) {
        double room = 0;
        for (int t = 0; t < types; t++) room = Math.max(room, cover.room(t));
        available = new int[prices.length];
        double total = NEGLIGIBLE;
        for (int c = 0; c < prices.length; c++) {
            available[c] = cover.bulk(c) == 0 ? unplaced[c] : (int) Math.min(unplaced[c], room / cover.bulk(c));
            total += Math.max(1, available[c]) * prices[c];
        }
        scale = Math.scalb(1.0, BITS - 1 - Math.getExponent(total));
        ofKind = new double[prices.length];
        int[] priced = new int[prices.length];
        int count = 0;
        for (int c = 0; c < prices.length; c++) {
            ofKind[c] = Math.rint(prices[c] * scale);
            if (ofKind[c] > 0 && available[c] > 0) priced[count++] = c;
        }
        kinds = Arrays.copyOf(priced, count);
        ofRisk = riskPrice * scale;
    }

    /** Returns the rounded price of a kind. */
    public double price(int kind) {
        return ofKind[kind] / scale;
    }

    /** Returns the price of some contents, less that of their risk. */
    public double worth(Contents contents, double risk) {
        return (contents.sum(ofKind) - ofRisk * risk) / scale;
    }
}
