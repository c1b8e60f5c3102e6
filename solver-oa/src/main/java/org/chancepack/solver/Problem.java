package org.chancepack.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.chancepack.solver.internal.family.GivenSize;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Decimals;
import org.chancepack.solver.internal.numeric.Require;
import org.chancepack.solver.internal.problem.CompiledProblem;
import org.chancepack.solver.internal.problem.ProblemLimits;
import org.jspecify.annotations.Nullable;

/**
 * Items, the resources that they share, and the probability with which all resources must fit. Immutable.
 *
 * <pre>{@code
 * Problem problem = Problem.builder()
 *         .probability(0.9)
 *         .resource("cost", 150, Distribution.gamma(0.09))
 *         .resource("staff", 78, Distribution.poisson())
 *         .item("bridge", 560, Size.mean(90), Size.mean(24))
 *         .item("tunnel", 500, Size.mean(70), Size.mean(41))
 *         .build();
 * }</pre>
 */
public final class Problem {
    private final @Nullable String name;
    private final Catalog catalog;

    private Problem(@Nullable String name, Catalog catalog) {
        this.name = name;
        this.catalog = catalog;
    }

    /** Returns a builder of an empty problem. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder that holds this problem, to change its probability or to add items and rules. */
    public Builder toBuilder() {
        Builder builder = new Builder();
        builder.name = name;
        builder.probability = probability();
        for (Resource resource : resources()) builder.add(resource);
        for (Knapsack knapsack : knapsacks()) builder.add(knapsack);
        for (Item item : items()) builder.add(item);
        builder.rules.addAll(rules());
        return builder;
    }

    /**
     * Returns this problem with a correlation on every resource that can have one and has none.
     *
     * @throws IllegalArgumentException unless it lies from 0 to 1, or if the problem then passes a limit
     */
    public Problem withCorrelation(double correlation) {
        Builder builder = toBuilder();
        List<Resource> correlated = new ArrayList<>();
        for (Resource resource : resources()) {
            Distribution own = resource.distribution();
            boolean takes = resource.family().isCorrelatable() && own.correlation() == 0;
            correlated.add(
                    takes
                            ? new Resource(resource.name(), own.withCorrelation(correlation), resource.exactCapacity())
                            : resource);
        }
        builder.resources = List.copyOf(correlated);
        return builder.build();
    }

    /** Returns the name, if the problem has one. */
    public Optional<String> name() {
        return Optional.ofNullable(name);
    }

    /** Returns the least probability with which all resources, of all knapsacks, must fit together. */
    public double probability() {
        return catalog.compiled().probability();
    }

    /** Returns the resources, in the order in which they were added. */
    public List<Resource> resources() {
        return catalog.resources();
    }

    /** Returns the knapsacks; none if the resources have capacities of their own. */
    public List<Knapsack> knapsacks() {
        return catalog.knapsacks();
    }

    /** Returns the items, in the order in which they were added. */
    public List<Item> items() {
        return catalog.items();
    }

    /** Returns the rules, in the order in which they were added. */
    public List<Rule> rules() {
        return catalog.rules();
    }

    /**
     * Returns the value and the probability of a plan of your own, feasible or not.
     *
     * @throws IllegalArgumentException if a name is unknown, or the problem has several knapsacks
     */
    public Selection evaluate(Collection<String> chosen) {
        if (knapsacks().size() > 1) {
            throw new IllegalArgumentException("with several knapsacks, a plan must say where each item goes");
        }
        return evaluate(Evaluation.placement(items().size(), catalog.indicesOf(chosen)));
    }

    /**
     * Returns the value and the probability of a plan that maps each chosen item to its knapsack, feasible or not.
     *
     * @throws IllegalArgumentException if a name is unknown, or the problem has no knapsacks
     */
    public Selection evaluate(Map<String, String> knapsackOfItem) {
        if (knapsacks().isEmpty()) {
            throw new IllegalArgumentException("the problem has no knapsacks, so a plan is just a list of items");
        }
        Map<String, Integer> knapsackIndex = new HashMap<>();
        for (Knapsack knapsack : knapsacks()) knapsackIndex.put(knapsack.name(), knapsackIndex.size());
        int[] placement = Evaluation.placement(items().size(), new int[0]);
        for (Map.Entry<String, String> entry : knapsackOfItem.entrySet()) {
            int item = Require.known("item", entry.getKey(), catalog.itemIndex());
            placement[item] = Require.known("knapsack", entry.getValue(), knapsackIndex);
        }
        return evaluate(placement);
    }

