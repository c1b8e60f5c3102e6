package org.chancepack.verification.peer;

import java.util.Optional;
import org.chancepack.solver.Selection;

/**
 * What a peer found on a sample of scenarios.
 *
 * @param proved whether it claims the optimum of the sample
 * @param plan its best selection, evaluated with the problem's true distributions
 * @param bound its bound on the sample's optimum, which says nothing of the true problem's; +∞ if it has none
 */
public record SampledResult(boolean proved, Optional<Selection> plan, double bound, double seconds) {}
