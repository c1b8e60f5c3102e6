package org.chancepack.verification.accuracy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The errors of a set of answers. The percentiles leave out the failures; the worst answers include them. */
final class Tally {
    /** How many of the worst answers are kept. */
    static final int KEPT = 100;

    private final double[] errors;
    private final List<Answer> worst;
    private final long failures;
    private final long misses;

    private Tally(double[] errors, Stream<Answer> answers, long failures, long misses) {
        Arrays.sort(errors);
        this.errors = errors;
        this.worst = answers.sorted(Comparator.comparingDouble(Answer::error).reversed())
                .limit(KEPT)
                .toList();
        this.failures = failures;
        this.misses = misses;
    }

    static Tally of(List<Answer> answers) {
        double[] errors = answers.stream()
                .filter(answer -> !answer.failed())
                .mapToDouble(Answer::error)
                .toArray();
        long misses = answers.stream().filter(Answer::missesTarget).count();
        return new Tally(errors, answers.stream(), answers.size() - errors.length, misses);
    }

    Tally plus(Tally other) {
        double[] both = Arrays.copyOf(errors, errors.length + other.errors.length);
        System.arraycopy(other.errors, 0, both, errors.length, other.errors.length);
        Stream<Answer> answers = Stream.concat(worst.stream(), other.worst.stream());
        return new Tally(both, answers, failures + other.failures, misses + other.misses);
    }

    long count() {
        return errors.length + failures;
    }

    long failures() {
        return failures;
    }

    long misses() {
        return misses;
    }

    /** By nearest rank; infinite if every answer failed. */
    double percentile(int percent) {
        return errors.length == 0
                ? Double.POSITIVE_INFINITY
                : errors[(int) ((errors.length * (long) percent - 1) / 100)];
    }

    /** Worst first. */
    List<Answer> worst() {
        return worst;
    }
}
