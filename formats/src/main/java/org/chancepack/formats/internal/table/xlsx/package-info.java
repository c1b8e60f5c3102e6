/** Reads the cells of a workbook, within limits. */
@NullMarked
package org.chancepack.formats.internal.table.xlsx;

import org.jspecify.annotations.NullMarked;
