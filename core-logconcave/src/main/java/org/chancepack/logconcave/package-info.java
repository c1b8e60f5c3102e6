/** The risk curves of Yoda and Prékopa's stochastic knapsack. */
@NullMarked
package org.chancepack.logconcave;

import org.jspecify.annotations.NullMarked;
