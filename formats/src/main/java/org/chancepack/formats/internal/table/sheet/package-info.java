/** The cells of a table, whatever file they come from, and the limits on them. */
@NullMarked
package org.chancepack.formats.internal.table.sheet;

import org.jspecify.annotations.NullMarked;
