/** A problem as the search sees it, and the evaluation of a selection. Not part of the API. */
@NullMarked
package org.chancepack.solver.internal.model;

import org.jspecify.annotations.NullMarked;
