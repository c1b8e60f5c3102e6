package org.chancepack.solver.internal.search;

/**
 * The sizes at which the search changes its tactics. They affect its speed and never its result.
 *
 * @param probeWork the plain search that a region gets before it is split, which settles a small problem at once
 * @param core the most free nonbasic columns with which a node branches on a fractional one
 * @param firstCore about how many nonbasic columns the first pass over a region frees
 * @param firstAllowance the work that the first neighbourhoods may take
 */
public record Settings(double probeWork, int core, int firstCore, double firstAllowance) {
    /** The settings that users get. */
    public static final Settings STANDARD = new Settings(
            Double.parseDouble(System.getProperty("probe", "3e5")),
            Integer.getInteger("core", 200),
            Integer.getInteger("firstcore", 16),
            Double.parseDouble(System.getProperty("lnsfirst", "2e5")));
}
