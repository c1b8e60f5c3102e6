package org.chancepack.formats.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * Tells the encoding of a text from its bytes.
 *
 * <p>A text that is not UTF-8 is taken for Windows-1252 only if it looks like a Western language. Otherwise
 * it is called UTF-8, so that decoding stops at its first bad byte.
 */
final class Encodings {
    static final String WESTERN = "windows-1252";
    static final char BYTE_ORDER_MARK = 0xFEFF;

    private static final int BUFFER = 8192;
    private static final int UTF_8_MARK = 0xEFBBBF;

    /** A Western word seldom has this many accented letters in a row, and a word in any other script nearly always. */
    private static final int FOREIGN_RUN = 4;

    /** In UTF-8 this byte begins most accented letters. In Windows-1252 it is an Ã, which no symbol follows. */
    private static final int ACCENT_LEAD = 0xC3;

    private static final int NO_BREAK_SPACE = 0xA0;

    private long wellFormed;
    private long malformed;
    private long inShortRuns;
    private long inLongRuns;
    private boolean accentInUtf8;
    private int previous;
    private int awaited;
    private int run;

    private Encodings() {}

    static Charset of(InputStream in) throws IOException {
        byte[] buffer = new byte[BUFFER];
        int count = in.readNBytes(buffer, 0, BUFFER);
        if (count >= Short.BYTES) {
            ByteBuffer head = ByteBuffer.wrap(buffer);
            // Our files begin with a byte-order mark or an ASCII character, whose zero bytes tell the encodings apart.
            char first = head.getChar(0);
            if (first == 0) return Charset.forName("UTF-32BE");
            if (first == BYTE_ORDER_MARK || buffer[0] == 0) return StandardCharsets.UTF_16BE;
            if (first == Character.reverseBytes(BYTE_ORDER_MARK) || buffer[1] == 0) {
                boolean wide = count >= Integer.BYTES && head.getChar(Short.BYTES) == 0;
                return wide ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
            }
            if (head.getInt(0) >>> Byte.SIZE == UTF_8_MARK) return StandardCharsets.UTF_8;
        }
        Encodings census = new Encodings();
        for (; count > 0 && !census.accentInUtf8; count = in.readNBytes(buffer, 0, BUFFER)) {
            for (int i = 0; i < count; i++) census.count(Byte.toUnsignedInt(buffer[i]));
        }
        census.count('\n');
        // French spacing, as in "é »", makes a well-formed sequence by chance, so the majority decides.
        boolean western =
                !census.accentInUtf8 && census.malformed > census.wellFormed && census.inShortRuns >= census.inLongRuns;
        return western ? Charset.forName(WESTERN) : StandardCharsets.UTF_8;
    }

    private void count(int b) {
        boolean continues = b >= 0x80 && b < 0xC0;
        if (continues && awaited > 0) {
            if (--awaited == 0) wellFormed++;
            accentInUtf8 |= previous == ACCENT_LEAD;
        } else {
            if (awaited > 0) malformed++;
            awaited = continuationsAfter(b);
            if (b >= 0x80 && awaited == 0) malformed++;
        }
        if (b >= 0x80 && b != NO_BREAK_SPACE) {
            if (b != previous) run++;
        } else if (run > 0) {
            if (run < FOREIGN_RUN) inShortRuns += run;
            else inLongRuns += run;
            run = 0;
        }
        previous = b;
    }

    private static int continuationsAfter(int lead) {
        if (lead < 0xC2 || lead > 0xF4) return 0;
        return lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
    }
}
