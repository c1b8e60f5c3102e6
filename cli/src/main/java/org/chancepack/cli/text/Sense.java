package org.chancepack.cli.text;

import java.math.BigDecimal;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Selection;

/** Whether more value is better or less, and the words that go with that. */
public enum Sense {
    MAXIMIZE("is worth", "more", "less", "most valuable"),
    MINIMIZE("costs", "less", "more", "cheapest"),

    /** No item is worth anything, so the value is minus what the knapsacks cost, and the report speaks of that. */
    ONLY_COSTS("costs", "less", "more", "cheapest");

    /** What a plan does with its value: it "is worth" 10, or "costs" 10. */
    public final String verb;

    public final String better;
    public final String worse;
    public final String best;

    Sense(String verb, String better, String worse, String best) {
        this.verb = verb;
        this.better = better;
        this.worse = worse;
        this.best = best;
    }

    public static Sense of(Problem problem) {
        return problem.minimizes() ? MINIMIZE : MAXIMIZE;
    }

    /** Returns "is worth more", or "costs less". */
    public String beats() {
        return verb + ' ' + better;
    }

    /** Returns by how much one selection is better than another. */
    public BigDecimal lead(Selection one, Selection other) {
        BigDecimal difference = one.exactValue().subtract(other.exactValue());
        return this == MINIMIZE ? difference.negate() : difference;
    }
}
