/** The best contents of one knapsack, when items and risk have prices. */
@NullMarked
package org.chancepack.solver.internal.pricing;

import org.jspecify.annotations.NullMarked;
