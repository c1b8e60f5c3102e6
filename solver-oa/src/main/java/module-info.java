/** An exact solver for knapsack problems with random sizes and a probabilistic constraint. */
module org.chancepack.solver {
    requires org.chancepack.logconcave;
    requires org.chancepack.special;
    requires static org.jspecify;

    exports org.chancepack.solver;
}
