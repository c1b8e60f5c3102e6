package org.chancepack.solver.internal.family;

import org.chancepack.solver.internal.numeric.DecimalVector;

/**
 * The sizes of all items in one resource.
 *
 * @param loads what adds up over the chosen items, as the family defines it
 * @param variances those that were given with the sizes, and otherwise 0
 */
public record Sizes(DecimalVector loads, DecimalVector variances) {}
