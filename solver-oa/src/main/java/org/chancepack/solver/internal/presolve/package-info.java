/** What is decided before the search. Not part of the API. */
@NullMarked
package org.chancepack.solver.internal.presolve;

import org.jspecify.annotations.NullMarked;
