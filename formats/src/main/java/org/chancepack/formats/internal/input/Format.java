package org.chancepack.formats.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** The kinds of file that hold a problem. The content tells which it is, and the extension only settles a doubt. */
public enum Format {
    JSON,
    CSV,
    XLSX;

    /** The remedy for a spreadsheet that cannot be read. */
    public static final String SAVE_AS = "save it as xlsx with no password, or as CSV";

    private static final String ZIP = "PK\003\004";

    /** The container of xls files, and of encrypted xlsx files. */
    private static final String COMPOUND_FILE = "\320\317\021\340";

    private static final String GZIP = "\037\213";
    private static final String PDF = "%PDF";

    /** A list, a comment or a code fence. The JSON reader has the better words for them. */
    private static final String BEFORE_JSON = "[/`";

    private static final int SIGNATURE_BYTES = 4;
    private static final int HEAD_CHARACTERS = 256;
    private static final int HEAD_STEP = 64;

    public static Format of(InputFile file) throws BadInputException {
        try {
            String signature = signature(file);
            if (signature.equals(ZIP)) return XLSX;
            if (signature.equals(COMPOUND_FILE)) {
                throw new BadInputException(file.path(), "this is an xls or an encrypted workbook; " + SAVE_AS);
            }
            if (signature.startsWith(GZIP)) throw new BadInputException(file.path(), "this is gzip; unpack it first");
            if (signature.equals(PDF)) throw new BadInputException(file.path(), "this is a PDF, not a table");
            return ofText(file, head(file));
        } catch (IOException e) {
            throw new BadInputException(file.path(), e);
        }
    }

    private static Format ofText(InputFile file, String head) throws BadInputException {
        if (head.isEmpty()) throw new BadInputException(file.path(), "the file is empty");
        if (head.startsWith("<?xml") || head.startsWith("<!doctype") || head.startsWith("<html")) {
            throw new BadInputException(
                    file.path(), "this is XML or a web page; open it in a spreadsheet and " + SAVE_AS);
        }
        if (head.startsWith("{\"") || (head.contains("{\"") && BEFORE_JSON.indexOf(head.charAt(0)) >= 0)) return JSON;
        String extension = file.extension().toLowerCase(Locale.ROOT);
        if (extension.equals("csv") || extension.equals("tsv")) return CSV;
        if (head.startsWith("{")) return JSON;
        boolean tabular = head.contains("value") && !head.contains("{");
        return extension.equals("json") && !tabular ? JSON : CSV;
    }

    private static String signature(InputFile file) throws IOException {
        try (InputStream in = file.bytes()) {
            return new String(in.readNBytes(SIGNATURE_BYTES), StandardCharsets.ISO_8859_1);
        }
    }

    /** Returns the first characters that are not white space, in lower case. The start of a JSON object is enough. */
    private static String head(InputFile file) throws IOException {
        StringBuilder head = new StringBuilder();
        char[] buffer = new char[HEAD_STEP];
        try (Reader text = file.text()) {
            while (head.length() < HEAD_CHARACTERS && head.lastIndexOf("{\"", 0) < 0) {
                int count = text.read(buffer);
                if (count < 0) break;
                for (int i = 0; i < count; i++) {
                    if (!Character.isWhitespace(buffer[i])) head.append(Character.toLowerCase(buffer[i]));
                }
            }
        }
        return head.toString();
    }
}
