package org.chancepack.cli;

import org.chancepack.formats.internal.input.BadInputException;
import picocli.CommandLine.Model.CommandSpec;

/**
 * One of the commands. Each declares its options through picocli's programmatic model, and only when it is needed:
 * reading annotations would take longer than solving a small problem.
 */
interface Command {
    String name();

    CommandSpec spec();

    Exit run(Options options) throws BadInputException;
}
