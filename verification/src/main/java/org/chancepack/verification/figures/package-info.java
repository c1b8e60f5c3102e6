/** Draws the pictures of docs/theory.md from the curves themselves. */
@NullMarked
package org.chancepack.verification.figures;

import org.jspecify.annotations.NullMarked;
