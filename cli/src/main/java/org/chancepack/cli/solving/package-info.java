/** Runs all the solves of a command, and shares its time among them. What it returns is only rendered. */
@NullMarked
package org.chancepack.cli.solving;

import org.jspecify.annotations.NullMarked;
