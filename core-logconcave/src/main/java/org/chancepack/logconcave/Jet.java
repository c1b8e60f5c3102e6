package org.chancepack.logconcave;

/** The risk at one load, with its first two right derivatives. */
record Jet(double risk, double slope, double curvature) {
    /** From ln F and its derivatives. Subtracting from 0, unlike negating, never gives −0.0. */
    static Jet ofLog(double value, double first, double second) {
        return new Jet(0 - value, 0 - first, 0 - second);
    }

    /** The jet a very short step away, by Taylor's formula. */
    Jet shifted(double step) {
        return new Jet(risk + step * (slope + step * curvature / 2), slope + step * curvature, curvature);
    }
}
