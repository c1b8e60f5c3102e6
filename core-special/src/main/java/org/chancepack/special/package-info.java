/** Regularized gamma and beta functions and the normal distribution, with logarithms and derivatives. */
@NullMarked
package org.chancepack.special;

import org.jspecify.annotations.NullMarked;
