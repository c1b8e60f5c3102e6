package org.chancepack.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.chancepack.cli.text.Text;

/** Standard output for results, and standard error for messages and progress. Both are UTF-8 in every locale. */
final class Terminal {
    private final OutputStream out;
    private final PrintStream err;
    private final boolean watched;
    private int statusWidth;

    /** The last argument says whether standard error is a terminal. */
    Terminal(OutputStream out, OutputStream err, boolean watched) {
        this.out = out;
        this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
        this.watched = watched;
    }

    boolean isWatched() {
        return watched;
    }

    /** Writes a result, in which users' text must already be inert. An answer that is lost is an error. */
    void print(String result) {
        clearStatus();
        try {
            out.write(result.getBytes(StandardCharsets.UTF_8));
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write to standard output: " + e.getMessage(), e);
        }
    }

    void message(String text) {
        clearStatus();
        err.print("chancepack: " + Text.inert(text) + "\n");
    }

    /** Shows a line of ASCII that the next output of any kind replaces. */
    void status(String line) {
        statusWidth = Math.max(statusWidth, line.length());
        err.print("\r" + line + " ".repeat(statusWidth - line.length()));
    }

    private void clearStatus() {
        if (statusWidth == 0) return;
        err.print("\r" + " ".repeat(statusWidth + "^C".length()) + "\r");
        statusWidth = 0;
    }
}
