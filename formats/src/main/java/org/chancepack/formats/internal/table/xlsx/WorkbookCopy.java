package org.chancepack.formats.internal.table.xlsx;

import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
import org.jspecify.annotations.Nullable;

/**
 * A copy in memory of a workbook's XML that is known to be within the {@link Limits}.
 *
 * <p>fastexcel sets no limits and verifies no checksum, and allocates whatever a cell's address or the index of a
 * string asks for. So it reads this copy, and never the user's file.
 */
final class WorkbookCopy {
    /** Each sheet has a few parts, and so has each chart. */
    private static final int MOST_PARTS = 10_000;

    /** The bytes that begin each entry of an archive's directory. */
    private static final int ENTRY_SIGNATURE = 0x504B0102;

    private static final int BUFFER = 8192;

    /** Pictures, charts, comments and the caches of pivot tables lie in other folders. */
    private static final Pattern NEEDED =
            Pattern.compile("\\[content_types]\\.xml|xl/_rels/[^/]+|xl/(\\w+sheets/)?(?!calcchain)[^/]+\\.xml");

    private final Origin origin;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Map<String, PartCopy> parts = new HashMap<>();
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
        if (entries > MOST_PARTS) throw origin.fault("past the limit of " + MOST_PARTS + " parts in a workbook");
    }

    private void copyParts(ZipFile zip, OutputStream target, int compression)
            throws IOException, XMLStreamException, BadInputException {
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        requireXlsx(entries.stream().map(WorkbookCopy::key).toList());
        entries.removeIf(entry -> !NEEDED.matcher(key(entry)).matches());
        long unpacked = 0;
        for (ZipArchiveEntry entry : entries) {
            if (entry.getSize() > TableLimits.UNPACKED_SIZE - unpacked) {
                throw origin.fault("unpacked, the workbook is larger than the limit of "
                        + TableLimits.UNPACKED_SIZE / TableLimits.MEBIBYTE + " MiB");
            }
            boolean usual = entry.getMethod() == ZipEntry.STORED || entry.getMethod() == ZipEntry.DEFLATED;
            if (entry.getSize() < 0 || !usual) throw Workbook.damaged(origin);
            unpacked += entry.getSize();
        }
        try (ZipOutputStream out = new ZipOutputStream(target)) {
            out.setLevel(compression);
            Writer xml = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            for (ZipArchiveEntry entry : entries) {
                out.putNextEntry(new ZipEntry(key(entry)));
                try (PartStream in = new PartStream(zip.getInputStream(entry), entry.getSize(), entry.getCrc())) {
                    parts.put(key(entry), PartCopy.of(origin, key(entry), in, xml, facts));
                }
                xml.flush();
            }
        }
        if (facts.lastStringUsed >= facts.strings) throw Workbook.damaged(origin);
    }

    private void requireXlsx(List<String> names) throws BadInputException {
        if (names.stream().anyMatch(name -> name.startsWith("xl/workbook") && name.endsWith(".xml"))) return;
        String kind = names.contains("content.xml")
                ? "an OpenDocument file"
                : names.contains("xl/workbook.bin") ? "an xlsb workbook" : "a zip archive, but no xlsx workbook";
        throw origin.fault("this is " + kind + "; " + Format.SAVE_AS);
    }

    private static String key(ZipArchiveEntry entry) {
        return entry.getName().toLowerCase(Locale.ROOT);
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

    /** Returns the part that the workbook refers to by this id. */
    @Nullable
    PartCopy part(String id) {
        String target = facts.targets.getOrDefault(id, "").toLowerCase(Locale.ROOT);
        return parts.get(target.startsWith("/") ? target.substring(1) : "xl/" + target);
    }
}
