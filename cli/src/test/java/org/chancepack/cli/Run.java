package org.chancepack.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One run of the command in this JVM. */
record Run(int status, String out, String err) {
    static final Path TABLE_2 = Path.of("../examples/project-selection.json");

    static Run of(Object... arguments) {
        return interruptible(new Interruption(), arguments);
    }

    static Run interruptible(Interruption interruption, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Exit exit = new Main(new Terminal(out, err, false), interruption)
                .run(Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Run(exit.status(), out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Writes JSON in which single quotation marks stand for double ones. */
    static Path file(Path folder, String name, String json) throws IOException {
        return Files.writeString(folder.resolve(name), json.replace('\'', '"'));
    }

    /** Returns the first number with this key in JSON output. */
    double number(String key) {
        Matcher number = Pattern.compile('"' + key + "\":([^,}]+)").matcher(out);
        if (!number.find()) throw new AssertionError("no " + key + " in " + this);
        return Double.parseDouble(number.group(1));
    }

    boolean printed(String json) {
        return out.contains(json.replace('\'', '"'));
    }
}
