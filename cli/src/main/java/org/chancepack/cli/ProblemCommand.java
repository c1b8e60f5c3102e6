package org.chancepack.cli;

import java.util.OptionalDouble;
import org.chancepack.solver.Problem;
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

    /** Prints the answer for one problem. */
    abstract Exit answer(Problem problem);

    final CommandSpec specWithSharedOptions(String description) {
        return Options.command("chancepack " + name(), description)
                .addPositional(Options.files("1..*", "Problem files in JSON."))
                .addOption(Options.flag("--json", "Print one JSON object a line, one line a file."))
                .addOption(Options.valued(
                        "--probability",
                        "Q",
                        "The required chance that everything fits, as 0.9 or 90%%, in place of the file's."));
    }

    @Override
    public Exit run(Options options) throws BadInputException {
        json = options.has("--json");
        OptionalDouble probability = options.probability();
        Exit exit = Exit.ANSWER;
        for (String file : options.files()) {
            if (interruption.getAsBoolean()) {
                terminal.message("interrupted before " + file + "; it and any later files have no answer");
                return exit.orWorse(Exit.NO_ANSWER);
            }
            exit = exit.orWorse(readAndAnswer(file, probability));
        }
        return exit;
    }

    private Exit readAndAnswer(String file, OptionalDouble probability) {
        try {
            Problem problem = ProblemFile.read(TextFile.at(Options.path(file)), probability);
            interruption.setAnswering(true);
            return answer(problem);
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

    final boolean wantsJson() {
        return json;
    }

    /** Prints the answer for a file; a blank line parts it from the last one if people are to read it. */
    final void print(String answer) {
        terminal.print(anyPrinted && !json ? "\n" + answer : answer);
        anyPrinted = true;
    }
}
