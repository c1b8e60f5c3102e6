/** The risk curves of Yoda and Prékopa's stochastic knapsack, and the condition under which the normal one is convex. */
module org.chancepack.logconcave {
    requires org.chancepack.special;
    requires static hipparchus.core;
    requires static org.jspecify;

    exports org.chancepack.logconcave;
    exports org.chancepack.logconcave.hipparchus;
}
