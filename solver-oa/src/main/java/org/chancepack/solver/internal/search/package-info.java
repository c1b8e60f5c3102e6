/** The one search that all models share. Not part of the API. */
@NullMarked
package org.chancepack.solver.internal.search;

import org.jspecify.annotations.NullMarked;
