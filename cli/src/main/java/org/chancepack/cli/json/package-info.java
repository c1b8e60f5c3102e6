/** The reader of JSON problem files. */
@NullMarked
package org.chancepack.cli.json;

import org.jspecify.annotations.NullMarked;
