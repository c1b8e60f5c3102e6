package org.chancepack.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.chancepack.solver.internal.analysis.ConflictSearch;
import org.chancepack.solver.internal.analysis.Forcing;
import org.jspecify.annotations.Nullable;

/** Why an item is not in a plan: what it would take to choose it. */
public final class Omission {
    private final Selection plan;
    private final Forcing forcing;
    private final String item;
    private final Result forced;
    private final @Nullable Conflict conflict;

    Omission(Selection plan, String item, Forcing forcing) {
        this.plan = plan;
        this.item = item;
        this.forcing = forcing;
        forced = Result.of(plan.catalog(), forcing.forced());
        ConflictSearch.Members members = forcing.conflict();
        conflict = members == null ? null : new Conflict(plan.catalog(), members);
    }

    /** Returns the name of the item. */
    public String item() {
        return item;
    }

    /** Returns the result of solving the problem with the item forced in. */
    public Result forced() {
        return forced;
    }

    /**
     * Returns the plan's value less that of the best selection found with the item; empty if there is none. If the problem minimizes it is the added cost. Unless
     * {@link #forced()} is optimal, the true loss may be less. It is negative only if the plan was not the optimum.
     */
    public OptionalDouble loss() {
        Selection with = forced.selection().orElse(null);
        if (with == null) return OptionalDouble.empty();
        return OptionalDouble.of(
                plan.evaluation().value().subtract(with.evaluation().value()).doubleValue());
    }

    /** Returns the items of the plan that make way for it, with some or all of their copies. */
    public List<String> displaced() {
        return forced.selection().map(with -> onlyIn(plan, with)).orElse(List.of());
    }

    /** Returns the other items that come in with it: those that it needs, and those that use the room that is freed. */
    public List<String> brought() {
        return forced.selection().map(with -> onlyIn(with, plan)).orElse(List.of());
    }

    private List<String> onlyIn(Selection one, Selection other) {
        List<String> own = new ArrayList<>(one.items());
        own.removeIf(name -> name.equals(item)
                || other.copies().getOrDefault(name, 0) >= one.copies().getOrDefault(name, 0));
        return List.copyOf(own);
    }

    /**
     * Returns the plan with the item added and nothing else changed, which shows the resource or the rule that is in
     * its way. With knapsacks, the item goes where it adds the least risk.
     */
    public Selection added() {
        return plan.items().contains(item) ? plan : new Selection(plan.catalog(), forcing.added());
    }

    /**
     * Returns the rules and capacities that keep the item out of every selection, if {@link #forced()} is infeasible.
     */
    public Optional<Conflict> conflict() {
        return Optional.ofNullable(conflict);
    }

    @Override
    public String toString() {
        return "with " + item + ": " + forced;
    }
}
