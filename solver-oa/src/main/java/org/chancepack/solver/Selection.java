package org.chancepack.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chancepack.solver.internal.family.GivenSize;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.model.LinearRule;
import org.chancepack.solver.internal.model.Requirement;
import org.chancepack.solver.internal.numeric.Require;
import org.chancepack.solver.internal.problem.CompiledResource;
import org.chancepack.solver.internal.problem.Copies;

/** A set of chosen items, with what it is worth and how likely it is to fit. */
public final class Selection {
    private final Catalog catalog;
    private final Evaluation evaluation;
    private final List<String> items;
    private final Map<String, Integer> copies;
    private final Map<String, Map<String, Integer>> contents;
    private final Map<String, String> placement;
    private final List<ResourceUse> resources;

    /** The evaluation is by an instance of the problem, at any probability and with any rules. */
    Selection(Catalog catalog, Evaluation evaluation) {
        this.catalog = catalog;
        this.evaluation = evaluation;
        Copies all = catalog.compiled().copies();
        Map<String, Integer> numbers = numbers(catalog, evaluation.items());
        Map<String, Map<String, Integer>> inside = new LinkedHashMap<>();
        Map<String, String> first = new HashMap<>();
        for (int k = 0; k < catalog.knapsacks().size(); k++) {
            if (evaluation.contents(k).length == 0) continue;
            String knapsack = catalog.knapsacks().get(k).name();
            inside.put(knapsack, numbers(catalog, evaluation.contents(k)));
            for (int copy : evaluation.contents(k)) {
                first.putIfAbsent(catalog.items().get(all.itemOf(copy)).name(), knapsack);
            }
        }
        Map<String, String> places = new LinkedHashMap<>();
        for (String item : numbers.keySet()) {
            if (first.containsKey(item)) places.put(item, first.get(item));
        }
        items = List.copyOf(numbers.keySet());
        copies = numbers;
        contents = Collections.unmodifiableMap(inside);
        placement = Collections.unmodifiableMap(places);
        resources = uses(catalog, evaluation);
    }

    private static Map<String, Integer> numbers(Catalog catalog, int[] chosen) {
        Map<String, Integer> numbers = new LinkedHashMap<>();
        for (int copy : chosen) {
            String name = catalog.items()
                    .get(catalog.compiled().copies().itemOf(copy))
                    .name();
            numbers.put(name, numbers.getOrDefault(name, 0) + 1);
        }
        return Collections.unmodifiableMap(numbers);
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
                        resource.probability().orElse(catalog.compiled().probability()),
                        resource.total(evaluation.contents(k)),
                        0.0 - Math.expm1(-evaluation.risk(k, r)),
                        shares[k][r]));
            }
        }
        return List.copyOf(uses);
    }

    /** Returns the names of the chosen items, in the problem's order. Each is named once, whatever its copies. */
    public List<String> items() {
        return items;
    }

    /** Returns how many of each chosen item are chosen. */
    public Map<String, Integer> copies() {
        return copies;
    }

    /** Returns each knapsack that is used, with its items and their numbers; empty if the problem has no knapsacks. */
    public Map<String, Map<String, Integer>> contents() {
        return contents;
    }

    /** Returns the knapsack of each chosen item, or the first one if its copies are in several; empty if the problem has no knapsacks. */
    public Map<String, String> placement() {
        return placement;
    }

    /** Returns the double nearest to the total value, less the costs of the knapsacks that are used, or with them if the problem minimizes. Values add as decimals, so 1.1 + 2.2 is 3.3. */
    public double value() {
        return exactValue().doubleValue();
    }

    /** Returns the total value with all its digits, by which selections are compared. Its scale may be any. */
    public BigDecimal exactValue() {
        return catalog.signed(evaluation.value());
    }

    /** Returns the probability that all resources fit. Where it is computed numerically, this is the least that it can be. */
    public double probability() {
        if (!catalog.compiled().hasOwnProbabilities()) return jointProbability();
        Optional<Simulation> count = scenarios();
        if (count.isEmpty()) return evaluation.probability();
        // Resources and knapsacks share the scenarios, so their chances there do not multiply.
        double risk = 0;
        for (int e = 0; e < resources.size(); e++) {
            int r = e % catalog.resources().size();
            if (catalog.resources().get(r).family().form() != GivenSize.Form.SCENARIOS) {
                risk += evaluation.risk(e / catalog.resources().size(), r);
            }
        }
        return Math.exp(-risk) * count.get().probability();
    }

    /**
     * Returns the probability that all those resources fit which have no probability of their own. This is the one that must
     * reach {@link Problem#probability()}.
     */
    public double jointProbability() {
        return Math.max(
                evaluation.jointProbability(), meetsJoint() ? catalog.compiled().probability() : 0);
    }

    /** Returns by how much the true probability may exceed {@link #probability()}: 0 for a closed form or a count. */
    public double probabilityError() {
        double least = evaluation.leastRisk();
        return least == evaluation.risk()
                ? 0
                : -Math.exp(-least)
                        * Math.expm1(least - evaluation.risk())
                        * Math.max(1, probability() / Math.max(Double.MIN_NORMAL, evaluation.probability()));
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

    /** Returns whether the selection obeys every rule and fits with each probability that is required. */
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

    /** Returns whether the selection fits with each probability that is required, whatever the rules say. */
    public boolean isSafeEnough() {
        return meetsJoint() && evaluation.fitsSeparately();
    }

    private boolean meetsJoint() {
        return evaluation.jointRisk().high()
                <= Requirement.budget(catalog.compiled().probability());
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
