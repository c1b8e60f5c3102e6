package org.chancepack.verification.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.chancepack.formats.internal.input.BadInputException;
import picocli.CommandLine;

/** Runs a tool whose options are picocli annotations. */
public final class Tool {
    private Tool() {}

    /** Returns the tool's exit status, which is 2 after bad input. A Duration is given in seconds. */
    public static int run(Callable<Integer> tool, String... arguments) {
        return new CommandLine(tool)
                .registerConverter(Duration.class, seconds -> Timing.duration(Double.parseDouble(seconds)))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, line, parsed) -> {
                    if (!(failure instanceof BadInputException || failure instanceof IOException)) throw failure;
                    line.getErr().println(failure instanceof BadInputException ? failure.getMessage() : failure);
                    return CommandLine.ExitCode.USAGE;
                })
                .execute(arguments);
    }
}
