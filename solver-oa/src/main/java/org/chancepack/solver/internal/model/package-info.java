/** What each resource and rule means, exactly and relaxed. Not part of the API. */
@NullMarked
package org.chancepack.solver.internal.model;

import org.jspecify.annotations.NullMarked;
