/** Compares the solver's answers with known optima. */
@NullMarked
package org.chancepack.verification.expected;

import org.jspecify.annotations.NullMarked;
