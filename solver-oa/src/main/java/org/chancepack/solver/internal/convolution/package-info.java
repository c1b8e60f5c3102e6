/** The distribution of a sum of sizes, computed numerically with a bound on its error. */
@NullMarked
package org.chancepack.solver.internal.convolution;

import org.jspecify.annotations.NullMarked;
