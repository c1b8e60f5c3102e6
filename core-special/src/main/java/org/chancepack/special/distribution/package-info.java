/**
 * Named distributions, made by {@link org.chancepack.special.distribution.Distributions}.
 *
 * <p>Errors count from the caller's own arguments: no quotient, sum or complement of them is rounded on the way to the
 * {@linkplain org.chancepack.special special functions}.
 */
@NullMarked
package org.chancepack.special.distribution;

import org.jspecify.annotations.NullMarked;
