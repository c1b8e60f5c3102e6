/** Each command's answer, as text for a person and as JSON for a program. */
@NullMarked
package org.chancepack.cli.output;

import org.jspecify.annotations.NullMarked;
