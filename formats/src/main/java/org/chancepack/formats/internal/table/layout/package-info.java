/** Gives the rows and columns of a table their meaning. */
@NullMarked
package org.chancepack.formats.internal.table.layout;

import org.jspecify.annotations.NullMarked;
