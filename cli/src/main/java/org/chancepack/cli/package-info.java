/**
 * The chancepack command: its options, its file readers and its reports.
 *
 * <p>Nothing here is API. A few classes are public because the verification tools read the same files.
 */
@NullMarked
package org.chancepack.cli;

import org.jspecify.annotations.NullMarked;
