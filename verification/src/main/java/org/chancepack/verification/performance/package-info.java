/** Measures the solver beside its peers, and writes docs/performance.md. */
@NullMarked
package org.chancepack.verification.performance;

import org.jspecify.annotations.NullMarked;
