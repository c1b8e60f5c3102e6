package org.chancepack.special;

import static org.junit.jupiter.api.Assertions.assertEquals;

/** The errors that the Javadoc states. Every allowance in the tests follows from them. */
public enum Stated {
    GAMMA(1, 2e-14, 1e-12),
    BETA(1, 2e-14, 2e-12),
    NORMAL(1, 1e-15, 1e-13);

    static final double INVERSE = 5e-13;
    static final double LOG_INVERSE = 1e-12;
    static final double NORMAL_INVERSE = 1e-15;

    final double ulps;
    final double first;
    final double second;

    Stated(double ulps, double first, double second) {
        this.ulps = ulps;
        this.first = first;
        this.second = second;
    }

    /** The most by which a column may be off, where its true value is about the given one. */
    double allowance(String column, double truth) {
        int order = Columns.order(column);
        return order == 0
                ? ulps * Math.ulp(truth)
                : (order == 1 ? first : second) * Math.max(Math.abs(truth), Double.MIN_NORMAL);
    }

    /** Two results for one column, each of which may be off. */
    public void assertAgree(String column, double one, double other) {
        if (one != other) assertEquals(one, other, Double.isFinite(one) ? 2 * allowance(column, one) : 0, column);
    }
}
