/** The linear program, its dual simplex and its safe bound. Not part of the API. */
@NullMarked
package org.chancepack.solver.internal.lp;

import org.jspecify.annotations.NullMarked;
