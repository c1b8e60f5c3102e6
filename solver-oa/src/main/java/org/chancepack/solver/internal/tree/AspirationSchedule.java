package org.chancepack.solver.internal.tree;

/**
 * Plans the passes over a subproblem, in the manner of iterative deepening (Korf 1985). Immutable.
 *
 * <p>A pass looks only for selections within some <em>depth</em> of the relaxation's bound, so that reduced-cost fixing
 * bites before a good selection is known, and a pass that finds none lowers the bound. Work grows like a power of the
 * depth. The exponent is measured, and each pass is sized to take a few times the work of the last.
 */
public final class AspirationSchedule {
    static final AspirationSchedule FRESH = new AspirationSchedule(0, 0, 4, Double.POSITIVE_INFINITY);

    /** The intended ratio of one pass's work to the last one's. */
    private static final double GROWTH = 4;

    /** A pass goes all the way to the cutoff if that is at most this much more work than the last. */
    private static final double FINAL_GROWTH = 12;

    /** A pass is abandoned at this multiple of the work that was expected of it. */
    private static final double PATIENCE = 16;

    /** Work under this is mostly overhead, and says little about growth. */
    private static final double LEAST_WORK = 2e4;

    private static final double LEAST_EXPONENT = 2;
    private static final double MOST_EXPONENT = 30;

    private final double depth;
    private final double work;
    private final double exponent;

    /** The depth of a pass that was abandoned, if the last one was. */
    private final double tooDeep;

    private AspirationSchedule(double depth, double work, double exponent, double tooDeep) {
        this.depth = depth;
        this.work = work;
        this.exponent = exponent;
        this.tooDeep = tooDeep;
    }

    /** Returns the depth of the next pass, given that of a first pass and that of the cutoff. */
    public double nextDepth(double first, double full) {
        if (tooDeep < Double.POSITIVE_INFINITY) return Math.min(full, (depth + 2 * tooDeep) / 3);
        if (depth == 0) return Math.min(full, first);
        if (expectedWork(full) <= FINAL_GROWTH * work) return full;
        return depth * Math.pow(GROWTH, 1 / exponent);
    }

    /** Returns the work that a pass to this depth should take, or 0 if nothing is known. */
    public double expectedWork(double toDepth) {
        return depth == 0 ? 0 : work * Math.pow(toDepth / depth, exponent);
    }

    /** Returns the work after which a pass to this depth is abandoned, given the cost of its root. */
    public double allowance(double toDepth, double rootWork) {
        double expected = Math.min(expectedWork(toDepth), FINAL_GROWTH * work);
        return PATIENCE * Math.max(Math.max(work, expected), rootWork + 10 * LEAST_WORK);
    }

    public AspirationSchedule completed(double newDepth, double spent) {
        double newWork = spent + LEAST_WORK;
        double measured =
                depth > 0 && newDepth > depth ? Math.log(newWork / work) / Math.log(newDepth / depth) : exponent;
        // The exponent tends to rise with the depth, and a pass that is too deep costs more than one too shallow.
        double next = Math.max(LEAST_EXPONENT, Math.min(MOST_EXPONENT, Math.max(measured, (measured + exponent) / 2)));
        return new AspirationSchedule(newDepth, newWork, next, Double.POSITIVE_INFINITY);
    }

    /** The next pass is shallower and may take longer, so that some pass ends. */
    public AspirationSchedule abandoned(double newDepth, double spent) {
        return new AspirationSchedule(depth, Math.max(work, spent / 4), exponent, newDepth);
    }
}
