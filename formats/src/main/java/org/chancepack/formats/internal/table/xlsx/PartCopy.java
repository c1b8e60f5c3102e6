package org.chancepack.formats.internal.table.xlsx;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.table.sheet.Merges;
import org.chancepack.formats.internal.table.sheet.Origin;
import org.chancepack.formats.internal.table.sheet.TableLimits;
import org.dhatim.fastexcel.reader.CellAddress;

/**
 * Copies one XML part of a workbook within the {@link Limits}, and keeps what fastexcel does not tell.
 *
 * <p>The copy has no namespaces, so that Strict Open XML reads as the usual kind does, and no text of formulas, which
 * fastexcel would rewrite for every cell that shares one.
 */
final class PartCopy {
    private static final String RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final Set<String> HELD = Set.of("sheet", "Relationship", "numFmt", "xf", "mergeCell");
    private static final int MOST_HELD = 200_000;

    /** Five texts for each row. */
    private static final int MOST_STRINGS = 5 * TableLimits.ROWS;

    /** An escape such as _x000D_ takes seven characters to store one, but a text has few of them. */
    private static final int LONGEST_STORED = 2 * TableLimits.CELL_LENGTH;

    private final Origin origin;
    private final String name;
    private final XMLStreamReader in;
    private final Writer out;
    private final WorkbookFacts facts;
    private final Merges merges = new Merges();
    private final StringBuilder text = new StringBuilder();
    private int firstWideRow;
    private int depth;
    private int row;
    private int lastFilledRow;
    private int filledRows;
    private boolean inValue;
    private int column;
    private String type = "";
    private int characters;
    private long allCharacters;

    /** The depth of the element that is being left out, or 0. */
    private int leftOutAt;

    private PartCopy(Origin origin, String name, XMLStreamReader in, Writer out, WorkbookFacts facts) {
        this.origin = origin;
        this.name = name;
        this.in = in;
        this.out = out;
        this.facts = facts;
    }

