/** What the tools that run the solver share: timing, tables and the command line. */
@NullMarked
package org.chancepack.verification.bench;

import org.jspecify.annotations.NullMarked;
