package org.chancepack.verification.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.chancepack.verification.oracle.Point;
import org.chancepack.verification.oracle.Truth;

/** Collects a library's results at one point and pairs each with the oracle's column. */
final class AnswerSheet {
    private final Sample sample;
    private final List<Answer> answers = new ArrayList<>();

    AnswerSheet(Sample sample) {
        this.sample = sample;
    }

    Point point() {
        return sample.point();
    }

    List<Answer> answers() {
        return answers;
    }

    void value(String method, String column, double result) {
        add(method, Kind.VALUE, "", column, point().x(), result);
    }

    void ratio(String method, String column, double result) {
        add(method, Kind.MILLS_RATIO, "", column, point().x(), result);
    }

    /** The value that comes with a log's derivatives, which is held to the same target as the log itself. */
    void valueWithDerivatives(String method, String column, double result) {
        add(method, Kind.VALUE, "value", column, point().x(), result);
    }

    /** A derivative of a log, whose order is the number of variables after the d of its field. */
    void derivative(String method, String logColumn, String field, double result) {
        Kind kind = field.length() == "dx".length() ? Kind.FIRST_DERIVATIVE : Kind.SECOND_DERIVATIVE;
        add(method, kind, field, logColumn + "_" + field, point().x(), result);
    }

    /** Asks an inverse about the rounded value of its forward column, where the oracle knows the answer. */
    void inverse(String method, String column, String forwardColumn, DoubleUnaryOperator inverse) {
        if (sample.truths().containsKey(column)) {
            double argument = sample.nearest(forwardColumn);
            add(method, Kind.INVERSE, "", column, argument, inverse.applyAsDouble(argument));
        }
    }

    private void add(String method, Kind kind, String field, String column, double variable, double result) {
        Truth truth = sample.truths().get(column);
        if (truth != null) {
            answers.add(
                    new Answer(new Measure(point().family(), method, kind), field, point(), variable, result, truth));
        } else if (kind != Kind.SECOND_DERIVATIVE) {
            throw new IllegalArgumentException("the oracle has no " + column + " at " + point());
        }
    }
}
