/** Regularized gamma and beta functions and the normal distribution, with logarithms and derivatives. */
module org.chancepack.special {
    requires static org.jspecify;

    exports org.chancepack.special;
}
