/** Reads the cells of a CSV or TSV file. */
@NullMarked
package org.chancepack.formats.internal.table.csv;

import org.jspecify.annotations.NullMarked;
