package org.chancepack.formats.internal.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.chancepack.formats.ProblemFiles;
import org.chancepack.formats.Reading;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.table.sheet.TableLimits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LimitsTest {
    private static final String SMALL = "name,value,cost\ncapacity,,5\nbridge,1,2\n";

    @TempDir
    Path folder;

    /** The part of its message that is expected of each file. */
    private final Map<Path, String> refusals = new LinkedHashMap<>();

    private static Xlsx small() {
        return new Xlsx().sheet("Plan", SMALL);
    }

    private Path expect(String cause, byte[] content) throws IOException {
        Path file = Files.write(folder.resolve("file" + refusals.size()), content);
        refusals.put(file, cause);
        return file;
    }

    private Path expect(String cause, String text) throws IOException {
        return expect(cause, text.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void aSmallHeapIsEnoughToRefuseWhatIsPastALimit() throws IOException, InterruptedException {
        writeTexts();
        writeWorkbooks();
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-cp",
                System.getProperty("java.class.path"),
                LimitsTest.class.getName()));
        refusals.keySet().forEach(file -> command.add(file.toString()));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        try {
            List<String> lines = process.inputReader()
                    .lines()
                    .filter(line -> !line.startsWith("Picked up "))
                    .toList();
            assertEquals(0, process.waitFor());
            assertEquals(refusals.size(), lines.size(), lines.toString());
            int next = 0;
            for (Map.Entry<Path, String> refusal : refusals.entrySet()) {
                String line = lines.get(next++);
                assertTrue(line.startsWith(refusal.getKey().toString()) && line.contains(refusal.getValue()), line);
            }
        } finally {
            process.destroyForcibly();
        }
    }

    /** Prints why each file is refused. */
    public static void main(String[] files) {
        for (String file : files) {
            System.out.println(assertThrows(IOException.class, () -> ProblemFiles.read(Path.of(file)))
                    .getMessage());
        }
    }

    private void writeTexts() throws IOException {
        try (RandomAccessFile sparse = new RandomAccessFile(
                expect("limit of 64 MiB", SMALL.repeat(100)).toFile(), "rw")) {
            sparse.setLength(TableLimits.FILE_SIZE + 1L);
        }
        expect("row 200001: past the limit of 200000 rows", SMALL + "a,1,1\n".repeat(3_000_000));
        expect("limit of 1048576 rows", SMALL + "\n".repeat(3_000_000));
        expect("row 4: past the limit of 1000 columns", SMALL + "a,".repeat(1001));
        expect("row 4: past the limit of 1048576 characters in a row", SMALL + ",".repeat(20_000_000));
        expect("row 4: past the limit of 1048576 characters in a row", SMALL + '"' + "a\n".repeat(20_000_000));
        expect("row 4, column B: past the limit of 32767 characters", SMALL + "a," + "1".repeat(32_768));
        expect("a problem holds at most 100000 items", SMALL + ("n".repeat(300) + ",1,1\n").repeat(100_000));
        expect("16 levels of nesting", "{\"items\": " + "[".repeat(1_000_000));
    }

    private void writeWorkbooks() throws IOException {
        Path bomb = expect("larger than the limit of 256 MiB", "");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(bomb))) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            zip.write("<a>".getBytes(StandardCharsets.UTF_8));
            byte[] mebibyte = "<b/>".repeat(TableLimits.MEBIBYTE / 4).getBytes(StandardCharsets.UTF_8);
            for (int i = 0; i < TableLimits.UNPACKED_SIZE / TableLimits.MEBIBYTE; i++) zip.write(mebibyte);
        }
        expect("damaged", understated(Files.readAllBytes(bomb)));

        StringBuilder entities = new StringBuilder("<!DOCTYPE sst [<!ENTITY e0 'laugh'>");
        for (int i = 1; i < 10; i++) {
            entities.append("<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>");
        }
        expect(
                "DOCTYPE",
                small().with("<sst", entities + "]><sst").with("bridge", "&e9;").bytes());
        Path outside = Files.writeString(folder.resolve("outside.txt"), "outside");
        String external = "<!DOCTYPE sst [<!ENTITY e SYSTEM '" + outside.toUri() + "'>]><sst";
        expect("DOCTYPE", small().with("<sst", external).with("bridge", "&e;").bytes());

        expect(
                "64 levels of nesting",
                small().with("bridge", "<a>".repeat(1_000_000)).bytes());
        expect(
                "bytes in a tag",
                small().with("<calcPr", "<calcPr a='" + "a".repeat(20_000_000) + "'")
                        .bytes());
        expect(
                "32767 characters in a cell",
                small().with("bridge", ("a".repeat(1000) + "</t><t>").repeat(20_000))
                        .bytes());
        expect(
                "1000000 different texts",
                small().with("</sst>", "<si/>".repeat(1_000_000) + "</sst>").bytes());
        expect(
                "formats and merged cells",
                small().with("</cellXfs>", "<xf/>".repeat(1_000_000) + "</cellXfs>")
                        .bytes());
        expect(
                "row 3: past the limit of 1000 columns",
                small().with("r='C3'", "r='ZZZZZZ3'").bytes());
        expect(
                "limit of 200000 rows",
                small().with("</sheetData>", "<row><c><v>1</v></c></row>".repeat(200_000) + "</sheetData>")
                        .bytes());
        String sameText = "<row>" + "<c t='s'><v>4</v></c>".repeat(1000) + "</row>";
        expect(
                "characters in a row",
                small().with("bridge", "a".repeat(30_000))
                        .with("</sheetData>", sameText + "</sheetData>")
                        .bytes());
        expect(
                "characters in a sheet",
                small().with("bridge", "a".repeat(900))
                        .with("</sheetData>", sameText.repeat(80) + "</sheetData>")
                        .bytes());
        expect(
                "characters in all texts",
                small().with("</sst>", ("<si><t>" + "a".repeat(30_000) + "</t></si>").repeat(2_300) + "</sst>")
                        .bytes());
        Xlsx crowded = small();
        for (int i = 0; i < 10_000; i++) crowded.parts().put("p" + i, "");
        expect("10000 parts", crowded.bytes());
    }

    /** Makes the directory of an archive with one entry claim that this unpacks to 1000 bytes. */
    private static byte[] understated(byte[] archive) {
        ByteBuffer bytes = ByteBuffer.wrap(archive).order(ByteOrder.LITTLE_ENDIAN);
        int directory = bytes.getInt(archive.length - 6);
        return bytes.putInt(directory + 24, 1000).array();
    }

    /** Anything that took time as the square of the rows would take this past its timeout. */
    @Test
    void readsAsManyItemsAsAProblemHolds() throws BadInputException {
        StringBuilder table = new StringBuilder("name,value,cost,cost sd,needs,group\ncapacity,,5\n0,1,1,1\n");
        for (int j = 1; j < 100_000; j++) {
            table.append("total " + j + "," + j + ",2.5,1," + (j > 1000 ? "0" : "") + ",g" + j % 1000 + "\n");
        }
        assertEquals(100_000, Reading.csv(table.toString()).problem().items().size());
    }
}
