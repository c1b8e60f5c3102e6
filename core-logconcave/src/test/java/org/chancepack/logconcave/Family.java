package org.chancepack.logconcave;

import java.util.Random;

enum Family {
    GAMMA,
    NORMAL,
    POISSON,
    BINOMIAL;

    static Family draw(Random random) {
        return values()[random.nextInt(values().length)];
    }
}
