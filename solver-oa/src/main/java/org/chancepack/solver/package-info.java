/** An exact outer-approximation solver for knapsacks with random sizes. */
@NullMarked
package org.chancepack.solver;

import org.jspecify.annotations.NullMarked;
