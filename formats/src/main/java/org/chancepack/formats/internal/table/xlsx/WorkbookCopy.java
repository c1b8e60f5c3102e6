package org.chancepack.formats.internal.table.xlsx;

import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.net.URLDecoder;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Format;
import org.chancepack.formats.internal.input.InputFile;
import org.chancepack.formats.internal.table.sheet.Origin;
import org.chancepack.formats.internal.table.sheet.TableLimits;

/**
 * A copy in memory of a workbook's XML that is known to be within the {@link Limits}.
 *
 * <p>fastexcel sets no limits and verifies no checksum, and allocates whatever a cell's address or the index of a
 * string asks for. So it reads this copy, and never the user's file. The copy has just the parts that the relationships lead
 * to, from {@code _rels/.rels} on, and has them under the usual names.
 */
final class WorkbookCopy {
    /** Each sheet has a few parts, and so has each chart. */
    private static final int MOST_PARTS = 10_000;

    /** The bytes that begin each entry of an archive's directory. */
    private static final int ENTRY_SIGNATURE = 0x504B0102;

    private static final int BUFFER = 8192;

    private static final String WORKBOOK = "xl/workbook.xml";
    private static final String STYLES = "xl/styles.xml";
    private static final String STRINGS = "xl/sharedstrings.xml";
    private static final Pattern PERCENT_ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");

    private final Origin origin;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Map<String, ZipArchiveEntry> entries = new HashMap<>();
    private final List<PartCopy> sheets = new ArrayList<>();
    private long unpacked;
    private final WorkbookFacts facts;

    private WorkbookCopy(Origin origin, int mostColumns) {
        facts = new WorkbookFacts(mostColumns);
        this.origin = origin;
    }

