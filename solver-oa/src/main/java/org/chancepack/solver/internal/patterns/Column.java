package org.chancepack.solver.internal.patterns;

import org.chancepack.solver.internal.pricing.Contents;

/**
 * A pattern for the knapsacks of one group.
 *
 * @param added what it adds to their contents
 * @param risk the joint risk of each with it, in budgets, or a little more
 */
record Column(int group, Contents added, double risk) {}
