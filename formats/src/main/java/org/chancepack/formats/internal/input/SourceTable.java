package org.chancepack.formats.internal.input;

import java.util.List;
import java.util.Map;
import org.chancepack.solver.Selection;

/** The table that a problem was read from. */
public interface SourceTable {
    /** What one column was taken for. Its letters are those that a spreadsheet shows, and its heading is as it was written. */
    record Role(String letters, String heading, String meaning) {}

    /** Returns a sentence or two on how the table was read. */
    String reading();

    /** Returns what the heading of the values has in brackets, as it was written, or nothing. */
    String valueUnit();

    /** Returns the role of each column that is not empty, from left to right. */
    List<Role> roles();

    /**
     * Returns the plan in the column "chosen": the number of each item by knapsack, or under "" where it has none.
     *
     * @param knapsacks the names of those that the problem has
     */
    Map<String, Map<String, Integer>> plan(List<String> knapsacks) throws BadInputException;

    /** Returns a CSV or xlsx file of the table with a plan in the column "chosen". It is known to read back as the same problem. */
    byte[] withPlan(Selection plan, Format format) throws BadInputException;
}
