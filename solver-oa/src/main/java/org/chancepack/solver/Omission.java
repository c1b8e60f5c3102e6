package org.chancepack.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.chancepack.solver.internal.model.Decimals;
import org.chancepack.solver.internal.model.Instance;
import org.jspecify.annotations.Nullable;

/** Why an item is not in a plan: what it would take to choose it. */
public final class Omission {
    private final Selection plan;
    private final Instance instance;
    private final String item;
    private final Result forced;
    private final @Nullable Conflict conflict;

    Omission(Selection plan, Instance instance, String item, Result forced, @Nullable Conflict conflict) {
        this.plan = plan;
        this.instance = instance;
        this.item = item;
        this.forced = forced;
        this.conflict = conflict;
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
     * Returns the plan's value less that of the best selection found with the item; empty if there is none. Unless
     * {@link #forced()} is optimal, the true loss may be less. It is negative only if the plan was not the optimum.
     */
    public OptionalDouble loss() {
        Selection with = forced.selection().orElse(null);
        if (with == null) return OptionalDouble.empty();
        return OptionalDouble.of(Decimals.shortest(plan.value())
                .subtract(Decimals.shortest(with.value()))
                .doubleValue());
    }

    /** Returns the items of the plan that make way for it. */
    public List<String> displaced() {
        return forced.selection().map(with -> onlyIn(plan, with)).orElse(List.of());
    }

    /** Returns the other items that come in with it: those that it needs, and those that use the room that is freed. */
    public List<String> brought() {
        return forced.selection().map(with -> onlyIn(with, plan)).orElse(List.of());
    }

    private List<String> onlyIn(Selection one, Selection other) {
        Set<String> shared = new HashSet<>(other.items());
        List<String> own = new ArrayList<>(one.items());
        own.removeIf(name -> name.equals(item) || shared.contains(name));
        return List.copyOf(own);
    }

    /**
     * Returns the plan with the item added and nothing else changed, which shows the resource or the rule that is in its
     * way. With knapsacks, the item goes where it adds the least risk.
     */
    public Selection added() {
        return added(plan, instance, item);
    }

    static Selection added(Selection plan, Instance instance, String item) {
        int[] placement = plan.knapsackOfItem();
        int index = plan.problem().indexOf(item);
        if (placement[index] >= 0) return plan;
        int safest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; instance.knapsacks() > 1 && k < instance.knapsacks(); k++) {
            double risk = addedRisk(instance, placement, k, index);
            if (risk < least) {
                least = risk;
                safest = k;
            }
        }
        placement[index] = safest;
        return new Selection(plan.problem(), instance, placement);
    }

    private static double addedRisk(Instance instance, int[] placement, int knapsack, int index) {
        int[] before = IntStream.range(0, placement.length)
                .filter(j -> placement[j] == knapsack)
                .toArray();
        int[] after = Arrays.copyOf(before, before.length + 1);
        after[before.length] = index;
        return instance.risk(knapsack, after) - instance.risk(knapsack, before);
    }

    /** Returns the rules and capacities that keep the item out of every selection, if {@link #forced()} is infeasible. */
    public Optional<Conflict> conflict() {
        return Optional.ofNullable(conflict);
    }

    @Override
    public String toString() {
        return "with " + item + ": " + forced;
    }
}
