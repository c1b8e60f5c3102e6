/** The readers and the writer, which only chancepack's own command may call. */
@NullMarked
package org.chancepack.formats.internal;

import org.jspecify.annotations.NullMarked;
