package org.chancepack.solver;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.chancepack.solver.internal.numeric.Require;
import org.chancepack.solver.internal.problem.CompiledProblem;

/**
 * A problem's named parts, beside its compiled form. It turns names into indices, and is shared with every selection.
 */
record Catalog(
        List<Resource> resources,
        List<Knapsack> knapsacks,
        List<Item> items,
        List<Rule> rules,
        Map<String, Integer> itemIndex,
        CompiledProblem compiled,
        boolean minimizes) {

    /** Returns a value of the search, which always maximizes, with the user's sign. */
    BigDecimal signed(BigDecimal value) {
        return minimizes ? value.negate() : value;
    }

    double signed(double value) {
        return minimizes ? 0 - value : value;
    }

    /** Returns the index of an item. */
    int indexOf(String name) {
        return Require.known("item", name, itemIndex);
    }

    /** Returns the copies that some names stand for: one for each time that an item is named, and at most one if it has no more. */
    int[] copiesOf(Collection<String> names) {
        int[] taken = new int[items.size()];
        int[] copies = new int[names.size()];
        int count = 0;
        for (String name : names) {
            int item = indexOf(name);
            if (taken[item] == 0 || items.get(item).copies() > 1) copies[count++] = nextCopy(item, taken);
        }
        return Arrays.copyOf(copies, count);
    }

    /** Returns the next copy of an item, and counts it as taken. */
    int nextCopy(int item, int[] taken) {
        Item own = items.get(item);
        if (taken[item] == own.copies()) {
            throw new IllegalArgumentException("the plan takes more of " + Require.quoted(own.name()) + " than the "
                    + own.copies() + " that there " + (own.copies() == 1 ? "is" : "are"));
        }
        return compiled.copies().first(item) + taken[item]++;
    }
}
