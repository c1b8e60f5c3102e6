/** Random problems, and the solver's answers to them beside those of brute force and of a peer. */
@NullMarked
package org.chancepack.verification.crosscheck;

import org.jspecify.annotations.NullMarked;
