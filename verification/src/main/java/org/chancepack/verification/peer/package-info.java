/** The paper's own method, multi-tree outer approximation, on the best open solvers. */
@NullMarked
package org.chancepack.verification.peer;

import org.jspecify.annotations.NullMarked;
