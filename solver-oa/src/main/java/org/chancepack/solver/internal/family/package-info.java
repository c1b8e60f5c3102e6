/** One class for each family of distributions. Not part of the API. */
@NullMarked
package org.chancepack.solver.internal.family;

import org.jspecify.annotations.NullMarked;
