/** Computes every table of constants in core-special, and writes each as a source file. */
@NullMarked
package org.chancepack.verification.coefficients;

import org.jspecify.annotations.NullMarked;
