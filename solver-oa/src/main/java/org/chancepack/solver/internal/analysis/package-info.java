/** The questions that take several solves, and the simulation. Not part of the API. */
@NullMarked
package org.chancepack.solver.internal.analysis;

import org.jspecify.annotations.NullMarked;
