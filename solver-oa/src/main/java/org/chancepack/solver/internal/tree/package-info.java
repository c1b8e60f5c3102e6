/** The branch-and-bound tree: subproblems, nodes and the incumbent. Not part of the API. */
@NullMarked
package org.chancepack.solver.internal.tree;

import org.jspecify.annotations.NullMarked;
