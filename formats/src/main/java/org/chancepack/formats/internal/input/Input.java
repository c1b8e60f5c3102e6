package org.chancepack.formats.internal.input;

import java.nio.file.Path;
import java.util.List;
import org.chancepack.solver.Problem;

/**
 * A problem as it was read, with what the user should know about the reading.
 *
 * @param probabilityAssumed whether neither the file nor an option gave a probability
 * @param ignoredColumns the headings of a table's columns that are no part of the problem
 * @param notes sentences on whatever else the reader passed over or took for granted
 */
public record Input(
        Path file, Problem problem, boolean probabilityAssumed, List<String> ignoredColumns, List<String> notes) {
    /** Returns the problem's name, which is the file's unless the file gives another. */
    public String name() {
        return problem.name().orElseThrow();
    }
}
