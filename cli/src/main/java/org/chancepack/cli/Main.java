package org.chancepack.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.text.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point of the chancepack command.  */
public final class Main {
    private final Terminal terminal;
    private final List<Command> commands;

    Main(Terminal terminal, Interruption interruption) {
        this.terminal = terminal;
        commands = List.of(
                new SolveCommand(terminal, interruption),
                new FrontierCommand(terminal, interruption),
                new EvaluateCommand(terminal, interruption),
                new CheckCommand(terminal, interruption),
                new ConvertCommand(terminal));
    }

    /** Runs the command and exits. The launcher sets the property chancepack.terminal if standard error is one. */
    public static void main(String[] arguments) {
        // Otherwise picocli loads java.sql and java.time for converters that no option needs.
        System.setProperty("picocli.converters.excludes", "java.*");
        Terminal terminal = new Terminal(
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Boolean.getBoolean("chancepack.terminal"));
        Interruption interruption = new Interruption();
        Runtime.getRuntime().addShutdownHook(new Thread(interruption, "interruption"));
        Exit exit = Exit.NO_ANSWER;
        try {
            exit = new Main(terminal, interruption).run(arguments);
        } finally {
            interruption.end(exit);
        }
        System.exit(exit.status());
    }

    Exit run(String... arguments) {
        try {
            return dispatch(arguments);
        } catch (BadInputException | UncheckedIOException e) {
            terminal.message(String.valueOf(e.getMessage()));
        } catch (ParameterException e) {
            terminal.message(misuse(e));
            terminal.message("try '" + e.getCommandLine().getCommandName() + " --help'");
        } catch (OutOfMemoryError e) {
            terminal.message(outOfMemory());
        }
        return Exit.BAD_INPUT;
    }

    private Exit dispatch(String[] arguments) throws BadInputException {
        String first = arguments.length == 0 ? "" : arguments[0];
        for (Command command : commands) {
            if (!command.name().equals(first)) continue;
            CommandLine line = new CommandLine(command.spec());
            ParseResult parsed = line.parseArgs(Arrays.copyOfRange(arguments, 1, arguments.length));
            return showedHelp(line) ? Exit.ANSWER : command.run(new Options(parsed));
        }
        List<String> names = commands.stream().map(Command::name).toList();
        CommandLine overview = overview();
        if (!first.isEmpty() && !first.startsWith("-")) {
            throw new ParameterException(overview, Spelling.unknown("command", first, names));
        }
        overview.parseArgs(arguments.length == 0 ? arguments : new String[] {first});
        if (showedHelp(overview)) return Exit.ANSWER;
        throw new ParameterException(overview, "name a command: " + String.join(", ", names));
    }

    private CommandLine overview() {
        CommandSpec spec = Options.command(
                "chancepack", "Chooses the most valuable items that fit with a stated probability, and proves it.");
        for (Command command : commands) spec.addSubcommand(command.name(), command.spec());
        spec.usageMessage()
                .footer(
                        "",
                        "'chancepack COMMAND --help' lists the options of a command.",
                        "Exit status: 0 an answer, 1 none, 2 bad input or usage.");
        return new CommandLine(spec);
    }

    private boolean showedHelp(CommandLine line) {
        if (line.isUsageHelpRequested()) {
            terminal.print(line.getUsageMessage(Ansi.OFF));
        } else if (line.isVersionHelpRequested()) {
            String version = Main.class.getPackage().getImplementationVersion();
            terminal.print("chancepack " + Objects.requireNonNullElse(version, "(not packaged)") + "\n");
        }
        return line.isUsageHelpRequested() || line.isVersionHelpRequested();
    }

    private static String misuse(ParameterException e) {
        if (e instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
            return Spelling.unknown(
                    "option",
                    unmatched.getUnmatched().get(0).replaceFirst("=.*", ""),
                    e.getCommandLine().getCommandSpec().optionsMap().keySet());
        }
        return String.valueOf(e.getMessage());
    }

    static String outOfMemory() {
        long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
        return "out of memory in a heap of " + mebibytes + " MiB; allow more, as with JAVA_OPTS=-Xmx" + 4 * mebibytes
                + "m";
    }
}
