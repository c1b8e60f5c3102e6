/** Compares the solver with a peer on random problems. */
@NullMarked
package org.chancepack.verification.crosscheck;

import org.jspecify.annotations.NullMarked;
