/** Judges the named distributions and {@code GammaFunctions}, by a reference table or by the oracle. */
@NullMarked
package org.chancepack.verification.distributions;

import org.jspecify.annotations.NullMarked;
