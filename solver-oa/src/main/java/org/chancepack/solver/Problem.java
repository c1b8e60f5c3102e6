package org.chancepack.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.chancepack.solver.internal.family.GivenSize;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Decimals;
import org.chancepack.solver.internal.numeric.Require;
import org.chancepack.solver.internal.problem.CompiledProblem;
import org.chancepack.solver.internal.problem.Copies;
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
        builder.minimize = minimizes();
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
                            ? new Resource(
                                    resource.name(),
                                    own.withCorrelation(correlation),
                                    resource.exactCapacity(),
                                    resource.probability())
                            : resource);
        }
        builder.resources = List.copyOf(correlated);
        return builder.build();
    }

    /**
     * Returns this problem with its capacities in each of this many knapsacks, named "knapsack 1" and so on. A problem that
     * has a single knapsack gets copies of that one.
     *
     * @throws IllegalArgumentException if the problem has several knapsacks, or the number is not from 1 to the limit
     */
    public Problem withKnapsacks(int number) {
        if (knapsacks().size() > 1) {
            throw new IllegalArgumentException("the problem has " + knapsacks().size() + " knapsacks already");
        }
        Builder builder = toBuilder();
        List<Resource> shared = new ArrayList<>();
        Map<String, BigDecimal> capacities = new HashMap<>();
        for (Resource own : resources()) {
            capacities.put(
                    own.name(),
                    compiled()
                            .resources()
                            .get(shared.size())
                            .capacities()
                            .get(0)
                            .exact());
            shared.add(new Resource(own.name(), own.distribution(), null, own.probability()));
        }
        builder.resources = List.copyOf(shared);
        builder.knapsacks.clear();
        Knapsack model = knapsacks().isEmpty()
                ? new Knapsack("knapsack", List.of(), BigDecimal.ZERO)
                : knapsacks().get(0);
        return builder.knapsacks(model.name(), number, capacities, model.cost()).build();
    }

    /**
     * Returns the problem of placing every item in the fewest knapsacks: each item that no rule excludes is included and worth 0, and each knapsack
     * costs 1. A problem with no knapsacks gets one of its capacities for each item, up to the limit.
     */
    public Problem onFewestKnapsacks() {
        int enough = Math.max(
                1, Math.min(ProblemLimits.KNAPSACKS, compiled().copies().total()));
        Builder builder = (knapsacks().isEmpty() ? withKnapsacks(enough) : this).toBuilder();
        Set<String> excluded = new HashSet<>();
        for (Rule rule : rules()) {
            if (rule instanceof Rule.Exclude exclude) excluded.addAll(exclude.items());
        }
        List<String> wanted = items().stream()
                .map(Item::name)
                .filter(item -> !excluded.contains(item))
                .toList();
        builder.knapsacks.replaceAll(knapsack -> knapsack.withCost(BigDecimal.ONE));
        builder.items.replaceAll(item -> new Item(item, item.copies(), 0, null));
        return builder.rule(new Rule.Include(wanted)).build();
    }

    /** Returns the name, if the problem has one. */
    public Optional<String> name() {
        return Optional.ofNullable(name);
    }

    /** Returns whether the values are costs, so that the least total is sought. */
    public boolean minimizes() {
        return catalog.minimizes();
    }

    /** Returns the least probability with which all resources, of all knapsacks, must fit together, but for those that have their own. */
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
     * Returns the value and the probability of a plan of your own, feasible or not. An item that has copies is named once
     * for each that is chosen.
     *
     * @throws IllegalArgumentException if a name is unknown, or the problem has several knapsacks
     */
    public Selection evaluate(Collection<String> chosen) {
        if (knapsacks().size() > 1) {
            throw new IllegalArgumentException("with several knapsacks, a plan must say where each item goes");
        }
        return evaluate(Evaluation.placement(compiled().copies().total(), catalog.copiesOf(chosen)));
    }

    /**
     * Returns the value and the probability of a plan that maps each chosen item to its knapsack, feasible or not.
     *
     * @throws IllegalArgumentException if a name is unknown, or the problem has no knapsacks
     */
    public Selection evaluate(Map<String, String> knapsackOfItem) {
        Map<String, Map<String, Integer>> contents = new LinkedHashMap<>();
        for (Map.Entry<String, String> entry : knapsackOfItem.entrySet()) {
            contents.computeIfAbsent(entry.getValue(), absent -> new LinkedHashMap<>())
                    .put(entry.getKey(), 1);
        }
        return evaluateContents(contents);
    }

    /**
     * Returns the value and the probability of a plan that maps knapsacks to their items, and those to their numbers, as
     * {@link Selection#contents()} does.
     *
     * @throws IllegalArgumentException if a name is unknown, an item has too few copies, or the problem has no knapsacks
     */
    public Selection evaluateContents(Map<String, ? extends Map<String, Integer>> contents) {
        if (knapsacks().isEmpty()) {
            throw new IllegalArgumentException("the problem has no knapsacks, so a plan is just a list of items");
        }
        Map<String, Integer> knapsackIndex = new HashMap<>();
        for (Knapsack knapsack : knapsacks()) knapsackIndex.put(knapsack.name(), knapsackIndex.size());
        int[] placement = Evaluation.placement(compiled().copies().total(), new int[0]);
        int[] taken = new int[items().size()];
        for (Map.Entry<String, ? extends Map<String, Integer>> inside : contents.entrySet()) {
            int knapsack = Require.known("knapsack", inside.getKey(), knapsackIndex);
            for (Map.Entry<String, Integer> number : inside.getValue().entrySet()) {
                int item = catalog.indexOf(number.getKey());
                Require.nonNegative("the number of " + Require.quoted(number.getKey()), number.getValue());
                for (int left = number.getValue(); left > 0; left--) {
                    placement[catalog.nextCopy(item, taken)] = knapsack;
                }
            }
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
        /** The probability of a problem that gives none, and needs none since each random resource has its own. */
        private static final double IDLE_PROBABILITY = 0.9;

        private @Nullable String name;
        private double probability = Double.NaN;
        private boolean minimize;
        private List<Resource> resources = List.of();
        private final List<Knapsack> knapsacks = new ArrayList<>();
        private final List<Item> items = new ArrayList<>();
        private final List<Rule> rules = new ArrayList<>();
        private final Map<String, Integer> resourceIndex = new HashMap<>();
        private final Map<String, Integer> itemIndex = new HashMap<>();
        private final Set<String> knapsackNames = new HashSet<>();

        /** The number of scenarios, or 0 while no size has any. */
        private int scenarios;

        /** The copies of all the items. */
        private int copies;

        private Builder() {}

        /** Names the problem. */
        public Builder name(String name) {
            this.name = name;
            return this;
        }

        /**
         * Says whether the values are costs. The best selection is then the one with the least total, to which the costs of
         * its knapsacks are added. Every value keeps its sign, and a bound is one that no selection goes under.
         */
        public Builder minimize(boolean minimize) {
            this.minimize = minimize;
            return this;
        }

        /** Sets the least probability with which all resources must fit together, strictly between 0 and 1. */
        public Builder probability(double probability) {
            this.probability = Require.probability("the probability", probability);
            return this;
        }

        /**
         * Gives a resource that has been added a probability of its own. It must then fit with that chance by itself, in each
         * knapsack, and no longer counts towards the problem's probability.
         */
        public Builder probability(String resource, double probability) {
            int index = Require.known("resource", resource, resourceIndex);
            Require.probability("the probability of " + Require.quoted(resource), probability);
            List<Resource> changed = new ArrayList<>(resources);
            Resource old = resources.get(index);
            changed.set(
                    index,
                    new Resource(resource, old.distribution(), old.exactCapacity(), OptionalDouble.of(probability)));
            resources = List.copyOf(changed);
            return this;
        }

        /** Adds a resource with its capacity, which must be finite and not negative. */
        public Builder resource(String name, Number capacity, Distribution distribution) {
            BigDecimal exact = Require.nonNegativeDecimal("the capacity of " + Require.quoted(name), capacity);
            return add(new Resource(name, distribution, exact, OptionalDouble.empty()));
        }

        /** Adds a resource whose capacities the knapsacks give. */
        public Builder resource(String name, Distribution distribution) {
            return add(new Resource(name, distribution, null, OptionalDouble.empty()));
        }

        /** Adds a knapsack, with a capacity for every resource by its name. */
        public Builder knapsack(String name, Map<String, ? extends Number> capacities) {
            return knapsack(name, capacities, 0);
        }

        /** Adds a knapsack with a cost, which is taken from the value if it holds any item. The cost must not be negative. */
        public Builder knapsack(String name, Map<String, ? extends Number> capacities, Number cost) {
            return add(new Knapsack(name, ordered(name, capacities), costOf(name, cost)));
        }

        /** Adds this many knapsacks that are alike, each with this cost. They are named "host 1", "host 2" and so on. */
        public Builder knapsacks(String name, int copies, Map<String, ? extends Number> capacities, Number cost) {
            requireCopies(Require.name("a knapsack", name), copies);
            requireRoom(knapsacks.size() + (copies - 1L), ProblemLimits.KNAPSACKS, "knapsacks");
            List<BigDecimal> ordered = ordered(name, capacities);
            BigDecimal each = costOf(name, cost);
            for (int copy = 1; copy <= copies; copy++) requireNew(name + " " + copy, knapsackNames, "knapsacks");
            for (int copy = 1; copy <= copies; copy++) add(new Knapsack(name + " " + copy, ordered, each));
            return this;
        }

        private static BigDecimal costOf(String knapsack, Number cost) {
            return Require.nonNegativeDecimal("the cost of knapsack " + Require.quoted(knapsack), cost);
        }

        private List<BigDecimal> ordered(String name, Map<String, ? extends Number> capacities) {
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
            return ordered;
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

        /** Lets up to this many of an item that has been added be chosen. Each copy has the item's value, and a size of its own. */
        public Builder copies(String item, int copies) {
            int index = Require.known("item", item, itemIndex);
            requireCopies(item, copies);
            Item old = items.get(index);
            requireRoomForCopies((long) this.copies - old.copies() + copies, scenarios);
            this.copies += copies - old.copies();
            items.set(index, new Item(old, copies, old.value(), old.longValue()));
            return this;
        }

        /** Adds a rule on items that have been added. */
        public Builder rule(Rule rule) {
            requireRoom(rules.size(), ProblemLimits.RULES, "rules");
            for (String item : RuleRows.itemsOf(rule)) Require.known("item", item, itemIndex);
            rules.add(rule);
            return this;
        }

        /**
         * Returns the problem. It needs no probability if each random resource has its own.
         *
         * @throws IllegalArgumentException if the probability or a capacity is missing, or a total overflows a double
         */
        public Problem build() {
            boolean own = false;
            boolean joint = false;
            for (Resource resource : resources) {
                own |= resource.probability().isPresent();
                joint |= resource.probability().isEmpty() && resource.family().isRandom();
            }
            if (Double.isNaN(probability) && (joint || !own)) {
                throw new IllegalArgumentException("the problem has no probability");
            }
            for (Resource resource : resources) {
                if (knapsacks.isEmpty() && resource.exactCapacity() == null) {
                    throw new IllegalArgumentException("resource " + Require.quoted(resource.name())
                            + " has no capacity, and there are no knapsacks to give one");
                }
            }
            int[] counts = new int[items.size()];
            for (int j = 0; j < counts.length; j++) counts[j] = items.get(j).copies();
            Copies all = new Copies(counts);
            double asked = Double.isNaN(probability) ? IDLE_PROBABILITY : probability;
            CompiledProblem compiled = ProblemCompiler.compile(
                    resources, knapsacks, items, all, RuleRows.of(rules, itemIndex, all), asked, scenarios, minimize);
            return new Problem(
                    name,
                    new Catalog(
                            resources,
                            List.copyOf(knapsacks),
                            List.copyOf(items),
                            List.copyOf(rules),
                            new HashMap<>(itemIndex),
                            compiled,
                            minimize));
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
            int count = scenariosWith(item);
            requireRoomForCopies((long) copies + item.copies(), count);
            scenarios = count;
            copies += item.copies();
            itemIndex.put(item.name(), items.size());
            items.add(item);
            return this;
        }

        private int scenariosWith(Item item) {
            int count = scenarios;
            for (int r = 0; r < resources.size(); r++) {
                if (resources.get(r).family().form() != GivenSize.Form.SCENARIOS) continue;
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
            return count;
        }

        private void requireRoomForCopies(long all, int scenarioCount) {
            requireRoom(all - 1, ProblemLimits.ITEMS, "items, with each copy counted");
            long tables = 0;
            for (Resource resource : resources) tables += resource.family().form() == GivenSize.Form.SCENARIOS ? 1 : 0;
            if (tables * scenarioCount * all > ProblemLimits.SCENARIO_CELLS) {
                throw new IllegalArgumentException("a problem holds at most " + ProblemLimits.SCENARIO_CELLS
                        + " sizes in scenarios, over all its items and resources");
            }
        }

        private static void requireCopies(String name, int copies) {
            if (copies < 1) {
                throw new IllegalArgumentException(
                        "the copies of " + Require.quoted(name) + " must be 1 or more, but are " + copies);
            }
        }

        private static void requireRoom(long count, int most, String kind) {
            if (count >= most) throw new IllegalArgumentException("a problem holds at most " + most + " " + kind);
        }

        private static void requireNew(String name, Set<String> taken, String kind) {
            if (taken.contains(name)) {
                throw new IllegalArgumentException("two " + kind + " are named " + Require.quoted(name));
            }
        }
    }
}
