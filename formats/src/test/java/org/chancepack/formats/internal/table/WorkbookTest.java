package org.chancepack.formats.internal.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chancepack.formats.Reading;
import org.chancepack.formats.internal.input.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
    private static final String ROADMAP = Reading.example("roadmap.csv");
    private static final String SUMMARY = "Measure,Value\nYear,2027";

    private static Xlsx plan(String csv) {
        return new Xlsx().sheet("Plan", csv);
    }

    private static void assertRoadmap(Reading reading) throws BadInputException {
        assertEquals(Reading.csv(ROADMAP).facts(), reading.facts());
    }

    /** Each holds the roadmap, as the program of its name wrote it. */
    @ParameterizedTest
    @ValueSource(strings = {"libreoffice.xlsx", "openpyxl.xlsx", "xlsxwriter.xlsx", "exceljs.xlsx"})
    void readsTheWorkbooksOfOtherPrograms(String name) throws IOException, BadInputException {
        try (InputStream in = WorkbookTest.class.getResourceAsStream(name)) {
            assertRoadmap(Reading.of(name, in.readAllBytes()));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            310.5        | ><v>310.49999999999994</v>
            310.5        | ><f>3.105*100</f><v>310.5</v>
            310.5        | ><f t='shared' si='7'/><v>3.105E2</v>
            310.5        | s='3'><v>310.5</v>
            310.5        | t='inlineStr'><is><t>€ 310.50</t></is>
            310.5        | t='str'><f>TEXT(A1)</f><v>310.5</v>
            yes          | t='b'><v>1</v>
            yes          | ><v>1</v>
            Mobile app   | t='inlineStr'><is><r><t>Mobile_x000D_</t></r><r><t>app</t></r><rPh><t>reading</t></rPh></is>
            vendor quote | t='e'><f>1/0</f><v>#DIV/0!</v>
            vendor quote | t='d'><v>2027-01-31</v>
            """)
    void aCellIsWhatItsUserSees(String text, String xml) throws BadInputException {
        assertRoadmap(plan(ROADMAP.replace(text, " " + xml)).reading());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ><f>A1</f>                      | the workbook stores no result for this formula
            ><f>A1</f><v/>                  | the workbook stores no result for this formula
            t='str'><f>A1</f>               | the workbook stores no result for this formula
            t='e'><f>1/0</f><v>#DIV/0!</v>  | the cell holds the error "#DIV/0!"
            s='1'><v>46418</v>              | the cell holds a date or a time, "2027-01-31"
            s='4'><v>46418</v>              | the cell holds a date or a time, "2027-01-31"
            t='b'><v>1</v>                  | "TRUE" is not a number
            t='str'><v>1.234</v>            | "1.234" is 1.234 with a decimal point, but 1234 with a decimal comma
            """)
    void aCellWithNoNumberIsNamed(String xml, String cause) {
        plan(ROADMAP.replace("310.5", " " + xml))
                .reading()
                .assertRefused("plan.xlsx: sheet 'Plan', row 3, column C ('cost'): " + cause);
    }

    @Test
    void aResourceIsFormattedInOneCurrency() throws BadInputException {
        String twoFormats = ROADMAP.replace("310.5", " s='3'><v>310.5</v>").replace("180.25", " s='4'><v>180.25</v>");
        String date = "d\\.m\\.yyyy";
        assertRoadmap(plan(twoFormats).with(date, "[$-409]\"$\"#,##0.00_€").reading());
        plan(twoFormats).with(date, "#,##0.00 [$€-407]").reading().assertRefused("'180.25 €' is not in $");
    }

    @Test
    void aZeroFormattedAsMoneyIsNoCapacityOfAColumnOfSds() throws BadInputException {
        assertRoadmap(plan(ROADMAP.replace("2400,,", "2400, s='3'><v>0</v>,")).reading());
        plan(ROADMAP.replace("2400,,", "2400, s='3'><v>0.5</v>,"))
                .reading()
                .assertRefused("a column of sds has no capacity");
    }

    @Test
    void aZeroThatAwaitsCalculationIsNoResult() throws BadInputException {
        Xlsx workbook = plan(ROADMAP.replace("36,9,0", "36,9, ><f>A1</f><v>0</v>"));
        assertRoadmap(workbook.reading());
        workbook.with("<calcPr", "<calcPr fullCalcOnLoad='1'").reading().assertRefused("stores no result");
    }

    @Test
    void theNoiseOfBinaryArithmeticChangesNoSum() throws BadInputException {
        String tenths = "name,value,w\ncapacity,,0.6\na,1,0.30000000000000004\nb,1,0.30000000000000004";
        assertTrue(plan(tenths).reading().problem().evaluate(List.of("a", "b")).isFeasible());
        String thirds = "name,value,w\ncapacity,,2\na,1,%s\nb,1,%<s\nc,1,%<s".formatted("0.66666666666666663");
        assertTrue(plan(thirds)
                .reading()
                .problem()
                .evaluate(List.of("a", "b", "c"))
                .isFeasible());
    }

    @Test
    void anSdShownAsAPercentageIsRefused() {
        plan(ROADMAP.replace("210,80", "210, s='2'><v>0.2</v>")).reading().assertRefused("but is '20%'");
    }

    @Test
    void theSheetWithCapacitiesIsChosen() throws BadInputException {
        Reading reading = new Xlsx()
                .sheet("Cover", "Hello")
                .sheet("Summary", SUMMARY)
                .sheet("Plan", ROADMAP)
                .reading();
        assertRoadmap(reading);
        reading.assertNoted("taken from sheet 'Plan', and nothing from 'Cover', 'Summary'");

        Xlsx bare = new Xlsx().sheet("Summary", SUMMARY).sheet("Plan", "name,value,cost\na,1,2");
        assertEquals(List.of("a"), bare.reading("--capacity=cost=5").itemNames());
    }

    @Test
    void twoTablesNeedTheOptionUnlessOneIsHidden() throws BadInputException {
        Xlsx workbook = new Xlsx().sheet("Old", ROADMAP.replace("2400", "2000")).sheet("Plan", ROADMAP);
        workbook.reading().assertRefused("several sheets may hold the table; choose among 'Old', 'Plan' with --sheet");
        workbook.reading("--sheet=Plna").assertRefused("did you mean 'Plan'?");
        assertRoadmap(workbook.reading("--sheet=plan"));
        assertRoadmap(workbook.with("name='Old'", "name='Old' state='hidden'").reading());
    }

    @Test
    void hiddenRowsCountAndAreNoted() throws BadInputException {
        Reading reading =
                plan(ROADMAP).with("<row r='6'", "<row r='6' hidden='1'").reading();
        assertRoadmap(reading);
        reading.assertNoted("although hidden: row 6 ('Mobile app')");
    }

    @Test
    void aMergedLabelHoldsForEachOfItsRowsButAMergedNumberDoesNot() throws BadInputException {
        Xlsx workbook = plan(ROADMAP.replace("1,,billing", "1,,"))
                .with("</sheetData>", "</sheetData><mergeCells><mergeCell ref='I7:I8'/></mergeCells>");
        assertRoadmap(workbook.reading());
        workbook.with("I7:I8", "C7:C8")
                .reading()
                .assertRefused("row 8, column C ('cost'): the cell is merged with row 7");
    }

    @Test
    void readsWhatTheStandardAllowsBesideTheUsual() throws BadInputException {
        assertRoadmap(plan(ROADMAP)
                .with("schemas.openxmlformats.org/officeDocument/2006", "purl.oclc.org/ooxml/officeDocument")
                .reading());
        assertRoadmap(plan(ROADMAP)
                .with("<row r=", "<row spans=")
                .with("</row>", "<c r='XFD1' s='1'/></row>")
                .reading());
        Xlsx unstyled = plan(ROADMAP);
        unstyled.parts().remove("xl/styles.xml");
        assertRoadmap(unstyled.reading());
    }

    @Test
    void relationshipsLeadToTheParts() throws BadInputException {
        String type = " Type='http://schemas.openxmlformats.org/officeDocument/2006/relationships/";
        Map<String, String> usual = plan(ROADMAP.replace("310.5", " s='2'><v>310.5</v>"))
                .with("</sheets>", "<sheet name='Module' r:id=''/><sheet name='Chart' r:id='c'/></sheets>")
                .parts();
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put(
                "_rels/.rels",
                "<Relationships><Relationship Id='r1'" + type
                        + "officeDocument' Target='/My%20book/Main.xml'/></Relationships>");
        parts.put("My book/main.xml", usual.get("xl/workbook.xml"));
        parts.put(
                "My book/_rels/main.xml.rels",
                "<Relationships><Relationship Id='r1'" + type + "worksheet' Target='../cells.xml'/>"
                        + "<Relationship Id='c'" + type + "chartsheet' Target='chart.xml'/><Relationship Id='s'" + type
                        + "styles' Target='./looks.xml'/>"
                        + "<Relationship Id='t'" + type + "sharedStrings' Target='/texts.xml'/></Relationships>");
        parts.put(
                "My book/_rels/macros.bin.rels",
                "<Relationships><Relationship Id='r1' Target='signature.bin'/></Relationships>");
        parts.put("My book/looks.xml", usual.get("xl/styles.xml"));
        parts.put("texts.xml", usual.get(Xlsx.STRINGS));
        parts.put("cells.xml", usual.get(Xlsx.FIRST_SHEET));
        parts.put("xl/workbook.xml", "left over");
        Reading.of("plan.xlsx", Xlsx.zip(parts)).assertNoted("Percentages are read as fractions");
        assertRoadmap(Reading.of("plan.xlsx", Xlsx.zip(parts)));
        parts.remove("My book/looks.xml");
        Reading.of("plan.xlsx", Xlsx.zip(parts)).assertRefused("damaged");
    }

    @Test
    void aHiddenSheetNeverWinsInSilence() throws BadInputException {
        new Xlsx()
                .sheet("Plan", ROADMAP.replace("capacity", "Budget"))
                .sheet("Old", ROADMAP)
                .with("name='Old'", "name='Old' state='hidden'")
                .reading()
                .assertRefused("only a hidden sheet");
        new Xlsx()
                .sheet("Plan", "project,score,time\na,1,~3\nb,2,~4")
                .sheet("Old", ROADMAP)
                .with("name='Old'", "name='Old' state='hidden'")
                .reading()
                .assertRefused("only a hidden sheet");
        new Xlsx()
                .sheet("Cover", "Hello")
                .sheet("Data", ROADMAP)
                .with("name='Data'", "name='Data' state='hidden'")
                .reading()
                .assertNoted("'Data' is hidden");
    }

    @Test
    void aFormatThatScalesIsNotedAndOneThatChangesTheUnitIsRefused() throws BadInputException {
        String table = ROADMAP.replace("180.25", " s='4'><v>180.25</v>");
        Reading scaled = plan(table).with("d\\.m\\.yyyy", "#,##0.0,\"M\"").reading();
        assertRoadmap(scaled);
        scaled.assertNoted("not in the thousands or millions that the format shows: column C");
        plan(table)
                .with("d\\.m\\.yyyy", "0.00\" M$\"")
                .reading()
                .assertRefused("'180.25 M$' is not in the unit of '310.5'");
    }

    @Test
    void rowsThatAreOnlyFilledDownArePassedOver() throws BadInputException {
        String filled = ", t='e'><v>#N/A</v>,0,0,,,,,, t='b'><v>%d</v>\n";
        assertRoadmap(plan(ROADMAP + filled.formatted(0).repeat(3)).reading());
        plan(ROADMAP + filled.formatted(1)).reading().assertRefused("the row has no name");
    }

    @Test
    void damageIsNeverReadAsData() {
        plan(ROADMAP).with("t='s'><v>3<", "t='s'><v>2000000000<").reading().assertRefused("damaged");
        plan(ROADMAP).with("r='C3'", "r='A3'").reading().assertRefused("damaged");
        byte[] whole = plan(ROADMAP).bytes();
        Reading.of("plan.xlsx", Arrays.copyOf(whole, whole.length / 2)).assertRefused("damaged");
    }

    @ParameterizedTest
    @CsvSource({"content.xml, an OpenDocument file", "xl/workbook.bin, an xlsb workbook", "plan.csv, a zip archive"})
    void otherArchivesAreNamed(String part, String kind) {
        Reading reading = Reading.of("plan.xlsx", Xlsx.zip(Map.of(part, "")));
        reading.assertRefused(kind);
        reading.assertRefused("save it as xlsx");
    }
}
