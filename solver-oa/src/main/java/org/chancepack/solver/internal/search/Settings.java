package org.chancepack.solver.internal.search;

/**
 * The sizes at which the search changes its tactics. They affect its speed and never its result.
 *
 * @param probeWork the plain search that a region gets before it is split, which settles a small problem at once
 * @param stackDoubles the most that the bases of one dive may hold for their rows
 * @param stackSlots the most that a node's depth times its free columns may be before it is cut down to a core
 * @param core the number of free nonbasic columns in such a core
 * @param firstCore about how many nonbasic columns the first pass over a region frees
 * @param firstAllowance the work that the first neighbourhoods may take
 */
public record Settings(
        double probeWork, long stackDoubles, int stackSlots, int core, int firstCore, double firstAllowance) {
    /** The settings that users get. */
    public static final Settings STANDARD = new Settings(1.5e5, 6_000_000, 200_000, 200, 16, 2e5);
}
