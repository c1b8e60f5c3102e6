package org.chancepack.cli;

import java.util.function.Consumer;
import org.chancepack.cli.text.Numbers;
import org.chancepack.solver.Progress;

/** Shows a person at a terminal how a long solve stands. */
final class ProgressLine implements Consumer<Progress> {
    /** A solve that ends sooner would only flicker. */
    private static final long QUIET_MILLIS = 500;

    private static final int DIGITS = 10;

    private final Terminal terminal;

    ProgressLine(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void accept(Progress progress) {
        if (progress.elapsed().toMillis() < QUIET_MILLIS) return;
        StringBuilder line = new StringBuilder();
        line.append(progress.elapsed().toSeconds()).append('.');
        line.append(progress.elapsed().toMillisPart() / 100).append(" s");
        line.append("   best ").append(shown(progress.value().orElse(Double.NaN)));
        line.append("   bound ").append(shown(progress.bound()));
        line.append("   gap ").append(Double.isFinite(progress.gap()) ? Numbers.percent(progress.gap()) : "-");
        terminal.status(line.toString());
    }

    private static String shown(double number) {
        return Double.isFinite(number) ? Numbers.significant(number, DIGITS) : "-";
    }
}
