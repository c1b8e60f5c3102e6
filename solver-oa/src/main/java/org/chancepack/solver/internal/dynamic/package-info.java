/** Dynamic programming, for problems in which one budget binds. */
@NullMarked
package org.chancepack.solver.internal.dynamic;

import org.jspecify.annotations.NullMarked;
