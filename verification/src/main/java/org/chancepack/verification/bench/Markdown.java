package org.chancepack.verification.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Paragraphs and tables of a document. */
public final class Markdown {
    private static final int LINE_WIDTH = 120;
    private static final int DIGITS = 3;

    private final StringBuilder text = new StringBuilder();

    /** Adds a paragraph, broken into lines. */
    public Markdown paragraph(String words) {
        text.append('\n');
        int column = 0;
        for (String word : words.strip().split("\\s+", -1)) {
            boolean fits = column + 1 + word.length() <= LINE_WIDTH;
            if (column > 0) text.append(fits ? ' ' : '\n');
            column = column > 0 && fits ? column + 1 + word.length() : word.length();
            text.append(word);
        }
        text.append('\n');
        return this;
    }

    /** Begins a table whose first column is set to the left, and the others to the right. */
    public Markdown table(List<String> headings) {
        text.append('\n');
        row(headings);
        text.append("|---|").append("--:|".repeat(headings.size() - 1)).append('\n');
        return this;
    }

    /** Adds a row to the table. */
    public Markdown row(List<String> cells) {
        text.append("| ").append(String.join(" | ", cells)).append(" |\n");
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }

    /** Returns a measurement to three significant digits. */
    public static String measured(double number) {
        return BigDecimal.valueOf(number).round(new MathContext(DIGITS)).toPlainString();
    }

    /** Returns a ratio in our favour to three significant digits, rounded down. */
    public static String ratio(double ratio) {
        return BigDecimal.valueOf(ratio)
                .round(new MathContext(DIGITS, RoundingMode.FLOOR))
                .toPlainString();
    }

    /** Returns a value with all its digits, or "none" if it is infinite. */
    public static String value(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : "none";
    }

    /** Returns a time limit with its unit. */
    public static String limit(Duration limit) {
        return value(Timing.seconds(limit)) + " s";
    }

    /** Returns the processor, the system and the Java that this runs on. */
    public static String machine() throws IOException {
        return processor() + ", " + Runtime.getRuntime().availableProcessors() + " cores, "
                + System.getProperty("os.name") + ", Java " + System.getProperty("java.version");
    }

    /** Returns the model of the processor, or its architecture where the system does not tell. */
    public static String processor() throws IOException {
        Path info = Path.of("/proc/cpuinfo");
        for (String line : Files.isReadable(info) ? Files.readAllLines(info) : List.<String>of()) {
            if (line.startsWith("model name")) {
                return line.substring(line.indexOf(':') + 1).strip();
            }
        }
        return System.getProperty("os.arch");
    }
}
