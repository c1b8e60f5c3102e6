package org.chancepack.cli.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and never guesses at a damaged character.
 *
 * <p>Unlike {@link java.io.InputStreamReader} it knows the line and column of a fault.
 */
public final class UnicodeReader extends Reader {
    private static final int BUFFER = 8192;
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private final InputStream in;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
    private final TextPosition position = new TextPosition();
    private @Nullable CharsetDecoder decoder;
    private boolean ended;

    public UnicodeReader(InputStream in) {
        this.in = in;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (ended && !bytes.hasRemaining()) return -1;
            decode();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(target, offset, count);
        for (int i = 0; i < count; i++) position.pass(target[offset + i]);
        return count;
    }

    /** Returns the position after the last character read. */
    public TextPosition position() {
        return position;
    }

    private void decode() throws IOException {
        bytes.compact();
        bytes.position(bytes.position() + in.readNBytes(bytes.array(), bytes.position(), bytes.remaining()));
        ended = bytes.hasRemaining();
        bytes.flip();

        boolean first = decoder == null;
        if (decoder == null) decoder = encodingOf(bytes).newDecoder();
        CoderResult result = decoder.decode(bytes, chars.clear(), ended);
        chars.flip();
        if (result.isError() && !chars.hasRemaining()) {
            throw new DamagedTextException(position, decoder.charset());
        }
        if (first && chars.hasRemaining() && chars.get(0) == BYTE_ORDER_MARK) chars.get();
    }

    /** Our files begin with a byte-order mark or an ASCII character, whose zero bytes tell the encodings apart. */
    private static Charset encodingOf(ByteBuffer head) {
        if (head.remaining() < Short.BYTES) return StandardCharsets.UTF_8;
        char first = head.getChar(0);
        if (first == 0) return Charset.forName("UTF-32BE");
        if (first == BYTE_ORDER_MARK || head.get(0) == 0) return StandardCharsets.UTF_16BE;
        if (first != Character.reverseBytes(BYTE_ORDER_MARK) && head.get(1) != 0) return StandardCharsets.UTF_8;
        boolean wide = head.remaining() >= Integer.BYTES && head.getChar(Short.BYTES) == 0;
        return wide ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** Bytes that are not text in the file's encoding. */
    static final class DamagedTextException extends IOException {
        private static final long serialVersionUID = 1;

        final int line;
        final int column;

        DamagedTextException(TextPosition position, Charset encoding) {
            super("the text here is not valid " + encoding + "; save the file as UTF-8");
            line = position.line();
            column = position.column();
        }
    }
}
