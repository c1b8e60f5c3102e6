/** The reader of JSON problem files. */
@NullMarked
package org.chancepack.formats.internal.json;

import org.jspecify.annotations.NullMarked;
