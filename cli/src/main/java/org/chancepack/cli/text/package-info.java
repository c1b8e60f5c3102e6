/** Numbers, names and tables as people read them. */
@NullMarked
package org.chancepack.cli.text;

import org.jspecify.annotations.NullMarked;
