package org.chancepack.verification.coefficients;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Rewrites the tables of core-special. Run it from the project's root. */
public final class Main {
    private static final Path SOURCES = Path.of("core-special/src/main/java/org/chancepack/special/internal");

    private Main() {}

    static List<Table> tables() {
        return List.of(
                ElementaryGenerator.exponential(),
                ElementaryGenerator.logarithm(),
                LogGammaGenerator.table(),
                ModerateLogGammaGenerator.table(),
                MillsGenerator.table(),
                MillsGenerator.direct(),
                NormalInverseGenerator.table(),
                NormalInverseGenerator.central(),
                UniformGenerator.table(),
                GaussLegendreGenerator.table());
    }

    public static void main(String[] args) throws IOException {
        if (args.length > 0) {
            System.err.println("usage: verification/run coefficients");
            System.exit(2);
        }
        for (Table table : tables()) {
            Path file = SOURCES.resolve(table.name() + ".java");
            Files.writeString(file, table.source());
            System.out.println("Wrote " + file);
        }
    }
}
