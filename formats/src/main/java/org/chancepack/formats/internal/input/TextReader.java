package org.chancepack.formats.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/**
 * Decodes a text, with or without a byte-order mark, and never guesses at a damaged character.
 *
 * <p>Unlike {@link java.io.InputStreamReader} it knows the line and column of a fault.
 */
public final class TextReader extends Reader {
    private static final int BUFFER = 8192;

    private final InputStream in;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
    private final TextPosition position = new TextPosition();
    private final CharsetDecoder decoder;
    private boolean started;
    private boolean ended;

    TextReader(InputStream in, Charset encoding) {
        this.in = in;
        decoder = encoding.newDecoder();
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

        CoderResult result = decoder.decode(bytes, chars.clear(), ended);
        chars.flip();
        if (result.isError() && !chars.hasRemaining()) {
            throw new DamagedTextException(position, decoder.charset());
        }
        if (!started && chars.hasRemaining() && chars.get(0) == Encodings.BYTE_ORDER_MARK) chars.get();
        started = true;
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
