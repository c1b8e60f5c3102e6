package org.chancepack.special;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;

/** Every cell of the three tables is within the error that the Javadoc states. */
class ReferenceTablesTest {
    @Test
    void gamma() throws IOException {
        assertEquals(1600, check("gamma", 2, Stated.GAMMA, at -> Columns.gamma(at[0], at[1])));
    }

    @Test
    void beta() throws IOException {
        assertEquals(960, check("beta", 3, Stated.BETA, at -> Columns.beta(at[0], at[1], at[2])));
    }

    @Test
    void normal() throws IOException {
        assertEquals(1000, check("normal", 1, Stated.NORMAL, at -> Columns.normal(at[0])));
    }

    /** Returns the number of rows. */
    private static int check(String table, int arity, Stated stated, Function<double[], Map<String, Double>> library)
            throws IOException {
        List<String[]> rows = read(table);
        String[] header = rows.get(0);
        for (String[] row : rows.subList(1, rows.size())) {
            double[] at = Arrays.stream(row, 1, 1 + arity)
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            Map<String, Double> results = library.apply(at);
            for (int i = 1 + arity; i < header.length; i++) {
                if (row[i].isEmpty()) continue;
                String where = row[0] + " " + header[i] + Arrays.toString(at);
                assertWithin(stated, header[i], row[i], results.get(header[i]), where);
            }
        }
        return rows.size() - 1;
    }

    private static void assertWithin(Stated stated, String column, String truth, double result, String where) {
        double nearest = Double.parseDouble(truth);
        if (Double.isInfinite(nearest) || !Double.isFinite(result)) {
            assertEquals(nearest, result, where);
            return;
        }
        BigDecimal exact = nearest == 0 ? BigDecimal.ZERO : new BigDecimal(truth);
        BigDecimal error =
                new BigDecimal(result).subtract(exact, MathContext.DECIMAL64).abs();
        assertTrue(
                error.compareTo(new BigDecimal(stated.allowance(column, nearest))) < 0,
                () -> where + " is " + result + ", not " + truth);
    }

    private static List<String[]> read(String table) throws IOException {
        try (InputStream in =
                new GZIPInputStream(ReferenceTablesTest.class.getResourceAsStream("/reference/" + table + ".csv.gz"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split(",", -1))
                    .toList();
        }
    }
}
