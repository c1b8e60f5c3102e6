package org.chancepack.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.model.LinearRule;
import org.chancepack.solver.internal.model.Requirement;
import org.chancepack.solver.internal.numeric.Require;
import org.chancepack.solver.internal.problem.CompiledResource;

/** A set of chosen items, with what it is worth and how likely it is to fit. */
public final class Selection {
    private final Catalog catalog;
    private final Evaluation evaluation;
    private final List<String> items;
    private final Map<String, String> placement;
    private final List<ResourceUse> resources;

    /** The evaluation is by an instance of the problem, at any probability and with any rules. */
    Selection(Catalog catalog, Evaluation evaluation) {
        this.catalog = catalog;
        this.evaluation = evaluation;
        List<Knapsack> knapsacks = catalog.knapsacks();
        int[] knapsackOfItem = evaluation.placement();
        List<String> chosen = new ArrayList<>();
        Map<String, String> places = new LinkedHashMap<>();
        for (int j : evaluation.items()) {
            String item = catalog.items().get(j).name();
            chosen.add(item);
            if (!knapsacks.isEmpty()) {
                places.put(item, knapsacks.get(knapsackOfItem[j]).name());
            }
        }
        items = List.copyOf(chosen);
        placement = Collections.unmodifiableMap(places);
        resources = uses(catalog, evaluation);
    }

    private static List<ResourceUse> uses(Catalog catalog, Evaluation evaluation) {
        List<ResourceUse> uses = new ArrayList<>();
        double[][] shares = evaluation.riskShares();
        for (int k = 0; k < shares.length; k++) {
            for (int r = 0; r < shares[k].length; r++) {
                CompiledResource resource = catalog.compiled().resources().get(r);
                uses.add(new ResourceUse(
                        catalog.resources().get(r).name(),
                        catalog.knapsacks().isEmpty()
                                ? null
                                : catalog.knapsacks().get(k).name(),
                        resource.capacities().get(k),
                        catalog.compiled().probability(),
                        resource.total(evaluation.contents(k)),
                        0.0 - Math.expm1(-evaluation.risk(k, r)),
                        shares[k][r]));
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

    /** Returns the double nearest to the total value. Values add as decimals, so 1.1 + 2.2 is 3.3. */
    public double value() {
        return evaluation.value().doubleValue();
    }

    /** Returns the total value with all its digits, by which selections are compared. Its scale may be any. */
    public BigDecimal exactValue() {
        return evaluation.value();
    }

    /** Returns the probability that all resources fit. Where it is computed numerically, this is the least that it can be. */
    public double probability() {
        return Math.max(
                evaluation.probability(), isSafeEnough() ? catalog.compiled().probability() : 0);
    }

    /** Returns by how much the true probability may exceed {@link #probability()}: 0 for a closed form or a count. */
    public double probabilityError() {
        double least = evaluation.leastRisk();
        return least == evaluation.risk() ? 0 : -Math.exp(-least) * Math.expm1(least - evaluation.risk());
    }

    /**
     * Returns in how many of the problem's scenarios all the resources that have them fit; empty if there are none. The
     * interval holds for new data only if the selection was chosen without these scenarios.
     */
    public Optional<Simulation> scenarios() {
        BitSet missed = null;
        for (ResourceUse use : resources) {
            BitSet own = use.missedScenarios();
            if (own == null) continue;
            if (missed != null) own.or(missed);
            missed = own;
        }
        if (missed == null) return Optional.empty();
        int count = catalog.compiled().resources().get(0).sizes().scenarios();
        return Optional.of(new Simulation(count, count - missed.cardinality()));
    }

    /** Returns whether the selection obeys every rule and fits with the problem's probability. */
    public boolean isFeasible() {
        return isSafeEnough() && brokenRules().isEmpty();
    }

    /** Returns the problem's rules that the selection breaks, in their order. */
    public List<Rule> brokenRules() {
        int[] knapsackOfItem = evaluation.placement();
        List<List<LinearRule>> rows = catalog.compiled().rowsOfRule();
        List<Rule> broken = new ArrayList<>();
        for (int e = 0; e < rows.size(); e++) {
            if (!LinearRule.allHold(rows.get(e), knapsackOfItem)) {
                broken.add(catalog.rules().get(e));
            }
        }
        return List.copyOf(broken);
    }

    /** Returns the use of each resource; with knapsacks, those of the first knapsack, then of the second, and so on. */
    public List<ResourceUse> resources() {
        return resources;
    }

    private boolean isSafeEnough() {
        return evaluation.risk() <= Requirement.budget(catalog.compiled().probability());
    }

    Catalog catalog() {
        return catalog;
    }

    Evaluation evaluation() {
        return evaluation;
    }

    @Override
    public String toString() {
        return items + ", value " + Require.text(value()) + ", probability " + probability();
    }
}
