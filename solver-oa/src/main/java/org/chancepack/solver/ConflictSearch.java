package org.chancepack.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.chancepack.solver.internal.model.Column;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.LinearRule;
import org.chancepack.solver.internal.model.ResourceModel;
import org.chancepack.solver.internal.search.Outcome;

/**
 * Shrinks an infeasible problem to a minimal conflict, by a deletion filter that drops half of a range at a time.
 *
 * <p>The members are the resources and then the rules, so a contradiction among the rules alone is the one found.
 * Every value is set to 0, which ends a search at its first selection.
 */
final class ConflictSearch {
    /** Under a time limit one hard trial must leave time for the others. */
    private static final double TRIAL_SHARE = 0.25;

    private final Inquiry inquiry;
    private final Instance whole;
    private final List<LinearRule> given;
    private final List<List<LinearRule>> rowsOfRule;
    private final Column noValues;
    private final int members;
    private final BitSet kept = new BitSet();
    private boolean minimal = true;

    /** Prepares the search of the problem's instance. The given rows always hold, and are no members. */
    ConflictSearch(Inquiry inquiry, Instance whole, List<LinearRule> given) {
        this.inquiry = inquiry;
        this.whole = whole;
        this.given = given;
        rowsOfRule = RuleRows.byRule(inquiry.problem);
        noValues = new Column(new double[whole.items()]);
        members = whole.resources() + rowsOfRule.size();
        kept.set(0, members);
    }

    /** Returns a conflict if the problem is proved infeasible. */
    Optional<Conflict> find() {
        Outcome outcome = inquiry.search(keptPart(), 1);
        return outcome.isProved() && outcome.placement() == null ? Optional.of(shrink()) : Optional.empty();
    }

    /** Returns a conflict of a problem that is known to be infeasible. */
    Conflict shrink() {
        dropNeedless(0, whole.resources());
        dropNeedless(whole.resources(), members);
        List<Rule> rules = new ArrayList<>();
        List<Resource> resources = new ArrayList<>();
        for (int member = kept.nextSetBit(0); member >= 0; member = kept.nextSetBit(member + 1)) {
            if (member < whole.resources()) {
                resources.add(inquiry.problem.resources().get(member));
            } else rules.add(inquiry.problem.rules().get(member - whole.resources()));
        }
        return new Conflict(rules, resources, minimal);
    }

    private void dropNeedless(int from, int to) {
        if (from == to) return;
        if (inquiry.wantsStop()) {
            minimal = false;
            return;
        }
        kept.clear(from, to);
        Outcome without = inquiry.search(keptPart(), TRIAL_SHARE);
        if (without.isProved() && without.placement() == null) return;
        kept.set(from, to);
        if (to - from == 1) {
            minimal &= without.placement() != null;
        } else {
            dropNeedless(from, (from + to) / 2);
            dropNeedless((from + to) / 2, to);
        }
    }

    private Instance keptPart() {
        List<ResourceModel> resources = new ArrayList<>();
        List<LinearRule> rows = new ArrayList<>(given);
        for (int member = kept.nextSetBit(0); member >= 0; member = kept.nextSetBit(member + 1)) {
            if (member < whole.resources()) resources.add(whole.resource(member));
            else rows.addAll(rowsOfRule.get(member - whole.resources()));
        }
        return new Instance(noValues, resources, rows, whole.knapsacks(), inquiry.problem.probability());
    }
}
