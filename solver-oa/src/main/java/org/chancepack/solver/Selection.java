package org.chancepack.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.LinearRule;

/** A set of chosen items, with what it is worth and how likely it is to fit. */
public final class Selection {
    private final Problem problem;
    private final List<String> items;
    private final Map<String, String> placement;
    private final List<ResourceUse> resources;
    private final double value;
    private final double risk;
    private final double probability;

    /**
     * The instance is the problem's, at any probability and with any rules. The last argument holds each item's
     * knapsack, or -1 for an item that is left out.
     */
    Selection(Problem problem, Instance instance, int[] knapsackOfItem) {
        this.problem = problem;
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
        risk = evaluation.totalRisk();
        probability = Math.max(evaluation.probability(), isSafeEnough() ? problem.probability() : 0);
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
                        0.0 - Math.expm1(-evaluation.risk(k, r)),
                        evaluation.riskShare(k, r)));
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
        return isSafeEnough() && brokenRules().isEmpty();
    }

    /** Returns the problem's rules that the selection breaks, in their order. */
    public List<Rule> brokenRules() {
        int[] knapsackOfItem = knapsackOfItem();
        List<List<LinearRule>> rows = RuleRows.byRule(problem);
        List<Rule> broken = new ArrayList<>();
        for (int e = 0; e < rows.size(); e++) {
            if (!LinearRule.allHold(rows.get(e), knapsackOfItem)) {
                broken.add(problem.rules().get(e));
            }
        }
        return List.copyOf(broken);
    }

    /** Returns the use of each resource; with knapsacks, those of the first knapsack, then of the second, and so on. */
    public List<ResourceUse> resources() {
        return resources;
    }

    private boolean isSafeEnough() {
        return risk <= Instance.budget(problem.probability());
    }

    Problem problem() {
        return problem;
    }

    /** Returns -ln of the probability, which keeps its digits where the probability rounds to 1. */
    double risk() {
        return risk;
    }

    int[] knapsackOfItem() {
        return problem.knapsacks().isEmpty() ? problem.inFirstKnapsack(items) : problem.placement(placement);
    }

    @Override
    public String toString() {
        return items + ", value " + Require.text(value) + ", probability " + probability;
    }
}
