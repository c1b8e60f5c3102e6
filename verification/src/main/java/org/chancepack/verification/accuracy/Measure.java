package org.chancepack.verification.accuracy;

import org.chancepack.verification.oracle.Family;

/** The results of one kind from one of core-special's methods, or from a peer's nearest equivalent. */
record Measure(Family family, String method, Kind kind) {
    /** The method's name, with the order if it returns derivatives. */
    String label() {
        return switch (kind) {
            case VALUE -> method.endsWith("Derivatives") ? method + ", value" : method;
            case INVERSE -> method;
            case FIRST_DERIVATIVE -> method + ", first";
            case SECOND_DERIVATIVE -> method + ", second";
        };
    }
}
