package org.chancepack.cli.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chancepack.solver.Knapsack;
import org.chancepack.solver.Problem;
import org.chancepack.solver.ResourceUse;
import org.chancepack.solver.Selection;

/**
 * One knapsack that a plan uses.
 *
 * @param items the number of each
 * @param uses that of each resource
 */
public record Holding(Knapsack knapsack, Map<String, Integer> items, List<ResourceUse> uses) {
    /** Returns the knapsacks that a plan uses, in the problem's order. */
    public static List<Holding> all(Problem problem, Selection plan) {
        List<Holding> all = new ArrayList<>();
        int resources = problem.resources().size();
        for (int k = 0; k < problem.knapsacks().size(); k++) {
            Knapsack knapsack = problem.knapsacks().get(k);
            Map<String, Integer> items = plan.contents().get(knapsack.name());
            if (items != null) {
                all.add(new Holding(knapsack, items, plan.resources().subList(k * resources, (k + 1) * resources)));
            }
        }
        return all;
    }

    /** Returns a plan's uses of the resources, but for those of knapsacks that stay empty. */
    public static List<ResourceUse> usesOf(Selection plan) {
        List<ResourceUse> uses = new ArrayList<>();
        for (ResourceUse use : plan.resources()) {
            if (use.knapsack().isEmpty()
                    || plan.contents().containsKey(use.knapsack().get())) uses.add(use);
        }
        return uses;
    }

    /** Returns the knapsacks that hold each chosen item. */
    public static Map<String, List<String>> placesOf(Selection plan) {
        Map<String, List<String>> places = new HashMap<>();
        plan.contents().forEach((knapsack, inside) -> {
            for (String item : inside.keySet()) {
                places.computeIfAbsent(item, absent -> new ArrayList<>()).add(knapsack);
            }
        });
        return places;
    }

    /** Returns what the knapsacks cost together. */
    public static BigDecimal cost(List<Holding> all) {
        BigDecimal cost = BigDecimal.ZERO;
        for (Holding holding : all) cost = cost.add(holding.knapsack.cost());
        return cost;
    }

    /** Returns the expected use as a percentage of the capacity. It is 100 only if no room is left. */
    public static long percentFull(ResourceUse use) {
        double percent = use.mean() == 0 ? 0 : 100 * (use.mean() / use.capacity());
        return percent < 100 ? Math.min(99, Math.round(percent)) : Math.round(percent);
    }

    /** Returns the same in words. */
    public static String fullness(ResourceUse use) {
        return percentFull(use) > 999 ? "over 999 %" : percentFull(use) + " %";
    }

    /** Returns how full the knapsack is in each resource, as in "cpu 81 %, memory 64 %", or "81 %" if there is one. */
    public String fullness() {
        List<String> parts = new ArrayList<>();
        for (ResourceUse use : uses) parts.add((uses.size() > 1 ? use.name() + " " : "") + fullness(use));
        return String.join(", ", parts);
    }
}
