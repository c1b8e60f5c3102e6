/** How messages and files write names and numbers. */
@NullMarked
package org.chancepack.formats.internal.text;

import org.jspecify.annotations.NullMarked;
