/** A problem with its names resolved, from which instances are made. Not part of the API. */
@NullMarked
package org.chancepack.solver.internal.problem;

import org.jspecify.annotations.NullMarked;
