package org.chancepack.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.model.Instance;

/** A set of chosen items, with what it is worth and how likely it is to fit. */
public final class Selection {
    private final List<String> items;
    private final Map<String, String> placement;
    private final List<ResourceUse> resources;
    private final double value;
    private final double probability;
    private final boolean feasible;

    /** The last argument holds each item's knapsack, or -1 for an item that is left out. */
    Selection(Problem problem, Instance instance, int[] knapsackOfItem) {
        List<Knapsack> knapsacks = problem.knapsacks();
        List<String> chosen = new ArrayList<>();
        Map<String, String> places = new LinkedHashMap<>();
        for (int j = 0; j < knapsackOfItem.length; j++) {
            if (knapsackOfItem[j] < 0) continue;
            String item = problem.items().get(j).name();
            chosen.add(item);
            if (!knapsacks.isEmpty()) {
                places.put(item, knapsacks.get(knapsackOfItem[j]).name());
            }
        }
        items = List.copyOf(chosen);
        placement = Collections.unmodifiableMap(places);

        Evaluation evaluation = new Evaluation(instance, knapsackOfItem);
        value = evaluation.value().doubleValue();
        feasible = evaluation.isFeasible();
        probability = evaluation.probability();
        resources = uses(problem, instance, evaluation);
    }

    private static List<ResourceUse> uses(Problem problem, Instance instance, Evaluation evaluation) {
        List<ResourceUse> uses = new ArrayList<>();
        for (int k = 0; k < instance.knapsacks(); k++) {
            for (int r = 0; r < problem.resources().size(); r++) {
                Resource resource = problem.resources().get(r);
                double load = evaluation.load(k, r);
                uses.add(new ResourceUse(
                        resource.name(),
                        problem.knapsacks().isEmpty()
                                ? null
                                : problem.knapsacks().get(k).name(),
                        instance.resource(r).capacity(k),
                        Moments.mean(resource.distribution(), load),
                        Math.sqrt(Moments.variance(resource.distribution(), load, evaluation.variance(k, r))),
                        0.0 - Math.expm1(-evaluation.risk(k, r))));
            }
        }
        return List.copyOf(uses);
    }

    /** Returns the names of the chosen items, in the problem's order. */
    public List<String> items() {
        return items;
    }

    /** Returns the knapsack of each chosen item; empty if the problem has no knapsacks. */
    public Map<String, String> placement() {
        return placement;
    }

    /** Returns the total value. Values add as decimals, so 1.1 + 2.2 is 3.3. */
    public double value() {
        return value;
    }

    /** Returns the probability that all resources fit. */
    public double probability() {
        return probability;
    }

    /** Returns whether the selection obeys every rule and fits with the problem's probability. */
    public boolean isFeasible() {
        return feasible;
    }

    /** Returns the use of each resource; with knapsacks, those of the first knapsack, then of the second, and so on. */
    public List<ResourceUse> resources() {
        return resources;
    }

    @Override
    public String toString() {
        return items + ", value " + Require.text(value) + ", probability " + probability;
    }
}
