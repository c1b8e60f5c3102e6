package org.chancepack.verification.peer;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.chancepack.solver.Problem;

/**
 * The MILP of a sample: a binary for each item, and one for each scenario that lets it overflow. Its big M is by how
 * much all the items together would overflow there.
 */
final class SampledModel {
    /** The first variables of the MILP. */
    final MPVariable[] chosen;

    /** The problem has no rules or knapsacks. */
    SampledModel(MPSolver milp, Problem problem, Sample sample) {
        if (!problem.rules().isEmpty() || !problem.knapsacks().isEmpty()) {
            throw new IllegalArgumentException("the sampled model has no rules and no knapsacks");
        }
        chosen = milp.makeBoolVarArray(problem.items().size());
        for (int j = 0; j < chosen.length; j++) {
            milp.objective().setCoefficient(chosen[j], problem.items().get(j).value());
        }
        milp.objective().setMaximization();
        MPConstraint failures = milp.makeConstraint(0, mostFailures(problem, sample.sizes.length));
        for (long[][] scenario : sample.sizes) {
            MPVariable fails = milp.makeBoolVar("");
            failures.setCoefficient(fails, 1);
            for (int r = 0; r < scenario.length; r++) {
                double capacity = Math.floor(Sample.UNITS_PER_ONE
                        * problem.resources().get(r).capacity().orElseThrow());
                MPConstraint row = milp.makeConstraint(Double.NEGATIVE_INFINITY, capacity);
                double total = 0;
                for (int j = 0; j < chosen.length; j++) {
                    row.setCoefficient(chosen[j], (double) scenario[r][j]);
                    total += (double) scenario[r][j];
                }
                row.setCoefficient(fails, -Math.max(0, total - capacity));
            }
        }
    }

    private static int mostFailures(Problem problem, int scenarios) {
        BigDecimal risk = BigDecimal.ONE.subtract(BigDecimal.valueOf(problem.probability()));
        return risk.multiply(BigDecimal.valueOf(scenarios))
                .setScale(0, RoundingMode.FLOOR)
                .intValueExact();
    }
}
