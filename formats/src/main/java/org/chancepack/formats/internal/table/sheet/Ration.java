package org.chancepack.formats.internal.table.sheet;

import java.io.IOException;

/** What a parser may read before it hands something over. Neither library limits what it buffers. */
public final class Ration {
    private int spent;

    /** Counts the result of a read, and returns it. */
    public int spend(int count) throws SpentException {
        if (isSpent()) throw new SpentException();
        spent += Math.max(0, count);
        return count;
    }

    public boolean isSpent() {
        return spent > TableLimits.TOKEN_SIZE;
    }

    public void renew() {
        spent = 0;
    }

    /** One token is longer than {@link Limits#TOKEN_SIZE}. */
    public static final class SpentException extends IOException {
        private static final long serialVersionUID = 1;
    }
}