    private Selection evaluate(int[] placement) {
        return new Selection(catalog, new Evaluation(compiled().instance(), placement));
    }

    /**
     * Returns the form in which chancepack's own modules read the problem. Not part of the API.
     *
     * @hidden
     */
    @SuppressWarnings("InvalidBlockTag") // Error Prone does not know that a method may be @hidden
    public CompiledProblem compiled() {
        return catalog.compiled();
    }

    Catalog catalog() {
        return catalog;
    }

    /**
     * Collects a problem: first the resources, then the knapsacks and items, and each rule after its items.
     *
     * <p>A method that is given something invalid throws {@link IllegalArgumentException} with the cause, and leaves
     * the builder as it was. So does one that would pass a limit on the problem's size, which the manual states.
     * A builder is not safe to share between threads.
     */
    public static final class Builder {

        private @Nullable String name;
        private double probability = Double.NaN;
        private List<Resource> resources = List.of();
        private final List<Knapsack> knapsacks = new ArrayList<>();
        private final List<Item> items = new ArrayList<>();
        private final List<Rule> rules = new ArrayList<>();
        private final Map<String, Integer> resourceIndex = new HashMap<>();
        private final Map<String, Integer> itemIndex = new HashMap<>();
        private final Set<String> knapsackNames = new HashSet<>();

        /** The number of scenarios, or 0 while no size has any. */
        private int scenarios;

        private Builder() {}

        /** Names the problem. */
        public Builder name(String name) {
            this.name = name;
            return this;
        }

        /** Sets the least probability with which all resources must fit together, strictly between 0 and 1. */
        public Builder probability(double probability) {
            this.probability = Require.probability("the probability", probability);
            return this;
        }

        /** Adds a resource with its capacity, which must be finite and not negative. */
        public Builder resource(String name, Number capacity, Distribution distribution) {
            BigDecimal exact = Require.nonNegativeDecimal("the capacity of " + Require.quoted(name), capacity);
            return add(new Resource(name, distribution, exact));
        }

        /** Adds a resource whose capacities the knapsacks give. */
        public Builder resource(String name, Distribution distribution) {
            return add(new Resource(name, distribution, null));
        }

        /** Adds a knapsack, with a capacity for every resource by its name. */
        public Builder knapsack(String name, Map<String, ? extends Number> capacities) {
            for (String resource : capacities.keySet()) Require.known("resource", resource, resourceIndex);
            List<BigDecimal> ordered = new ArrayList<>();
            for (Resource resource : resources) {
                String where = Require.quoted(resource.name()) + " in knapsack " + Require.quoted(name);
                if (resource.exactCapacity() != null) {
                    throw new IllegalArgumentException("resource " + Require.quoted(resource.name())
                            + " has a capacity of its own, but with knapsacks each of them gives the capacities");
                }
                Number capacity = capacities.get(resource.name());
                if (capacity == null) throw new IllegalArgumentException("there is no capacity for " + where);
                ordered.add(Require.nonNegativeDecimal("the capacity of " + where, capacity));
            }
            return add(new Knapsack(name, ordered));
        }

        /** Adds an item with one size for each resource, in the order of the resources. */
        public Builder item(String name, double value, Size... sizes) {
            return add(name, value, null, sizes);
        }

        /** As {@link #item(String, double, Size...)}, with a value that keeps every digit. */
        public Builder item(String name, BigDecimal value, Size... sizes) {
            double nearest = value.doubleValue();
            return add(name, nearest, Decimals.ifLong(Require.decimal("a value", value), nearest), sizes);
        }

        private Builder add(String name, double value, @Nullable BigDecimal longValue, Size[] sizes) {
            if (sizes.length != resources.size()) {
                throw new IllegalArgumentException("item " + Require.quoted(name) + " has " + sizes.length
                        + " sizes for " + resources.size() + " resources");
            }
            return add(new Item(name, Require.finite("a value", value), longValue, resources, sizes));
        }

