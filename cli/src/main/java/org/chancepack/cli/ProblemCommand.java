package org.chancepack.cli;

import org.chancepack.cli.output.Answer;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Input;
import picocli.CommandLine.Model.CommandSpec;

/** A command that answers each of its problem files in turn. One bad file does not stop the others. */
abstract class ProblemCommand implements Command {
    final Terminal terminal;
    final Interruption interruption;
    private boolean json;
    private boolean anyPrinted;

    ProblemCommand(Terminal terminal, Interruption interruption) {
        this.terminal = terminal;
        this.interruption = interruption;
    }

    /** The work that a command's options ask for on each file. */
    interface Task {
        /** Prints the answer for one problem. */
        Exit answer(Input input) throws BadInputException;
    }

    /** Reads the command's own options, before any file is opened. */
    abstract Task task(Options options, InputOptions reading) throws BadInputException;

    final CommandSpec specWithSharedOptions(String description) {
        return InputOptions.addWithFilesTo(Options.command("chancepack " + name(), description))
                .addOption(Options.flag("--json", "Print one JSON object a line, one line a file."));
    }

    @Override
    public final Exit run(Options options) throws BadInputException {
        json = options.has("--json");
        InputOptions reading = new InputOptions(options);
        Task task = task(options, reading);
        Exit exit = Exit.ANSWER;
        for (String file : options.files()) {
            if (interruption.getAsBoolean()) {
                terminal.message("interrupted before " + file + "; it and any later files have no answer");
                return exit.orWorse(Exit.NO_ANSWER);
            }
            exit = exit.orWorse(readAndAnswer(file, reading, task));
        }
        return exit;
    }

    private Exit readAndAnswer(String file, InputOptions reading, Task task) {
        try {
            Input input = reading.read(Options.path(file));
            interruption.setAnswering(true);
            return task.answer(input);
        } catch (BadInputException e) {
            terminal.message(String.valueOf(e.getMessage()));
        } catch (IllegalArgumentException e) {
            terminal.message(file + ": " + e.getMessage());
        } catch (OutOfMemoryError e) {
            terminal.message(file + ": " + Main.outOfMemory());
        } finally {
            interruption.setAnswering(false);
        }
        return Exit.BAD_INPUT;
    }

    final boolean printsText() {
        return !json;
    }

    /** Prints the answer for a file; a blank line parts it from the last one if people are to read it. */
    final void print(Answer answer) {
        terminal.print(json ? answer.json() : (anyPrinted ? "\n" : "") + answer.text());
        anyPrinted = true;
    }
}
