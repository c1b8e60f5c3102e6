/** The commands and their options. Nothing in this module is API. */
@NullMarked
package org.chancepack.cli;

import org.jspecify.annotations.NullMarked;
