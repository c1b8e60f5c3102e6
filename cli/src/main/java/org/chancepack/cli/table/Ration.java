package org.chancepack.cli.table;

import java.io.IOException;

/** What a parser may read before it hands something over. Neither library limits what it buffers. */
final class Ration {
    private int spent;

    /** Counts the result of a read, and returns it. */
    int spend(int count) throws SpentException {
        if (isSpent()) throw new SpentException();
        spent += Math.max(0, count);
        return count;
    }

    boolean isSpent() {
        return spent > Limits.TOKEN_SIZE;
    }

    void renew() {
        spent = 0;
    }

    /** One token is longer than {@link Limits#TOKEN_SIZE}. */
    static final class SpentException extends IOException {
        private static final long serialVersionUID = 1;
    }
}
