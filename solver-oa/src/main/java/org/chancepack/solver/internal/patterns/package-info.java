/** Branch and price over the contents of several knapsacks. */
@NullMarked
package org.chancepack.solver.internal.patterns;

import org.jspecify.annotations.NullMarked;
