package org.chancepack.cli;

import org.chancepack.cli.output.CheckAnswer;
import picocli.CommandLine.Model.CommandSpec;

/** chancepack check. */
final class CheckCommand extends ProblemCommand {
    CheckCommand(Terminal terminal, Interruption interruption) {
        super(terminal, interruption);
    }

    @Override
    public String name() {
        return "check";
    }

    @Override
    public CommandSpec spec() {
        return specWithSharedOptions("Validate a problem, and say which theorem covers each resource.");
    }

    @Override
    Task task(Options options, InputOptions reading) {
        return input -> {
            print(new CheckAnswer(input));
            return Exit.ANSWER;
        };
    }
}
