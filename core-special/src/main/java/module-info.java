/** Regularized gamma and beta functions and named distributions, with logarithms, inverses and derivatives. */
module org.chancepack.special {
    requires static org.jspecify;

    exports org.chancepack.special;
    exports org.chancepack.special.distribution;
}
