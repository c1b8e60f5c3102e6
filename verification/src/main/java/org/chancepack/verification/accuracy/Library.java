package org.chancepack.verification.accuracy;

import java.util.List;

/** An implementation of the functions under test. */
interface Library {
    String name();

    void gamma(AnswerSheet sheet, double a, double x);

    void beta(AnswerSheet sheet, double x, double a, double b);

    void normal(AnswerSheet sheet, double z);

    default List<Answer> answers(List<Sample> samples) {
        return samples.stream().flatMap(sample -> answers(sample).stream()).toList();
    }

    default List<Answer> answers(Sample sample) {
        AnswerSheet sheet = new AnswerSheet(sample);
        var point = sample.point();
        switch (point.family()) {
            case GAMMA -> gamma(sheet, point.a(), point.x());
            case BETA -> beta(sheet, point.x(), point.a(), point.b());
            case NORMAL -> normal(sheet, point.x());
        }
        return sheet.answers();
    }
}