    static PartCopy of(Origin origin, String name, PartStream bytes, Writer out, WorkbookFacts facts)
            throws IOException, XMLStreamException, BadInputException {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            PartCopy copy = new PartCopy(origin, name, factory.createXMLStreamReader(bytes), out, facts);
            for (; copy.in.hasNext(); bytes.ration.renew()) copy.step();
            return copy;
        } catch (XMLStreamException | RuntimeException e) {
            if (!bytes.ration.isSpent()) throw e;
            throw origin.fault(
                    "in " + name + ", past the limit of " + TableLimits.TOKEN_SIZE + " bytes in a tag or a text");
        }
    }

    Merges merges() {
        return merges;
    }

    /** Returns the first row with content beyond the last column that a table may have, or 0. */
    int firstWideRow() {
        return firstWideRow;
    }

    private void step() throws IOException, XMLStreamException, BadInputException {
        switch (in.next()) {
            case XMLStreamConstants.START_ELEMENT -> start(in.getLocalName());
            case XMLStreamConstants.END_ELEMENT -> end(in.getLocalName());
            case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> characters();
            case XMLStreamConstants.DTD ->
                throw origin.fault("in " + name + ", the XML has a DOCTYPE, which no workbook may");
            default -> {}
        }
    }

    private void start(String element) throws IOException, BadInputException {
        if (++depth > TableLimits.NESTING) throw past(TableLimits.NESTING + " levels of nesting");
        if (HELD.contains(element) && ++facts.held > MOST_HELD) throw past(MOST_HELD + " formats and merged cells");
        if (inValue) throw Workbook.damaged(origin);
        inValue = element.equals("v");
        text.setLength(0);
        if (leftOutAt > 0) {
            if (column >= facts.mostColumns && firstWideRow == 0) firstWideRow = row;
            return;
        }
        switch (element) {
            case "row" -> startRow();
            case "c" -> startCell();
            case "f" -> {
                // Only a number needs the mark of a formula, without which one with no result would be empty.
                if (type.equals("n")) out.write("<f>=</f>");
                leftOutAt = depth;
            }
            case "rPh", "extLst", "definedNames" -> leftOutAt = depth;
            case "sheet" -> startSheet();
            default -> {
                observe(element);
                copyTag(element);
            }
        }
    }

    /** Keeps a sheet that has cells, with its position for an id. A chart or a module of macros is left out. */
    private void startSheet() throws IOException, BadInputException {
        String id = "";
        for (int i = 0; i < in.getAttributeCount(); i++) {
            if (in.getAttributeLocalName(i).equals("id")) id = in.getAttributeValue(i);
        }
        WorkbookFacts.Link link = facts.links.get(id);
        if (link == null && !id.isEmpty()) throw Workbook.damaged(origin);
        if (link == null || !(link.type().isEmpty() || link.type().equals("worksheet"))) {
            leftOutAt = depth;
            return;
        }
        out.write("<sheet xmlns:r=\"" + RELATIONSHIPS + "\" r:id=\"" + facts.sheets.size() + "\" sheetId=\"1\"");
        writeAttribute("name", attribute("name"));
        writeAttribute("state", attribute("state").isEmpty() ? "visible" : attribute("state"));
        out.write('>');
        facts.sheets.add(link.part());
    }

    /** A target is a URI, relative to the folder that holds the folder of relationships. */
    private void addLink() {
        if (attribute("TargetMode").equals("External")) return;
        String target = attribute("Target").replace('\\', '/');
        String folder = name.substring(0, Math.max(0, name.lastIndexOf("_rels/")));
        Deque<String> steps = new ArrayDeque<>();
        for (String step : ((target.startsWith("/") ? "" : folder) + target).split("/", -1)) {
            if (step.equals("..")) steps.pollLast();
            else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        String type = attribute("Type");
        facts.links.put(
                attribute("Id"),
                new WorkbookFacts.Link(
                        type.substring(type.lastIndexOf('/') + 1), WorkbookCopy.key(String.join("/", steps))));
    }

    private void startRow() throws IOException, BadInputException {
        int number = attribute("r").isEmpty() ? row + 1 : Integer.parseInt(attribute("r"));
        if (number > TableLimits.LAST_ROW) throw past(TableLimits.LAST_ROW + " rows, with the empty ones");
        if (number <= row) throw Workbook.damaged(origin);
        row = number;
        column = -1;
        out.write("<row r=\"" + row + (isSet("hidden") ? "\" hidden=\"1\">" : "\">"));
    }

    private void startCell() throws IOException, BadInputException {
        int index = attribute("r").isEmpty() ? column + 1 : new CellAddress(attribute("r")).getColumn();
        if (index <= column) throw Workbook.damaged(origin);
        column = index;
        characters = 0;
        // A date in ISO form is text to us, and unknown to fastexcel.
        type = attribute("t").isEmpty() ? "n" : attribute("t").equals("d") ? "str" : attribute("t");
        if (column >= facts.mostColumns) {
            leftOutAt = depth;
            return;
        }
        out.write("<c r=\"" + Origin.letters(column) + row + '"');
        writeAttribute("t", type);
        if (!attribute("s").isEmpty()) writeAttribute("s", attribute("s"));
        out.write('>');
    }

    private void observe(String element) throws BadInputException {
        switch (element) {
            case "styleSheet" -> facts.hasStyles = true;
            case "calcPr" -> facts.awaitsCalculation = isSet("fullCalcOnLoad");
            case "Relationship" -> addLink();
            case "si" -> {
                if (facts.strings == MOST_STRINGS) throw past(MOST_STRINGS + " different texts");
                characters = 0;
            }
            case "mergeCell" -> {
                String[] corners = attribute("ref").split(":", -1);
                CellAddress first = new CellAddress(corners[0]);
                int lastRow = new CellAddress(corners[corners.length - 1]).getRow();
                if (lastRow > first.getRow()) merges.add(first.getColumn(), first.getRow() + 1, lastRow + 1);
            }
            default -> {}
        }
    }

    private void copyTag(String element) throws IOException {
        out.write('<' + element);
        for (int i = 0; i < in.getAttributeCount(); i++) {
            String attribute = in.getAttributeLocalName(i);
            if (Objects.requireNonNullElse(in.getAttributeNamespace(i), "").isEmpty()) {
                writeAttribute(attribute, in.getAttributeValue(i));
            }
        }
        out.write('>');
    }

    private void characters() throws BadInputException {
        if (leftOutAt > 0) return;
        if (text.append(in.getText()).length() + characters > LONGEST_STORED) {
            throw past(TableLimits.CELL_LENGTH + " characters in a cell");
        }
    }

    private void end(String element) throws IOException, BadInputException {
        inValue = false;
        if (leftOutAt == 0) {
            if (element.equals("t") || element.equals("v")) copyText(element.equals("v") && type.equals("s"));
            if (element.equals("si")) facts.addString(characters);
            out.write("</" + element + '>');
        }
        text.setLength(0);
        if (leftOutAt == depth--) leftOutAt = 0;
    }

    private void copyText(boolean indexOfString) throws IOException, BadInputException {
        if (text.isEmpty()) return;
        String content = text.toString();
        int length = indexOfString ? facts.lengthOf(Integer.parseInt(content)) : content.length();
        if (length < 0) throw Workbook.damaged(origin);
        allCharacters += length;
        if (allCharacters > TableLimits.FILE_SIZE) {
            throw past(TableLimits.FILE_SIZE + " characters in " + (row > 0 ? "a sheet" : "all texts"));
        }
        if (row > lastFilledRow && ++filledRows > TableLimits.ROWS) throw past(TableLimits.ROWS + " rows");
        lastFilledRow = row;
        characters += content.length();
        writeEscaped(content);
    }

    private String attribute(String attribute) {
        return Objects.requireNonNullElse(in.getAttributeValue(null, attribute), "");
    }

    private boolean isSet(String attribute) {
        return attribute(attribute).equals("1") || attribute(attribute).equals("true");
    }

    private void writeAttribute(String attribute, String value) throws IOException {
        out.write(' ' + attribute + "=\"");
        writeEscaped(value);
        out.write('"');
    }

    private void writeEscaped(String content) throws IOException {
        out.write(content.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;"));
    }

    private BadInputException past(String limit) {
        return origin.fault("in " + name + (row > 0 ? ", row " + row : "") + ", past the limit of " + limit);
    }
}