        /** Adds an item with its sizes by the names of the resources. A missing size is zero. */
        public Builder item(String name, double value, Map<String, Size> sizes) {
            Size[] ordered = new Size[resources.size()];
            Arrays.fill(ordered, Size.ZERO);
            for (Map.Entry<String, Size> size : sizes.entrySet()) {
                ordered[Require.known("resource", size.getKey(), resourceIndex)] = size.getValue();
            }
            return item(name, value, ordered);
        }

        /** Adds a rule on items that have been added. */
        public Builder rule(Rule rule) {
            requireRoom(rules.size(), ProblemLimits.RULES, "rules");
            for (String item : RuleRows.itemsOf(rule)) Require.known("item", item, itemIndex);
            rules.add(rule);
            return this;
        }

        /**
         * Returns the problem.
         *
         * @throws IllegalArgumentException if the probability or a capacity is missing, or a total overflows a double
         */
        public Problem build() {
            if (Double.isNaN(probability)) throw new IllegalArgumentException("the problem has no probability");
            for (Resource resource : resources) {
                if (knapsacks.isEmpty() && resource.exactCapacity() == null) {
                    throw new IllegalArgumentException("resource " + Require.quoted(resource.name())
                            + " has no capacity, and there are no knapsacks to give one");
                }
            }
            CompiledProblem compiled = ProblemCompiler.compile(
                    resources, knapsacks, items, RuleRows.of(rules, itemIndex), probability, scenarios);
            return new Problem(
                    name,
                    new Catalog(
                            resources,
                            List.copyOf(knapsacks),
                            List.copyOf(items),
                            List.copyOf(rules),
                            new HashMap<>(itemIndex),
                            compiled));
        }

        private Builder add(Resource resource) {
            if (!items.isEmpty() || !knapsacks.isEmpty()) {
                throw new IllegalArgumentException("add every resource before the first item or knapsack");
            }
            requireRoom(resources.size(), ProblemLimits.RESOURCES, "resources");
            requireNew(Require.name("a resource", resource.name()), resourceIndex.keySet(), "resources");
            resourceIndex.put(resource.name(), resources.size());
            List<Resource> longer = new ArrayList<>(resources);
            longer.add(resource);
            resources = List.copyOf(longer);
            return this;
        }

        private Builder add(Knapsack knapsack) {
            requireRoom(knapsacks.size(), ProblemLimits.KNAPSACKS, "knapsacks");
            requireNew(Require.name("a knapsack", knapsack.name()), knapsackNames, "knapsacks");
            knapsackNames.add(knapsack.name());
            knapsacks.add(knapsack);
            return this;
        }

        private Builder add(Item item) {
            requireRoom(items.size(), ProblemLimits.ITEMS, "items");
            requireNew(Require.name("an item", item.name()), itemIndex.keySet(), "items");
            scenarios = scenariosWith(item);
            itemIndex.put(item.name(), items.size());
            items.add(item);
            return this;
        }

        private int scenariosWith(Item item) {
            int count = scenarios;
            long tables = 0;
            for (int r = 0; r < resources.size(); r++) {
                if (resources.get(r).family().form() != GivenSize.Form.SCENARIOS) continue;
                tables++;
                DecimalVector own =
                        Objects.requireNonNull(item.wholeSize(r), "size").scenarios();
                if (own == null) continue;
                if (count > 0 && own.size() != count) {
                    throw new IllegalArgumentException("item " + Require.quoted(item.name()) + " in resource "
                            + Require.quoted(resources.get(r).name()) + ": there are " + own.size()
                            + " scenarios, but the sizes before it have " + count);
                }
                count = own.size();
            }
            if (tables * count * (items.size() + 1) > ProblemLimits.SCENARIO_CELLS) {
                throw new IllegalArgumentException("a problem holds at most " + ProblemLimits.SCENARIO_CELLS
                        + " sizes in scenarios, over all its items and resources");
            }
            return count;
        }

        private static void requireRoom(int count, int most, String kind) {
            if (count == most) throw new IllegalArgumentException("a problem holds at most " + most + " " + kind);
        }

        private static void requireNew(String name, Set<String> taken, String kind) {
            if (taken.contains(name)) {
                throw new IllegalArgumentException("two " + kind + " are named " + Require.quoted(name));
            }
        }
    }
}
