/** Runs one solve: its threads, its branching and its stop. Not part of the API. */
@NullMarked
package org.chancepack.solver.internal.search;

import org.jspecify.annotations.NullMarked;
