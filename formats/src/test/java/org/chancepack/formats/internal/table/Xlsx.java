package org.chancepack.formats.internal.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.chancepack.formats.Reading;
import org.chancepack.formats.internal.table.sheet.Origin;

/**
 * Writes a workbook part by part, so that a test can put in what no writer would. Its XML has single quotation marks.
 */
public final class Xlsx {
    static final String FIRST_SHEET = "xl/worksheets/sheet1.xml";
    static final String STRINGS = "xl/sharedStrings.xml";

    private static final String MAIN = " xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private static final String RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private final Map<String, String> parts = new LinkedHashMap<>();
    private final Map<String, Integer> strings = new LinkedHashMap<>();
    private int sheets;

    /** The styles are 1 for a date, 2 for a percentage, 3 for money and 4 for a date of the user's own format. */
    public Xlsx() {
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + TYPE + "sheet.main+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='" + TYPE + "styles+xml'/>"
                        + "<Override PartName='/" + STRINGS + "' ContentType='" + TYPE
                        + "sharedStrings+xml'/></Types>");
        parts.put(
                "xl/workbook.xml",
                "<workbook" + MAIN + " xmlns:r='" + RELATIONSHIPS + "'><sheets></sheets><calcPr/></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships></Relationships>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet" + MAIN + "><numFmts><numFmt numFmtId='164' formatCode='[Red][$USD] #,##0.00 \"days\"'/>"
                        + "<numFmt numFmtId='165' formatCode='d\\.m\\.yyyy'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/>"
                        + "<xf numFmtId='9'/><xf numFmtId='164'/><xf numFmtId='165'/></cellXfs></styleSheet>");
    }

    /** Adds a sheet from lines of plain CSV. A cell that begins with a space is the XML after its address. */
    public Xlsx sheet(String name, String csv) {
        StringBuilder xml = new StringBuilder("<worksheet" + MAIN + "><sheetData>");
        int row = 0;
        for (String line : csv.lines().toList()) {
            xml.append("<row r='" + ++row + "'>");
            String[] cells = line.split(",", -1);
            for (int column = 0; column < cells.length; column++) {
                if (!cells[column].isEmpty()) {
                    xml.append("<c r='" + Origin.letters(column) + row + "'" + cell(cells[column]) + "</c>");
                }
            }
            xml.append("</row>");
        }
        parts.put("xl/worksheets/sheet" + ++sheets + ".xml", xml + "</sheetData></worksheet>");
        List<String> items = new ArrayList<>();
        for (String text : strings.keySet()) items.add("<si><t>" + text + "</t></si>");
        parts.put(STRINGS, "<sst" + MAIN + ">" + String.join("", items) + "</sst>");
        return with(
                        "</sheets>",
                        "<sheet name='" + name + "' sheetId='" + sheets + "' r:id='r" + sheets + "'/></sheets>")
                .with(
                        "</Relationships>",
                        "<Relationship Id='r" + sheets + "' Target='worksheets/sheet" + sheets
                                + ".xml'/></Relationships>");
    }

    private String cell(String text) {
        if (text.startsWith(" ")) return text;
        if (text.matches("-?[\\d.]+")) return "><v>" + text + "</v>";
        return " t='s'><v>" + strings.computeIfAbsent(text, absent -> strings.size()) + "</v>";
    }

    /** Replaces a text in every part, of which one at least must have it. */
    Xlsx with(String text, String replacement) {
        if (parts.values().stream().noneMatch(xml -> xml.contains(text))) throw new AssertionError("no " + text);
        parts.replaceAll((name, xml) -> xml.replace(text, replacement));
        return this;
    }

    public Map<String, String> parts() {
        return parts;
    }

    public byte[] bytes() {
        return zip(parts);
    }

    Reading reading(String... options) {
        return Reading.of("plan.xlsx", bytes(), options);
    }

    public static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTime(1L << 40);
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
