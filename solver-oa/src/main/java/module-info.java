/** An exact solver for knapsack problems with random sizes and a probabilistic constraint. */
@SuppressWarnings("module") // the modules that are named below are built after this one
module org.chancepack.solver {
    requires org.chancepack.logconcave;
    requires org.chancepack.special;
    requires static org.jspecify;

    exports org.chancepack.solver;
    exports org.chancepack.solver.internal.family to
            org.chancepack.cli,
            org.chancepack.formats;
    exports org.chancepack.solver.internal.law to
            org.chancepack.cli,
            org.chancepack.formats;
    exports org.chancepack.solver.internal.numeric to
            org.chancepack.cli,
            org.chancepack.formats;
    exports org.chancepack.solver.internal.problem to
            org.chancepack.cli,
            org.chancepack.formats;
}
