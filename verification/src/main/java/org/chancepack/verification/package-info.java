/** The high-precision oracle, the reports, the benchmarks and the peers. */
@NullMarked
package org.chancepack.verification;

import org.jspecify.annotations.NullMarked;
