package org.chancepack.solver.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.LinearRule;
import org.chancepack.solver.internal.problem.CompiledProblem;
import org.chancepack.solver.internal.search.Outcome;

/** Plans with every size at its mean. Of tied plans it takes the safest, so that averages are shown at their best. */
public final class Averaging {
    /** About two seconds. Where values equal sizes, the ties are far too many to prove one the safest. */
    private static final long LOOKS_FOR_TIES = 5000;

    private Averaging() {}

    /** Returns the outcome of the problem of means, whose selection has its true probability. */
    public static Outcome solve(SolveSession session) {
        Instance averaged = session.problem.byAverages();
        Outcome outcome = session.solve(averaged, 1);
        Evaluation best = outcome.best();
        if (best == null) return outcome;
        Evaluation plan = Placing.atSameValue(session, best.placement());
        if (plan.risk() == 0 || !outcome.isProved()) return outcome.withBest(plan);
        session.allowLooks(LOOKS_FOR_TIES);
        Evaluation tie = isTied(session, averaged, best) ? safestTie(session, averaged, best) : best;
        session.allowLooks(Long.MAX_VALUE);
        if (Arrays.equals(tie.items(), best.items())) return outcome.withBest(plan);
        Evaluation rival = Placing.atSameValue(session, tie.placement());
        return outcome.withBest(rival.risk() < plan.risk() ? rival : plan);
    }

    /** This is quick beside a solve with the true sizes, which it usually spares. */
    private static boolean isTied(SolveSession session, Instance averaged, Evaluation best) {
        Instance others = averaged.withMoreRules(List.of(LinearRule.otherThan(best.placement())));
        Evaluation second = session.solveUnlessStopped(others, 1).best();
        return second != null && second.value().compareTo(best.value()) == 0;
    }

    private static Evaluation safestTie(SolveSession session, Instance averaged, Evaluation best) {
        CompiledProblem problem = session.problem.forSafety();
        UnaryOperator<Instance> fitsOnAverage =
                instance -> instance.withObjective(averaged.objective()).withMoreResources(averaged.resources());
        Instance any = fitsOnAverage.apply(problem.instance(problem.askable(problem.probability())));
        Evaluation safest =
                new SafestSelection(session, problem, new Evaluation(any, best.placement()), fitsOnAverage).safest();
        // Under a tolerance on values, this search may come upon a plan that is worth a hair more.
        return safest.value().compareTo(best.value()) == 0 ? safest : best;
    }
}
