/** Reads the tables that --scenarios names. */
@NullMarked
package org.chancepack.formats.internal.table.scenarios;

import org.jspecify.annotations.NullMarked;
