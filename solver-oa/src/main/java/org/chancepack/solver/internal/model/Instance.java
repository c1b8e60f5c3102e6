package org.chancepack.solver.internal.model;

import java.util.ArrayList;
import java.util.List;

/** A problem as the search sees it: items by number, and a model for each resource. Safe to share between threads. */
public final class Instance {
    /** The error of a risk from the special functions, so that a selection whose probability is exactly q is accepted. */
    private static final double RISK_ERROR = 16 * Math.ulp(1.0);

    private final Column values;
    private final List<ResourceModel> resources;
    private final List<LinearRule> rules;
    private final int knapsacks;
    private final double probability;

    /** Collects the parts. A problem with no knapsacks of its own has one here. */
    public Instance(
            Column values, List<ResourceModel> resources, List<LinearRule> rules, int knapsacks, double probability) {
        this.values = values;
        this.resources = resources;
        this.rules = rules;
        this.knapsacks = knapsacks;
        this.probability = probability;
    }

    /** Returns this instance with other rules in place of its own. */
    public Instance withRules(List<LinearRule> others) {
        return new Instance(values, resources, others, knapsacks, probability);
    }

    /** Returns this instance with one resource, and no rules. */
    public Instance withOnly(ResourceModel resource) {
        return new Instance(values, List.of(resource), List.of(), knapsacks, probability);
    }

    /** Returns this instance with further rules. */
    public Instance withMoreRules(List<LinearRule> more) {
        List<LinearRule> all = new ArrayList<>(rules);
        all.addAll(more);
        return withRules(all);
    }

    /** Returns the largest total risk that is accepted: -ln of the least number that rounds to the probability. */
    public static double budget(double probability) {
        double rounding = (probability - Math.nextDown(probability)) / probability / 2;
        return (-Math.log(probability) + rounding) * (1 + RISK_ERROR);
    }

    /** Returns the largest total risk that is accepted. */
    public double budget() {
        return budget(probability);
    }

    double probability() {
        return probability;
    }

    /** Returns the number of items. */
    public int items() {
        return values.size();
    }

    /** Returns the items' values. */
    public Column values() {
        return values;
    }

    /** Returns the number of resources. */
    public int resources() {
        return resources.size();
    }

    /** Returns the model of a resource. */
    public ResourceModel resource(int index) {
        return resources.get(index);
    }

    /** Returns the true risk of these items in a knapsack, over all its resources. */
    public double risk(int knapsack, int[] items) {
        double risk = 0;
        for (ResourceModel resource : resources) risk += resource.risk(knapsack, items);
        return risk;
    }

    /** Returns the rules. */
    public List<LinearRule> rules() {
        return rules;
    }

    /** Returns the number of knapsacks, at least 1. */
    public int knapsacks() {
        return knapsacks;
    }

    /** Returns whether a selection that does not fit never comes to fit by gaining an item. */
    public boolean isMonotone() {
        for (ResourceModel resource : resources) {
            if (!resource.isMonotone()) return false;
        }
        return true;
    }

    /** Returns whether the items with a knapsack of 0 or more obey every rule. */
    public boolean obeysRules(int[] knapsackOfItem) {
        return LinearRule.allHold(rules, knapsackOfItem);
    }
}
