/** Times core-special beside Commons Numbers, Commons Statistics and Hipparchus with JMH, and writes docs/special-speed.md. */
@NullMarked
package org.chancepack.verification.microbench;

import org.jspecify.annotations.NullMarked;
