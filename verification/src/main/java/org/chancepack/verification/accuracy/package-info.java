/** Judges core-special and its peers by the oracle on seeded random points, and writes docs/accuracy.md. */
@NullMarked
package org.chancepack.verification.accuracy;

import org.jspecify.annotations.NullMarked;
