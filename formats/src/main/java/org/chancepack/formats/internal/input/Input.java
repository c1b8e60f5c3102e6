package org.chancepack.formats.internal.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.solver.Problem;
import org.chancepack.solver.internal.problem.CompiledProblem;
import org.jspecify.annotations.Nullable;

/**
 * A problem as it was read, with what the user should know about the reading.
 *
 * @param probabilityAssumed whether neither the file nor an option gave a probability
 * @param independenceAssumed whether the file is a table of random sizes, and nothing gave them a correlation
 * @param ignoredColumns the headings of a table's columns that are no part of the problem
 * @param ignoredSpreads those of them that say how a size varies, and that a named distribution has set aside
 * @param notes sentences on whatever else the reader passed over or took for granted
 * @param table null unless the file is a table
 */
public record Input(
        Path file,
        Problem problem,
        boolean probabilityAssumed,
        boolean independenceAssumed,
        List<String> ignoredColumns,
        List<String> ignoredSpreads,
        List<String> notes,
        @Nullable SourceTable table) {

    /** Makes the input of a file that is not a table. */
    public Input(Path file, Problem problem, boolean probabilityAssumed, List<String> notes) {
        this(file, problem, probabilityAssumed, false, List.of(), List.of(), notes, null);
    }

    /** Returns the problem's name, which is the file's unless the file gives another. */
    public String name() {
        return problem.name().orElseThrow();
    }

    /** Returns a sentence on each thing that was passed over or taken for granted. */
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        for (String column : ignoredColumns) remarks.add("The column " + Quoting.quoted(column) + " is ignored.");
        remarks.addAll(notes);
        CompiledProblem compiled = problem.compiled();
        if (probabilityAssumed && (compiled.hasJointRisk() || !compiled.hasOwnProbabilities())) {
            remarks.add("The file gives no probability, so it is " + Settings.USUAL_PROBABILITY + ".");
        }
        return remarks;
    }

    /** Returns this input with another probability, which was asked for. */
    public Input withProbability(double probability) {
        Problem changed = problem.toBuilder().probability(probability).build();
        return new Input(file, changed, false, independenceAssumed, ignoredColumns, ignoredSpreads, notes, table);
    }

    /** Returns this input with a problem that an option has changed, and any notes on that. */
    public Input withProblem(Problem changed, List<String> more) {
        List<String> all = new ArrayList<>(notes);
        all.addAll(more);
        return new Input(
                file,
                changed,
                probabilityAssumed,
                independenceAssumed,
                ignoredColumns,
                ignoredSpreads,
                List.copyOf(all),
                table);
    }
}
