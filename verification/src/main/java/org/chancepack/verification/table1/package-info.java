/** Reproduces Table 1 of the paper, and writes docs/table1.md. */
@NullMarked
package org.chancepack.verification.table1;

import org.jspecify.annotations.NullMarked;
