package org.chancepack.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.LinearRule;

/** Forces each of some items in, in turn, to see what that costs a plan. */
final class Forcing {
    private final Inquiry inquiry;
    private final Selection plan;
    private final Instance instance;
    private final int[] items;
    private final Result[] results;

    private Forcing(Inquiry inquiry, Selection plan, List<String> names) {
        this.inquiry = inquiry;
        this.plan = plan;
        items = names.stream().mapToInt(inquiry.problem::indexOf).toArray();
        instance = Instances.of(inquiry.problem);
        results = new Result[items.length];
        Arrays.fill(results, Result.NOT_BEGUN);
    }

    static List<Omission> of(Inquiry inquiry, Selection plan, List<String> names) {
        Forcing forcing = new Forcing(inquiry, plan, names);
        forcing.solveUnproved();
        // The time that the easy items have left over goes to the hard ones.
        if (inquiry.hasTimeLimit()) forcing.solveUnproved();
        List<Omission> omissions = new ArrayList<>();
        for (int e = 0; e < names.size(); e++) omissions.add(forcing.omission(e, names.get(e)));
        return List.copyOf(omissions);
    }

    private void solveUnproved() {
        long left = Arrays.stream(results).filter(result -> !result.isProved()).count();
        for (int e = 0; e < items.length && !inquiry.wantsStop(); e++) {
            if (results[e].isProved()) continue;
            results[e] = results[e].and(inquiry.solve(instance.withMoreRules(forcing(e)), 1.0 / left--));
        }
    }

    private List<LinearRule> forcing(int e) {
        return List.of(LinearRule.fixing(items[e], true));
    }

    private Omission omission(int e, String name) {
        Result forced = results[e];
        // Of equal selections, the one that changes nothing else is the one to show.
        if (forced.selection().isPresent() || plan.items().contains(name)) {
            Selection added = Omission.added(plan, instance, name);
            if (added.isFeasible()) forced = Result.unproved(added).and(forced);
        }
        Conflict conflict = forced.status() == Status.INFEASIBLE
                ? new ConflictSearch(inquiry, instance, forcing(e)).shrink()
                : null;
        return new Omission(plan, instance, name, forced, conflict);
    }
}
