package org.chancepack.solver.internal.problem;

/** The most that a problem may hold, and that a solver may use. {@code docs/problem-files.md} states them for users. */
public final class ProblemLimits {
    public static final int ITEMS = 100_000;
    public static final int RESOURCES = 100;
    public static final int RULES = 2_000;
    public static final int KNAPSACKS = 100;
    public static final int THREADS = 256;

    private ProblemLimits() {}
}