    static WorkbookCopy of(InputFile file, int mostColumns) throws BadInputException {
        WorkbookCopy copy = new WorkbookCopy(new Origin(file.path(), null), mostColumns);
        try (SeekableByteChannel channel = open(file)) {
            copy.requireFewEntries(file);
            try (ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).get()) {
                // A rehearsal that keeps nothing meets every limit before the copy takes any memory.
                new WorkbookCopy(copy.origin, mostColumns)
                        .copyParts(zip, OutputStream.nullOutputStream(), Deflater.NO_COMPRESSION);
                copy.copyParts(zip, copy.bytes, Deflater.BEST_SPEED);
            }
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw Workbook.damaged(copy.origin);
        }
        return copy;
    }

    private static SeekableByteChannel open(InputFile file) throws IOException {
        if (!file.isHeld()) return Files.newByteChannel(file.path());
        try (InputStream in = file.bytes()) {
            return new SeekableInMemoryByteChannel(in.readAllBytes());
        }
    }

    /** Opening an archive holds its whole directory, so the signatures of that are counted first. */
    private void requireFewEntries(InputFile file) throws IOException, BadInputException {
        int entries = 0;
        int last = 0;
        byte[] buffer = new byte[BUFFER];
        try (InputStream in = file.bytes()) {
            for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    last = last << Byte.SIZE | Byte.toUnsignedInt(buffer[i]);
                    if (last == ENTRY_SIGNATURE) entries++;
                }
            }
        }
        if (entries > MOST_PARTS) throw tooManyParts();
    }

    private void copyParts(ZipFile zip, OutputStream target, int compression)
            throws IOException, XMLStreamException, BadInputException {
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            if (entries.put(key(entry.getName()), entry) != null && !entry.isDirectory()) {
                throw Workbook.damaged(origin);
            }
        }
        follow(zip, "");
        String workbook = linked("officeDocument", WORKBOOK);
        requireXlsx(workbook);
        follow(zip, workbook);
        String styles = linked("styles", STYLES);
        String strings = linked("sharedStrings", STRINGS);
        try (ZipOutputStream out = new ZipOutputStream(target)) {
            out.setLevel(compression);
            Writer xml = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            StringBuilder types = new StringBuilder("<Types>");
            for (List<String> part : List.of(
                    List.of(workbook, WORKBOOK, "sheet.main"),
                    List.of(styles, STYLES, "styles"),
                    List.of(strings, STRINGS, "sharedStrings"))) {
                // Some writers name a part of shared texts that they never write. A cell that wants one then shows the
                // damage.
                boolean named =
                        part.get(1).equals(STYLES) && !linked("styles", "").isEmpty();
                if (!entries.containsKey(part.get(0)) && !named) continue;
                out.putNextEntry(new ZipEntry(part.get(1)));
                copy(zip, part.get(0), xml);
                types.append("<Override PartName='/" + part.get(1)
                        + "' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml." + part.get(2)
                        + "+xml'/>");
            }
            if (facts.sheets.size() > MOST_PARTS) throw tooManyParts();
            StringBuilder links = new StringBuilder("<Relationships>");
            for (String sheet : List.copyOf(facts.sheets)) {
                links.append("<Relationship Id='" + sheets.size() + "' Target='" + sheets.size() + ".xml'/>");
                out.putNextEntry(new ZipEntry("xl/" + sheets.size() + ".xml"));
                sheets.add(copy(zip, sheet, xml));
            }
            out.putNextEntry(new ZipEntry("xl/_rels/workbook.xml.rels"));
            xml.append(links).append("</Relationships>").flush();
            out.putNextEntry(new ZipEntry("[Content_Types].xml"));
            xml.append(types).append("</Types>").flush();
        }
    }

    /** Reads the relationships of a part, or those of the whole archive for no name. */
    private void follow(ZipFile zip, String part) throws IOException, XMLStreamException, BadInputException {
        int file = part.lastIndexOf('/') + 1;
        String name = part.substring(0, file) + "_rels/" + part.substring(file) + ".rels";
        facts.links.clear();
        if (entries.containsKey(name)) copy(zip, name, Writer.nullWriter());
    }

    /** Returns the part that a relationship of some type leads to. Some writers leave it out, and rely on the usual name. */
    private String linked(String type, String usual) {
        return facts.links.values().stream()
                .filter(link -> link.type().equals(type))
                .map(WorkbookFacts.Link::part)
                .findFirst()
                .orElse(usual);
    }

    private PartCopy copy(ZipFile zip, String part, Writer xml)
            throws IOException, XMLStreamException, BadInputException {
        ZipArchiveEntry entry = entries.get(part);
        if (entry == null
                || entry.getSize() < 0
                || (entry.getMethod() != ZipEntry.STORED && entry.getMethod() != ZipEntry.DEFLATED)) {
            throw Workbook.damaged(origin);
        }
        if (entry.getSize() > TableLimits.UNPACKED_SIZE - unpacked) {
            throw origin.fault("unpacked, the workbook is larger than the limit of "
                    + TableLimits.UNPACKED_SIZE / TableLimits.MEBIBYTE + " MiB");
        }
        unpacked += entry.getSize();
        try (PartStream in = new PartStream(zip.getInputStream(entry), entry.getSize(), entry.getCrc())) {
            PartCopy copy = PartCopy.of(origin, part, in, xml, facts);
            xml.flush();
            return copy;
        }
    }

    private void requireXlsx(String workbook) throws BadInputException {
        boolean binary = workbook.endsWith(".bin") || entries.containsKey("xl/workbook.bin");
        if (entries.containsKey(workbook) && !binary && !workbook.startsWith("word/") && !workbook.startsWith("ppt/")) {
            return;
        }
        String kind = entries.containsKey("content.xml")
                ? "an OpenDocument file"
                : binary ? "an xlsb workbook" : "a zip archive, but no xlsx workbook";
        throw origin.fault("this is " + kind + "; " + Format.SAVE_AS);
    }

    private BadInputException tooManyParts() {
        return origin.fault("past the limit of " + MOST_PARTS + " parts in a workbook");
    }

    /** Names of parts ignore case, and may or may not be escaped. */
    static String key(String name) {
        String plain = PERCENT_ESCAPES
                .matcher(name)
                .replaceAll(
                        found -> Matcher.quoteReplacement(URLDecoder.decode(found.group(), StandardCharsets.UTF_8)));
        return plain.replace('\\', '/').toLowerCase(Locale.ROOT);
    }

    InputStream bytes() {
        return new ByteArrayInputStream(bytes.toByteArray());
    }

    int mostColumns() {
        return facts.mostColumns;
    }

    boolean hasStyles() {
        return facts.hasStyles;
    }

    boolean awaitsCalculation() {
        return facts.awaitsCalculation;
    }

    /** Returns the sheet that has this id in the copy. */
    PartCopy sheet(String id) {
        return sheets.get(Integer.parseInt(id));
    }
}
