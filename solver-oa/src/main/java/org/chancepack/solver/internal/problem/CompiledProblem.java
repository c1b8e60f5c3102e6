package org.chancepack.solver.internal.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import org.chancepack.solver.internal.family.GivenSize;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.LinearRule;
import org.chancepack.solver.internal.model.Objective;
import org.chancepack.solver.internal.model.Requirement;
import org.chancepack.solver.internal.model.ResourceModel;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.relax.FixedResource;

/**
 * A problem with numbers in place of its names. It is made once, and gives an instance for any probability.
 *
 * @param rowsOfRule the linear rows of each rule, in the order of the rules
 * @param knapsacks at least 1, also for a problem that has no knapsacks of its own
 */
public record CompiledProblem(
        Objective objective,
        Copies copies,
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
        for (CompiledResource resource : resources) random += resource.isJoint() ? 1 : 0;
        List<ResourceModel> models = new ArrayList<>();
        List<Requirement> separate = new ArrayList<>();
        BitSet joint = new BitSet();
        for (CompiledResource resource : resources) {
            double own = resource.probability().orElse(required);
            BitSet covered = resource.probability().isPresent() ? new BitSet() : joint;
            covered.set(models.size());
            if (resource.probability().isPresent()) separate.add(new Requirement(own, covered));
            double share = resource.isJoint() ? 1.0 / (random * knapsacks) : 1;
            models.add(
                    resource.family().model(resource.sizes(), resource.capacities(), Requirement.budget(own), share));
        }
        return assemble(models, new Requirement(required, joint), separate);
    }

    /** Returns this problem with no cost for a knapsack, and with every resource in the joint requirement that can be. */
    public CompiledProblem forSafety() {
        List<CompiledResource> joined = new ArrayList<>();
        for (CompiledResource own : resources) {
            boolean joins = knapsacks == 1 || own.family().form() != GivenSize.Form.SCENARIOS;
            joined.add(
                    joins
                            ? new CompiledResource(own.family(), own.sizes(), own.capacities(), OptionalDouble.empty())
                            : own);
        }
        return new CompiledProblem(
                new Objective(new DecimalVector(new double[copies.total()])),
                copies,
                joined,
                rowsOfRule,
                knapsacks,
                probability);
    }

    /** Returns whether it costs something to use a knapsack. */
    public boolean hasCosts() {
        return objective.hasCosts();
    }

    /** Returns whether any resource has a probability of its own. */
    public boolean hasOwnProbabilities() {
        for (CompiledResource resource : resources) {
            if (resource.probability().isPresent()) return true;
        }
        return false;
    }

    /** Returns whether the problem's probability is asked of any random resource. */
    public boolean hasJointRisk() {
        for (CompiledResource resource : resources) {
            if (resource.isJoint()) return true;
        }
        return false;
    }

    /** Returns the probability nearest to one that an instance can be made for. */
    public double askable(double wanted) {
        for (CompiledResource resource : resources) {
            if (resource.isJoint() && resource.family().isComputed()) {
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
        return assemble(models, Requirement.onAll(probability, models.size()), List.of());
    }

    private Instance assemble(List<ResourceModel> models, Requirement joint, List<Requirement> separate) {
        List<LinearRule> rows = new ArrayList<>();
        for (List<LinearRule> own : rowsOfRule) rows.addAll(own);
        return new Instance(objective, Instance.together(models, joint), rows, knapsacks, joint, separate);
    }
}
