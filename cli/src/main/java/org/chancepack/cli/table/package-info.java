/** The reader of item tables in CSV, TSV and xlsx. */
@NullMarked
package org.chancepack.cli.table;

import org.jspecify.annotations.NullMarked;
