package org.chancepack.solver.internal.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.LinearRule;
import org.chancepack.solver.internal.model.Objective;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.search.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * Shrinks an infeasible problem to a minimal conflict, by the deletion filter of Chinneck and Dravnieks (1991),
 * dropping half of a range at a time.
 *
 * <p>The members are the resources and then the rules, so a contradiction among the rules alone is the one found.
 * Every value is set to 0, which ends a search at its first selection.
 */
public final class ConflictSearch {
    /** Under a time limit one hard trial must leave time for the others. */
    private static final double TRIAL_SHARE = 0.25;

    /** The indices of the resources and rules that conflict, and whether each is proved to be needed. */
    public record Members(BitSet resources, BitSet rules, boolean minimal) {}

    private final SolveSession session;
    private final Instance whole;
    private final List<LinearRule> given;
    private final int resources;
    private final int members;
    private final BitSet kept = new BitSet();
    private boolean minimal = true;

    /** Prepares the search of the problem's instance. The given rows always hold, and are no members. */
    ConflictSearch(SolveSession session, Instance instance, List<LinearRule> given) {
        this.session = session;
        this.given = given;
        whole = instance.withObjective(new Objective(new DecimalVector(new double[instance.items()])));
        resources = instance.resources().size();
        members = resources + session.problem.rowsOfRule().size();
        kept.set(0, members);
    }

    /** Returns a conflict if the problem is proved infeasible, and otherwise null. */
    public static @Nullable Members find(SolveSession session) {
        ConflictSearch search = new ConflictSearch(session, session.problem.instance(), List.of());
        return session.solve(search.keptPart(), 1).isInfeasible() ? search.shrink() : null;
    }

    /** Returns a conflict of a problem that is known to be infeasible. */
    Members shrink() {
        dropNeedless(0, resources);
        dropNeedless(resources, members);
        return new Members(kept.get(0, resources), kept.get(resources, members), minimal);
    }

    private void dropNeedless(int from, int to) {
        if (from == to) return;
        if (session.wantsStop()) {
            minimal = false;
            return;
        }
        kept.clear(from, to);
        Outcome without = session.solve(keptPart(), TRIAL_SHARE);
        if (without.isInfeasible()) return;
        kept.set(from, to);
        if (to - from == 1) {
            minimal &= without.best() != null;
        } else {
            dropNeedless(from, (from + to) / 2);
            dropNeedless((from + to) / 2, to);
        }
    }

    private Instance keptPart() {
        List<LinearRule> rows = new ArrayList<>(given);
        for (int member = kept.nextSetBit(resources); member >= 0; member = kept.nextSetBit(member + 1)) {
            rows.addAll(session.problem.rowsOfRule().get(member - resources));
        }
        return whole.withResources(kept.get(0, resources).stream().toArray()).withRules(rows);
    }
}
