package org.chancepack.packaging;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** How a process ended, with its standard output and error as a terminal would mix them. */
record Run(int status, String output) {
    static Run of(ProcessBuilder command) throws IOException, InterruptedException {
        return of(start(command));
    }

    static Process start(ProcessBuilder command) throws IOException {
        Process process = command.redirectErrorStream(true).start();
        process.getOutputStream().close();
        return process;
    }

    static Run of(Process process) throws IOException, InterruptedException {
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), output);
    }

    List<String> lines() {
        return output.lines().toList();
    }
}
