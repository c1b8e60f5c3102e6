/** Short programs that use the libraries. */
@NullMarked
package org.chancepack.examples;

import org.jspecify.annotations.NullMarked;
