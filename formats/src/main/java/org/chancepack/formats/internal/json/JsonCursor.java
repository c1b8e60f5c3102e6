package org.chancepack.formats.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.InputFile;
import org.chancepack.formats.internal.text.NumberText;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.formats.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * A position in a JSON file. Each method that returns a value takes the one under the cursor, and each fault becomes a
 * {@link BadInputException} with its line and column.
 */
final class JsonCursor implements AutoCloseable {
    /** A problem file nests seven deep. */
    private static final int DEEPEST = 16;

    private static final int LONGEST_TEXT = InputFile.LONGEST_NAME;
    private static final int LONGEST_NUMBER = 1000;

    /** A decimal of up to this many digits is the shortest that rounds to its double, so the double stands for it. */
    private static final int DOUBLE_DIGITS = 15;

    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS) // only to refuse them in our own words
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(DEEPEST)
                    .maxStringLength(LONGEST_TEXT)
                    .maxNameLength(LONGEST_TEXT)
                    .maxNumberLength(LONGEST_NUMBER)
                    .build())
            .build();

    private final Path path;
    private final JsonParser parser;

    JsonCursor(InputFile file) throws BadInputException {
        path = file.path();
        try {
            parser = FACTORY.createParser(file.text());
        } catch (IOException e) {
            throw new BadInputException(path, e);
        }
    }

    /** Moves to the next token, and returns null at the end of the file. */
    @Nullable
    JsonToken advance() throws BadInputException {
        try {
            return parser.nextToken();
        } catch (IOException e) {
            throw explained(e);
        }
    }

    boolean atObject() {
        return parser.hasToken(JsonToken.START_OBJECT);
    }

    /** Requires an object, and returns its place. */
    JsonLocation enterObject(String what) throws BadInputException {
        if (!atObject()) throw wrongType(what, "an object in { }");
        return place();
    }

    /** Requires an object whose keys are among those given. */
    Members members(String what, List<String> keys) throws BadInputException {
        return new Members(what, keys, enterObject(what));
    }

    /** Moves to the next key of an object, and returns null at the object's end. {@link #advance} finds its value. */
    @Nullable
    String nextKey() throws BadInputException {
        return advance() == JsonToken.FIELD_NAME ? token() : null;
    }

    void enterList(String what) throws BadInputException {
        if (!parser.hasToken(JsonToken.START_ARRAY)) throw wrongType(what, "a list in [ ]");
    }

    /** Moves to the next element of a list, and returns false at the list's end. */
    boolean nextElement() throws BadInputException {
        return advance() != JsonToken.END_ARRAY;
    }

    void skipValue() throws BadInputException {
        try {
            parser.skipChildren();
        } catch (IOException e) {
            throw explained(e);
        }
    }

    String text(String what) throws BadInputException {
        if (!parser.hasToken(JsonToken.VALUE_STRING)) throw wrongType(what, "text in quotation marks");
        String text = token();
        for (int i = 0; i < text.length(); i++) {
            if (!Character.isSurrogate(text.charAt(i))) continue;
            if (StandardCharsets.UTF_8.newEncoder().canEncode(text)) break;
            throw fault(what + " is not valid Unicode: it holds half of a surrogate pair");
        }
        return text;
    }

    boolean truth(String what) throws BadInputException {
        if (!parser.hasToken(JsonToken.VALUE_TRUE) && !parser.hasToken(JsonToken.VALUE_FALSE)) {
            throw wrongType(what, "true or false");
        }
        return parser.hasToken(JsonToken.VALUE_TRUE);
    }

    /** Returns the text under the cursor, which must be one of the choices. */
    String choice(String what, List<String> choices) throws BadInputException {
        String word = text("the " + what);
        if (!choices.contains(word)) throw fault(Spelling.unknown(what, word, choices));
        return word;
    }

    /** Returns the nearest double, which is finite, and is 0 only if the number is. */
    double number(String what) throws BadInputException {
        if (!parser.currentToken().isNumeric()) throw wrongType(what, "a number");
        try {
            double number = parser.getDoubleValue();
            if (!Double.isFinite(number)) throw fault(what + " must be a finite number, but is " + token());
            if (number == 0
                    && parser.hasToken(JsonToken.VALUE_NUMBER_FLOAT)
                    && decimal().signum() != 0) {
                throw fault(what + " is too close to 0 to compute with: " + token());
            }
            return number;
        } catch (IOException e) {
            throw explained(e);
        }
    }

    /** Returns a Double if that stands for the decimal written, and otherwise the BigDecimal. */
    Number exactNumber(String what) throws BadInputException {
        double nearest = number(what);
        boolean subnormal = nearest != 0 && Math.abs(nearest) < Double.MIN_NORMAL;
        if (subnormal || token().length() > DOUBLE_DIGITS) return decimal();
        return nearest;
    }

    long wholeNumber(String what) throws BadInputException {
        if (number(what) < 0) throw fault(what + " must not be negative, but is " + token());
        try {
            return decimal().longValueExact();
        } catch (ArithmeticException e) {
            throw fault(what + " must be a whole number of at most 18 digits, but is " + token());
        }
    }

    private BigDecimal decimal() throws BadInputException {
        try {
            return new BigDecimal(token());
        } catch (NumberFormatException e) {
            throw fault("the exponent of " + token() + " is out of range");
        }
    }

    private String token() throws BadInputException {
        try {
            return parser.getText();
        } catch (IOException e) {
            throw explained(e);
        }
    }

    JsonLocation place() {
        return parser.currentTokenLocation();
    }

    BadInputException fault(String cause) {
        return fault(place(), cause);
    }

    BadInputException fault(JsonLocation place, String cause) {
        return new BadInputException(path, place.getLineNr(), Math.max(1, place.getColumnNr()), cause);
    }

    /** Returns the solver's refusal of what was read, with its place. */
    BadInputException refused(JsonLocation place, IllegalArgumentException refusal) {
        return fault(place, String.valueOf(refusal.getMessage()));
    }

    BadInputException repeatedKey(String key) {
        return fault("the key " + Quoting.quoted(key) + " appears twice");
    }

    private BadInputException wrongType(String what, String wanted) throws BadInputException {
        String found = switch (parser.currentToken()) {
            case START_OBJECT -> "an object";
            case START_ARRAY -> "a list";
            case VALUE_STRING -> "the text " + Quoting.quoted(token());
            default -> token();
        };
        return fault(what + " must be " + wanted + ", but is " + found);
    }

    private BadInputException explained(IOException failure) {
        JsonLocation here = parser.currentLocation();
        if (!(failure instanceof JsonProcessingException broken)) return new BadInputException(path, failure);
        if (broken instanceof StreamConstraintsException) {
            return fault(
                    here,
                    "past a limit: " + DEEPEST + " levels of nesting, " + LONGEST_TEXT + " characters in a name, or "
                            + LONGEST_NUMBER + " digits in a number");
        }
        String message = broken.getOriginalMessage();
        if (broken instanceof JsonEOFException || message.startsWith("Unexpected end-of-input")) {
            return fault(here, "broken JSON: the file ends too early");
        }
        // Jackson ends some messages with advice to the programmer, or with a description of its own source.
        String cause =
                message.replaceFirst("(?s)(: enable `| \\(not recognized as| \\(for \\w+ starting| \\(consider).*", "");
        return fault(broken.getLocation() == null ? here : broken.getLocation(), "broken JSON: " + cause);
    }

    @Override
    public void close() throws BadInputException {
        try {
            parser.close();
        } catch (IOException e) {
            throw new BadInputException(path, e);
        }
    }

    /** The members of one object with known keys, in whatever order they come. */
    final class Members {
        private final String what;
        private final List<String> keys;
        private final JsonLocation start;
        private int seen;
        private String key = "";

        private Members(String what, List<String> keys, JsonLocation start) {
            this.what = what;
            this.keys = keys;
            this.start = start;
        }

        /** Moves to the value of the next member, and returns false at the object's end. */
        boolean next() throws BadInputException {
            String next = nextKey();
            if (next == null) return false;
            int index = keys.indexOf(next);
            if (index < 0) throw fault("in " + what + ", " + Spelling.unknown("key", next, keys));
            if ((seen & (1 << index)) != 0) throw repeatedKey(next);
            seen |= 1 << index;
            key = next;
            advance();
            return true;
        }

        String key() {
            return key;
        }

        boolean has(String wanted) {
            return (seen & (1 << keys.indexOf(wanted))) != 0;
        }

        void require(String wanted) throws BadInputException {
            require(wanted, what);
        }

        void require(String wanted, String owner) throws BadInputException {
            if (!has(wanted)) throw faultAtStart(owner + " has no " + Quoting.quoted(wanted));
        }

        /** Refuses the keys that this kind of object has no use for. */
        void allowOnly(List<String> allowed, String owner) throws BadInputException {
            for (String other : keys) {
                if (has(other) && !allowed.contains(other)) {
                    throw faultAtStart(Quoting.quoted(other) + " does not belong in " + owner);
                }
            }
        }

        JsonLocation start() {
            return start;
        }

        BadInputException faultAtStart(String cause) {
            return fault(start, cause);
        }
    }

    /** Returns the number of copies under the cursor. One beyond an int becomes the largest, which a builder refuses. */
    int copies() throws BadInputException {
        double copies = number("\"copies\"");
        if (copies >= 1 && copies == Math.rint(copies)) return (int) copies;
        throw fault("\"copies\" must be a whole number, 1 or more, but is " + NumberText.shortest(copies));
    }
}
