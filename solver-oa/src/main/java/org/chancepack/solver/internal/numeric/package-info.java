/** Exact decimals, sums, the margins for rounding, and random variates. Not part of the API. */
@NullMarked
package org.chancepack.solver.internal.numeric;

import org.jspecify.annotations.NullMarked;
