package org.chancepack.solver.internal.problem;

import org.chancepack.solver.internal.family.Sums;

/** The most that a problem may hold, and that a solver may use. {@code docs/problem-files.md} states them for users. */
public final class ProblemLimits {
    /** Each copy of an item counts. */
    public static final int ITEMS = 100_000;

    public static final int RESOURCES = 100;
    public static final int RULES = 100_000;

    /** The copies beyond the first of each item, counted in every rule that names it. */
    public static final int COPIES_IN_RULES = 2_000_000;

    public static final int KNAPSACKS = 1_000;
    public static final int THREADS = 256;

    /** The outcomes of one discrete size. */
    public static final int OUTCOMES = 1_000;

    public static final int SCENARIOS = 100_000;

    /** The items times the scenarios times the resources that have them. */
    public static final int SCENARIO_CELLS = 4_000_000;

    /** The items, and the range of the probability, where a chance is computed numerically. */
    public static final int COMPUTED_ITEMS = Sums.MOST_COMPUTED_ITEMS;

    public static final double LEAST_COMPUTED = 1e-6;
    public static final double MOST_COMPUTED = 0.999_999_999;

    private ProblemLimits() {}
}
