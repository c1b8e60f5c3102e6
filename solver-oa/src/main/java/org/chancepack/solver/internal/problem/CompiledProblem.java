package org.chancepack.solver.internal.problem;

import java.util.ArrayList;
import java.util.List;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.LinearRule;
import org.chancepack.solver.internal.model.Objective;
import org.chancepack.solver.internal.model.Requirement;
import org.chancepack.solver.internal.model.ResourceModel;
import org.chancepack.solver.internal.relax.FixedResource;

/**
 * A problem with numbers in place of its names. It is made once, and gives an instance for any probability.
 *
 * @param rowsOfRule the linear rows of each rule, in the order of the rules
 * @param knapsacks at least 1, also for a problem that has no knapsacks of its own
 */
public record CompiledProblem(
        Objective objective,
        List<CompiledResource> resources,
        List<List<LinearRule>> rowsOfRule,
        int knapsacks,
        double probability) {

    /** Returns the instance at the problem's own probability. */
    public Instance instance() {
        return instance(probability);
    }

    /** Returns the instance at any probability. */
    public Instance instance(double required) {
        int random = 0;
        for (CompiledResource resource : resources) random += resource.family().isRandom() ? 1 : 0;
        double budget = Requirement.budget(required);
        List<ResourceModel> models = new ArrayList<>();
        for (CompiledResource resource : resources) {
            models.add(resource.family()
                    .model(resource.sizes(), resource.capacities(), budget, 1.0 / (random * knapsacks)));
        }
        return assemble(models, required);
    }

    /** Returns the probability nearest to one that an instance can be made for. */
    public double askable(double wanted) {
        for (CompiledResource resource : resources) {
            if (resource.family().isComputed()) {
                return Math.max(ProblemLimits.LEAST_COMPUTED, Math.min(ProblemLimits.MOST_COMPUTED, wanted));
            }
        }
        return wanted;
    }

    /** Returns the instance in which every size is fixed at its mean. */
    public Instance byAverages() {
        List<ResourceModel> models = new ArrayList<>();
        for (CompiledResource resource : resources) {
            models.add(new FixedResource(resource.exactMeans(), resource.capacities()));
        }
        return assemble(models, probability);
    }

    private Instance assemble(List<ResourceModel> models, double required) {
        List<LinearRule> rows = new ArrayList<>();
        for (List<LinearRule> own : rowsOfRule) rows.addAll(own);
        return new Instance(
                objective,
                Instance.together(models),
                rows,
                knapsacks,
                Requirement.onAll(required, models.size()),
                List.of());
    }
}
