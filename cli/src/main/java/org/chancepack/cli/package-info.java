/** The chancepack command. */
@NullMarked
package org.chancepack.cli;

import org.jspecify.annotations.NullMarked;
