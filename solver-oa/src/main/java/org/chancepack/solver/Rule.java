package org.chancepack.solver;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chancepack.solver.internal.numeric.Require;
import org.jspecify.annotations.Nullable;

/**
 * A condition on which items are chosen, whatever knapsack they go into. A list names each item at most once.
 *
 * <p>Where an item has copies, a count or a weight counts each copy, and {@link #include} takes them all. For {@link #together} and
 * {@link #requires}, an item is chosen if any copy is.
 *
 * <p>A later version may add kinds of rule, so a switch over them needs a default.
 */
public sealed interface Rule {

    /** Returns the rule that all these items are chosen. */
    static Rule include(String... items) {
        return new Include(List.of(items));
    }

    /** Returns the rule that none of these items is chosen. */
    static Rule exclude(String... items) {
        return new Exclude(List.of(items));
    }

    /** Returns the rule that all these items are chosen, or none. */
    static Rule together(String... items) {
        return new Together(List.of(items));
    }

    /** Returns the rule that an item is chosen only with all those that it needs. */
    static Rule requires(String item, String... needs) {
        return new Requires(item, List.of(needs));
    }

    /** Returns the rule that at least {@code min} and at most {@code max} of these items are chosen. */
    static Rule count(int min, int max, String... items) {
        return new Count(List.of(items), min, max);
    }

    /**
     * Returns the rule that the weights of the chosen items add up to at least {@code min} and at most {@code max}.
     * A null limit is no limit. Weights add as decimals; a double stands for the shortest decimal that rounds to it.
     */
    static Rule linear(Map<String, ? extends Number> weights, @Nullable Number min, @Nullable Number max) {
        Map<String, BigDecimal> decimals = new LinkedHashMap<>();
        for (Map.Entry<String, ? extends Number> weight : weights.entrySet()) {
            decimals.put(weight.getKey(), Require.decimal("a weight", weight.getValue()));
        }
        return new Linear(
                decimals,
                min == null ? null : Require.decimal("min", min),
                max == null ? null : Require.decimal("max", max));
    }

    /** All the items are chosen. */
    record Include(List<String> items) implements Rule {
        public Include {
            items = distinct(items);
        }
    }

    /** None of the items is chosen. */
    record Exclude(List<String> items) implements Rule {
        public Exclude {
            items = distinct(items);
        }
    }

    /** All the items are chosen, or none. */
    record Together(List<String> items) implements Rule {
        public Together {
            items = distinct(items);
        }
    }

    /** The item is chosen only with all those that it needs. */
    record Requires(String item, List<String> needs) implements Rule {
        public Requires {
            needs = distinct(needs);
        }
    }

    /** The number of chosen items among these lies from min to max. {@link Integer#MAX_VALUE} is no upper limit. */
    record Count(List<String> items, int min, int max) implements Rule {
        public Count {
            items = distinct(items);
            Require.nonNegative("min", min);
            Require.nonNegative("max", max);
            if (min > max) throw crossed(min, max);
        }
    }

    /** The weights of the chosen items add up to a number from min to max. A null limit is no limit. Two such rules are
     * equal if their numbers are, however they are written: 1.50 equals 1.5. */
    record Linear(
            Map<String, BigDecimal> weights,
            @Nullable BigDecimal min,
            @Nullable BigDecimal max) implements Rule {
        public Linear {
            Map<String, BigDecimal> copy = new LinkedHashMap<>();
            for (Map.Entry<String, BigDecimal> weight : weights.entrySet()) {
                copy.put(weight.getKey(), Require.decimal("a weight", weight.getValue()));
            }
            weights = Collections.unmodifiableMap(copy);
            if (min != null) min = Require.decimal("min", min);
            if (max != null) max = Require.decimal("max", max);
            if (min != null && max != null && min.compareTo(max) > 0) throw crossed(min, max);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Linear linear && numbers().equals(linear.numbers());
        }

        @Override
        public int hashCode() {
            return numbers().hashCode();
        }

        private List<Object> numbers() {
            Map<String, BigDecimal> stripped = new LinkedHashMap<>();
            for (Map.Entry<String, BigDecimal> weight : weights.entrySet()) {
                stripped.put(weight.getKey(), weight.getValue().stripTrailingZeros());
            }
            return List.of(
                    stripped,
                    min == null ? "none" : min.stripTrailingZeros(),
                    max == null ? "none" : max.stripTrailingZeros());
        }
    }

    private static List<String> distinct(List<String> items) {
        List<String> copy = List.copyOf(items);
        Set<String> seen = new HashSet<>();
        for (String item : copy) {
            if (!seen.add(item)) {
                throw new IllegalArgumentException("a rule names item " + Require.quoted(item) + " twice");
            }
        }
        return copy;
    }

    private static IllegalArgumentException crossed(Number min, Number max) {
        return new IllegalArgumentException("a rule's min, " + min + ", is greater than its max, " + max);
    }
}
