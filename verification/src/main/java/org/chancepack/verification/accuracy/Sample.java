package org.chancepack.verification.accuracy;

import java.util.Map;
import org.chancepack.verification.oracle.Oracle;
import org.chancepack.verification.oracle.Point;
import org.chancepack.verification.oracle.QuickOracle;
import org.chancepack.verification.oracle.Truth;

/** A point with its true values, named as by {@link Oracle#at}. */
record Sample(Point point, Map<String, Truth> truths) {
    static Sample at(Point point) {
        return new Sample(point, Oracle.at(point));
    }

    /** The correctly rounded value of a tail or a log, which is never left out. */
    double nearest(String column) {
        return truth(column).nearest();
    }

    /** The most by which the quick oracle differs from these values, in ulps. */
    double quickGap() {
        return QuickOracle.at(point).entrySet().stream()
                .mapToDouble(quick -> truth(quick.getKey()).ulps(quick.getValue()))
                .reduce(0, Math::max);
    }

    private Truth truth(String column) {
        Truth truth = truths.get(column);
        if (truth == null) throw new IllegalArgumentException("no " + column + " at " + point);
        return truth;
    }
}
