package org.chancepack.solver.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.chancepack.solver.internal.lp.Envelope;
import org.chancepack.solver.internal.lp.WorkLimit;
import org.chancepack.solver.internal.numeric.Margins;
import org.jspecify.annotations.Nullable;

/**
 * A problem as the search sees it: items by number, one for each copy, and a model for each resource. Safe to share between threads.
 *
 * <p>Each resource is covered by one requirement, and its model is made for that requirement's budget.
 *
 * @param knapsacks at least 1, also for a problem that has no knapsacks of its own
 * @param joint the requirement that all knapsacks meet together, whose budget the relaxation shares out
 * @param separate the requirements that each knapsack meets by itself, which the relaxation takes as plain limits
 */
public record Instance(
        Objective objective,
        List<ResourceModel> resources,
        List<LinearRule> rules,
        int knapsacks,
        Requirement joint,
        List<Requirement> separate) {

    /** Returns this instance with other rules in place of its own. */
    public Instance withRules(List<LinearRule> others) {
        return new Instance(objective, resources, others, knapsacks, joint, separate);
    }

    /** Returns this instance with further rules. */
    public Instance withMoreRules(List<LinearRule> more) {
        List<LinearRule> all = new ArrayList<>(rules);
        all.addAll(more);
        return withRules(all);
    }

    /** Returns this instance with other values. */
    public Instance withObjective(Objective other) {
        return new Instance(other, resources, rules, knapsacks, joint, separate);
    }

    /** Returns this instance with further resources in its joint requirement, whose sizes must be fixed. */
    public Instance withMoreResources(List<ResourceModel> more) {
        List<ResourceModel> all = new ArrayList<>(resources);
        all.addAll(more);
        return new Instance(objective, all, rules, knapsacks, joint.covering(resources.size(), all.size()), separate);
    }

    /** Returns this instance with only these of its resources. */
    public Instance withResources(int... kept) {
        List<ResourceModel> models = new ArrayList<>();
        for (int r : kept) models.add(resources.get(r));
        List<Requirement> others = new ArrayList<>();
        for (Requirement requirement : separate) others.add(requirement.keeping(kept));
        return new Instance(
                objective, together(models, joint.keeping(kept)), rules, knapsacks, joint.keeping(kept), others);
    }

    /** Returns this instance with every resource that has a tangent at a selection replaced by it, or null if none has. */
    public @Nullable Instance tangentAt(int[] items, WorkLimit work) {
        List<ResourceModel> models = new ArrayList<>();
        for (ResourceModel model : resources) {
            ResourceModel tangent = model.tangentAt(items, work);
            models.add(tangent == null ? model : tangent);
        }
        return models.equals(resources) ? null : new Instance(objective, models, rules, knapsacks, joint, separate);
    }

    /** Returns the resources of an instance, from a model of each by itself. */
    public static List<ResourceModel> together(List<ResourceModel> models, Requirement joint) {
        List<ResourceModel> covered = new ArrayList<>();
        for (int r = 0; r < models.size(); r++) {
            if (joint.covers(r)) covered.add(models.get(r));
        }
        List<ResourceModel> joined = new ArrayList<>();
        for (ResourceModel model : models) joined.add(covered.contains(model) ? model.among(covered) : model);
        return joined;
    }

    /** Returns the work of evaluating this many items. */
    public long work(int items) {
        long work = 0;
        for (ResourceModel resource : resources) work += resource.work(items);
        return work;
    }

    /** Returns the number of items. */
    public int items() {
        return objective.coefficients().size();
    }

    /** Returns the model of a resource. */
    public ResourceModel resource(int index) {
        return resources.get(index);
    }

    /** Returns the budget of the requirement that covers a resource. */
    public double budget(int resource) {
        for (Requirement requirement : separate) {
            if (requirement.covers(resource)) return requirement.budget();
        }
        return joint.budget();
    }

    /** Returns what a resource's envelope says about the joint budget: outside it, only the limit of the load. */
    public Envelope charged(int resource, Envelope envelope) {
        return joint.covers(resource) ? envelope : Envelope.upTo(envelope.limit());
    }

    /** Returns the least joint risk of these items in a knapsack, or +∞ if they overflow a separate requirement. */
    public double leastRisk(int knapsack, int[] items) {
        return leastRisk(risks(knapsack, items));
    }

    /** As {@link #leastRisk(int, int[])}, for these items together with any others. */
    public double leastRiskFrom(int knapsack, int[] items) {
        Risk[] risks = new Risk[resources.size()];
        for (int r = 0; r < risks.length; r++) risks[r] = resource(r).riskFrom(knapsack, items);
        return leastRisk(risks);
    }

    private double leastRisk(Risk[] risks) {
        return judgeSeparately(risks) == Verdict.OVERFLOWS
                ? Double.POSITIVE_INFINITY
                : joint.total(risks).low();
    }

    /** Returns the true risk of these items in each resource of a knapsack. */
    Risk[] risks(int knapsack, int[] items) {
        Risk[] risks = new Risk[resources.size()];
        for (int r = 0; r < risks.length; r++) risks[r] = resource(r).risk(knapsack, items);
        return risks;
    }

    /** Judges one knapsack's risks by the separate requirements. */
    Verdict judgeSeparately(Risk[] risks) {
        Verdict verdict = Verdict.FITS;
        for (Requirement requirement : separate) {
            verdict = verdict.and(requirement.judge(requirement.total(risks), narrowMiss()));
        }
        return verdict;
    }

    /** Returns the fraction of a budget by which rounding can put two total risks in the wrong order. */
    public double narrowMiss() {
        return Margins.RISK + (resources.size() + 2 * knapsacks + 2) * Margins.EPSILON;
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
