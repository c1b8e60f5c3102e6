package org.chancepack.solver.internal.patterns;

/**
 * The multipliers of the master program's rows. Those of the kinds and of the risk are not negative, and a rule's has the
 * sign of a limit that the rule has: positive for the upper one. The arrays never change.
 */
@SuppressWarnings("ArrayRecordComponent") // prices are never compared
record Prices(double[] ofKind, double ofRisk, double[] ofRule) {
    /** Returns the prices that lie a share of the way to some others. */
    Prices towards(Prices other, double share) {
        return new Prices(
                mix(ofKind, other.ofKind, share),
                (1 - share) * ofRisk + share * other.ofRisk,
                mix(ofRule, other.ofRule, share));
    }

    private static double[] mix(double[] from, double[] to, double share) {
        double[] mixed = new double[from.length];
        for (int e = 0; e < mixed.length; e++) mixed[e] = (1 - share) * from[e] + share * to[e];
        return mixed;
    }
}
