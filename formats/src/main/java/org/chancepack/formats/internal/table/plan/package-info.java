/** Writes a user's table again, with a plan. */
@NullMarked
package org.chancepack.formats.internal.table.plan;

import org.jspecify.annotations.NullMarked;
