package org.chancepack.verification.accuracy;

import java.util.Comparator;
import org.chancepack.verification.oracle.Family;

/** The results of one kind from one of core-special's methods, or from a peer's nearest equivalent. */
record Measure(Family family, String method, Kind kind) {
    /** Within a kind, short names first: a tail before its log, and the lower tail before the upper. */
    static final Comparator<Measure> ORDER = Comparator.comparing(Measure::family)
            .thenComparing(Measure::kind)
            .thenComparingInt(measure -> measure.method().length())
            .thenComparing(Measure::method);

    /** The method's name, with the order if it returns derivatives. */
    String label() {
        return switch (kind) {
            case VALUE -> method.endsWith("Derivatives") ? method + ", value" : method;
            case MILLS_RATIO, INVERSE -> method;
            case FIRST_DERIVATIVE -> method + ", first";
            case SECOND_DERIVATIVE -> method + ", second";
        };
    }
}
