package org.chancepack.formats.internal.orlibrary;

import java.io.IOException;
import java.nio.file.Path;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.TextReader;

/** The words of a text, parted by white space, each with its place. A comment runs from // to the end of its line. */
final class Tokens {
    private static final int LONGEST_WORD = 1000;

    private final Path path;
    private final TextReader text;
    private int last;
    private int wordLine = 1;
    private int wordColumn = 1;
    private String word = "";

    Tokens(Path path, TextReader text) {
        this.path = path;
        this.text = text;
    }

    /** Returns the current word, which is empty at the end of the text. */
    String current() {
        return word;
    }

    int line() {
        return wordLine;
    }

    /** Moves to the next word, and returns it. */
    String next() throws IOException, BadInputException {
        scan();
        while (word.startsWith("//")) {
            while (last >= 0 && last != '\n' && last != '\r') last = text.read();
            scan();
        }
        return word;
    }

    private void scan() throws IOException, BadInputException {
        do {
            wordLine = text.position().line();
            wordColumn = text.position().column();
            last = text.read();
        } while (isSpace(last));
        StringBuilder letters = new StringBuilder();
        for (; last >= 0 && !isSpace(last); last = text.read()) {
            if (letters.length() == LONGEST_WORD) throw fault("a word is longer than " + LONGEST_WORD + " characters");
            letters.append((char) last);
        }
        word = letters.toString();
    }

    private static boolean isSpace(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    BadInputException fault(String cause) {
        return new BadInputException(path, wordLine, wordColumn, cause);
    }
}
