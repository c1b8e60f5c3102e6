/** The true risk and the relaxation of each kind of resource. Not part of the API. */
@NullMarked
package org.chancepack.solver.internal.relax;

import org.jspecify.annotations.NullMarked;
