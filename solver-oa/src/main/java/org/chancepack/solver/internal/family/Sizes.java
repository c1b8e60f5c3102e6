package org.chancepack.solver.internal.family;

import java.util.List;
import org.chancepack.solver.internal.numeric.DecimalVector;

/**
 * The sizes of all items in one resource.
 *
 * @param loads what adds up over the chosen items, as the family defines it
 * @param variances those that were given with the sizes, and otherwise 0
 * @param given every item's size if the family's form is kept whole, and otherwise none
 * @param scenarios the number of scenarios in the problem, or 1 if it has none
 */
public record Sizes(DecimalVector loads, DecimalVector variances, List<GivenSize> given, int scenarios) {}
