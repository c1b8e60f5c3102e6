/** The reader of item tables in CSV, TSV and xlsx. */
@NullMarked
package org.chancepack.formats.internal.table;

import org.jspecify.annotations.NullMarked;
