package org.chancepack.solver;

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
        CompiledProblem compiled) {

    /** Returns the indices of these items. */
    int[] indicesOf(Collection<String> names) {
        int[] indices = new int[names.size()];
        int e = 0;
        for (String name : names) indices[e++] = Require.known("item", name, itemIndex);
        return indices;
    }
}
