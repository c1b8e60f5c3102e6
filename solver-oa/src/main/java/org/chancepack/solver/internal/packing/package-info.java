/** Placing a selection in several knapsacks. Not part of the API. */
@NullMarked
package org.chancepack.solver.internal.packing;

import org.jspecify.annotations.NullMarked;
