/** Primal heuristics, which find selections and prove nothing. Not part of the API. */
@NullMarked
package org.chancepack.solver.internal.heuristics;

import org.jspecify.annotations.NullMarked;
