package org.chancepack.solver.mutation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.platform.engine.UniqueId;
import org.pitest.classinfo.ClassName;
import org.pitest.mutationtest.engine.MutationDetails;

/** Guesses how likely a test is to kill a mutant, from how it has done on all others, in the class, and in the method. */
final class KillRates {
    /** Each of those rates starts from the one before, which counts as this many trials. */
    private static final double PRIOR_TRIALS = 3;

    /** The first rate of any test, and of one in the mutant's own package. */
    private static final double FIRST_RATE = 0.1;

    private static final double FIRST_RATE_NEARBY = 0.5;

    /** A mutant that survives is tried by many tests, and tells little about each. */
    private static final double WEIGHT_OF_MISS = 0.4;

    private record Scope(UniqueId test, Object code) {}

    private record Score(double kills, double trials) {
        Score plus(Score other) {
            return new Score(kills + other.kills, trials + other.trials);
        }
    }

    private final Map<Scope, Score> scores = new HashMap<>();

    private static List<Scope> scopes(UniqueId test, MutationDetails mutant) {
        return List.of(
                new Scope(test, "all"),
                new Scope(test, mutant.getClassName()),
                new Scope(test, mutant.getId().getLocation()));
    }

    double rate(UniqueId test, MutationDetails mutant) {
        ClassName testClass = ClassName.fromString(test.getSegments().get(1).getValue());
        boolean nearby = testClass.getPackage().equals(mutant.getClassName().getPackage());
        double rate = nearby ? FIRST_RATE_NEARBY : FIRST_RATE;
        for (Scope scope : scopes(test, mutant)) {
            Score score = scores.getOrDefault(scope, new Score(0, 0));
            rate = (score.kills + PRIOR_TRIALS * rate) / (score.trials + PRIOR_TRIALS);
        }
        return rate;
    }

    void record(UniqueId test, MutationDetails mutant, boolean killed) {
        Score score = killed ? new Score(1, 1) : new Score(0, WEIGHT_OF_MISS);
        for (Scope scope : scopes(test, mutant)) scores.merge(scope, score, Score::plus);
    }
}
