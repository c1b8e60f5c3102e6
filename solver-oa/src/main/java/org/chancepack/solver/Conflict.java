package org.chancepack.solver;

import java.util.List;
import org.chancepack.solver.internal.analysis.ConflictSearch;

/** Why there is no answer: rules and capacities that no selection meets together, at the problem's probability. */
public final class Conflict {
    private final List<Rule> rules;
    private final List<Resource> resources;
    private final boolean minimal;

    Conflict(Catalog catalog, ConflictSearch.Members members) {
        rules = members.rules().stream().mapToObj(catalog.rules()::get).toList();
        resources =
                members.resources().stream().mapToObj(catalog.resources()::get).toList();
        minimal = members.minimal();
    }

    /** Returns the rules that take part, in the problem's order. */
    public List<Rule> rules() {
        return rules;
    }

    /**
     * Returns the resources whose capacities take part; with knapsacks, each stands for its capacity in all of them.
     */
    public List<Resource> resources() {
        return resources;
    }

    /**
     * Returns whether it is proved that without any one of these, the others can be met. The conflict itself is always
     * proved. A problem may have further conflicts.
     */
    public boolean isMinimal() {
        return minimal;
    }

    @Override
    public String toString() {
        return "rules " + rules + ", capacities " + resources + (minimal ? "" : " (perhaps not minimal)");
    }
}
