/** The distribution of one size, as a function of its normal score. */
@NullMarked
package org.chancepack.solver.internal.law;

import org.jspecify.annotations.NullMarked;
