package org.chancepack.solver.internal.analysis;

import java.math.BigDecimal;
import org.chancepack.solver.internal.model.Evaluation;

/** A selection that answers a question, and whether it is proved that none answers better. */
public record Candidate(Evaluation selection, boolean proved) {
    BigDecimal value() {
        return selection.value();
    }
}
