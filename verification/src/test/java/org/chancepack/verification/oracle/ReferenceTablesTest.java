package org.chancepack.verification.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The oracle against tables that were made with Arb by other methods. {@code -Dstride=1} checks every row. */
class ReferenceTablesTest {
    private static final Path TABLES = Path.of("../core-special/src/test/resources/reference");
    private static final int STRIDE = Integer.getInteger("stride", 20);

    /** Every row with an empty cell is taken too, since the oracle must leave out the same cells. */
    @ParameterizedTest
    @CsvSource({"GAMMA, 1600", "BETA, 960", "NORMAL, 1000"})
    void everyColumnAgrees(Family family, int rowCount) throws IOException {
        List<String[]> rows = read(family);
        assertEquals(rowCount, rows.size() - 1);
        String[] header = rows.get(0);
        for (int i = 1; i < rows.size(); i++) {
            String[] row = rows.get(i);
            if (i % STRIDE != 0 && !Arrays.asList(row).contains("")) continue;
            Point point = point(family, row);
            Map<String, Truth> truths = Oracle.at(point);
            for (int column = 2 + family.shapeCount(); column < header.length; column++) {
                String what = header[column] + " at " + point;
                Truth truth = truths.get(header[column]);
                if (row[column].isEmpty()) {
                    assertNull(truth, what);
                } else {
                    TruthAssertions.assertSame(Truth.of(new BigDecimal(row[column])), truth, what);
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void theQuickOracleAgreesOnEveryRow(Family family) throws IOException {
        List<String[]> rows = read(family);
        List<String> header = List.of(rows.get(0));
        for (String[] row : rows.subList(1, rows.size())) {
            Point point = point(family, row);
            QuickOracle.at(point)
                    .forEach((column, truth) -> TruthAssertions.assertSame(
                            Truth.of(new BigDecimal(row[header.indexOf(column)])), truth, column + " at " + point));
        }
    }

    private static Point point(Family family, String[] row) {
        double[] arguments = Arrays.stream(row, 1, 2 + family.shapeCount())
                .mapToDouble(Double::parseDouble)
                .toArray();
        return switch (family) {
            case GAMMA -> Point.gamma(arguments[0], arguments[1]);
            case BETA -> Point.beta(arguments[0], arguments[1], arguments[2]);
            case NORMAL -> Point.normal(arguments[0]);
        };
    }

    private static List<String[]> read(Family family) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(TABLES.resolve(family + ".csv.gz")))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split(",", -1))
                    .toList();
        }
    }
}
