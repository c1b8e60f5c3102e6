package org.chancepack.solver;

import java.util.List;
import org.chancepack.solver.internal.analysis.Candidate;

/** A selection that answers a question, and whether that answer is proved. */
public final class Finding {
    private final Selection selection;
    private final boolean proved;

    Finding(Catalog catalog, Candidate candidate) {
        selection = new Selection(catalog, candidate.selection());
        proved = candidate.proved();
    }

    static List<Finding> all(Catalog catalog, List<Candidate> candidates) {
        return candidates.stream().map(each -> new Finding(catalog, each)).toList();
    }

    /** Returns the selection. Its value and probability are exact even if the answer is not proved. */
    public Selection selection() {
        return selection;
    }

    /** Returns false if a time limit, a gap or a stop came before the proof that no selection answers better. */
    public boolean isProved() {
        return proved;
    }

    @Override
    public String toString() {
        return selection + (proved ? "" : " (not proved)");
    }
}
