/** What every file reader shares: opening, decoding and the faults that it reports. */
@NullMarked
package org.chancepack.formats.internal.input;

import org.jspecify.annotations.NullMarked;
