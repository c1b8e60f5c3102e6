/** The page that {@code solve --report} writes: its extra solves, its sections and charts, and its file. */
@NullMarked
package org.chancepack.cli.report;

import org.jspecify.annotations.NullMarked;
