package org.chancepack.verification.accuracy;

import org.chancepack.verification.oracle.Point;
import org.chancepack.verification.oracle.Truth;

/**
 * One result beside its truth.
 *
 * @param field the component of the returned record, or empty
 * @param variable the argument in the place of x, which for an inverse is a probability
 */
record Answer(Measure measure, String field, Point point, double variable, double result, Truth truth) {
    /** A result that is out by more has lost six of its sixteen digits. */
    static final double FAILURE_ULPS = 1e6;

    double error() {
        return measure.kind().error(truth, result);
    }

    boolean failed() {
        return truth.ulps(result) > FAILURE_ULPS;
    }

    boolean missesTarget() {
        return !(error() < measure.kind().target());
    }

    /** The arguments and the component, as they follow the method's name in a program. */
    String input() {
        return point.argumentsWith(variable) + (field.isEmpty() ? "" : "." + field);
    }

    @Override
    public String toString() {
        return measure.method() + input() + " = " + result + ", not " + truth.nearest() + ": "
                + measure.kind().format(error()) + " " + measure.kind().unit();
    }
}
