package org.chancepack.solver.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.LinearRule;
import org.chancepack.solver.internal.model.Verdict;
import org.chancepack.solver.internal.problem.Copies;
import org.chancepack.solver.internal.search.Outcome;
import org.jspecify.annotations.Nullable;

/** What it costs a plan to force one item in. */
public final class Forcing {
    private final Instance instance;
    private final Copies copies;
    private final Evaluation plan;
    private final int item;
    private Outcome forced = Outcome.NOT_BEGUN;
    private ConflictSearch.@Nullable Members conflict;

    private Forcing(Instance instance, Copies copies, Evaluation plan, int item) {
        this.copies = copies;
        this.instance = instance;
        this.plan = plan;
        this.item = item;
    }

    /** Forces each of some items in, in turn. The results do not change afterwards. */
    public static List<Forcing> of(SolveSession session, Evaluation plan, int[] items) {
        Instance instance = session.problem.instance();
        List<Forcing> all = new ArrayList<>();
        for (int item : items) all.add(new Forcing(instance, session.problem.copies(), plan, item));
        solveUnproved(session, all);
        // The time that the easy items have left over goes to the hard ones.
        if (session.hasTimeLimit()) solveUnproved(session, all);
        for (Forcing each : all) each.conclude(session);
        return all;
    }

    private static void solveUnproved(SolveSession session, List<Forcing> all) {
        List<Forcing> open =
                all.stream().filter(each -> !each.forced.isProved()).toList();
        for (int e = 0; e < open.size() && !session.wantsStop(); e++) {
            Forcing next = open.get(e);
            next.forced =
                    next.forced.and(session.solve(next.instance.withMoreRules(next.rule()), 1.0 / (open.size() - e)));
        }
    }

    private List<LinearRule> rule() {
        return List.of(copies.range(item, 1, copies.count(item)));
    }

    private boolean isInPlan() {
        return copies.numbers(plan.items())[item] > 0;
    }

    private void conclude(SolveSession session) {
        // Of equal selections, the one that changes nothing else is the one to show.
        if (forced.isProved() || forced.best() != null || isInPlan()) {
            Evaluation added = added();
            if (added.verdict() == Verdict.FITS && instance.obeysRules(added.placement())) {
                forced = Outcome.unproved(added).and(forced);
            }
        }
        if (forced.isInfeasible()) conflict = new ConflictSearch(session, instance, rule()).shrink();
    }

    /** Returns the outcome of solving the problem with the item forced in. */
    public Outcome forced() {
        return forced;
    }

    /** Returns what keeps the item out of every selection, or null unless that is proved. */
    public ConflictSearch.@Nullable Members conflict() {
        return conflict;
    }

    /** Returns the plan with the item added where it adds the least risk, and nothing else changed. */
    public Evaluation added() {
        int[] placement = plan.placement();
        if (!isInPlan()) placement[copies.first(item)] = instance.knapsacks() == 1 ? 0 : safestKnapsack();
        return new Evaluation(instance, placement);
    }

    private int safestKnapsack() {
        int safest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < instance.knapsacks(); k++) {
            int[] before = plan.contents(k);
            int[] after = Arrays.copyOf(before, before.length + 1);
            after[before.length] = copies.first(item);
            double risk = instance.leastRisk(k, after) - instance.leastRisk(k, before);
            // A knapsack that has yet to be paid for is taken only if no other has room.
            if (before.length == 0 && instance.objective().cost(k).signum() > 0) {
                risk += Math.max(0, instance.joint().budget() - plan.jointRisk().high());
            }
            if (risk < least) {
                least = risk;
                safest = k;
            }
        }
        return safest;
    }
}
