/**
 * Finds the most valuable selection of items that fits with a stated probability, and proves it best.
 *
 * <p>Describe a {@link org.chancepack.solver.Problem} with its builder and hand it to a
 * {@link org.chancepack.solver.Solver}. The packages below this one are not part of the API.
 */
@NullMarked
package org.chancepack.solver;

import org.jspecify.annotations.NullMarked;
