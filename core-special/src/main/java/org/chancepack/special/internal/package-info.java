/** The algorithms behind the functions and the distributions. Not API. */
@NullMarked
package org.chancepack.special.internal;

import org.jspecify.annotations.NullMarked;
