package org.chancepack.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.chancepack.special.Normal;
import org.junit.jupiter.api.Test;

/** The expected plans come from enumerating every selection with SciPy's functions, and the functions' values from mpmath. */
class ProgramsTest {
    private static List<String> printedBy(Class<?> program) throws ReflectiveOperationException {
        PrintStream console = System.out;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        System.setOut(new PrintStream(out, true, StandardCharsets.UTF_8));
        try {
            program.getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        } finally {
            System.setOut(console);
        }
        return out.toString(StandardCharsets.UTF_8).lines().toList();
    }

    @Test
    void everyProgramHasATestHere() {
        assertEquals(
                Set.of(
                        "ProjectSelection.java",
                        "Roadmap.java",
                        "Cargo.java",
                        "SpecialFunctions.java",
                        "package-info.java"),
                Set.of(new File("src/main/java/org/chancepack/examples").list()));
    }

    @Test
    void projectSelection() throws ReflectiveOperationException {
        List<String> lines = printedBy(ProjectSelection.class);
        assertEquals("OPTIMAL: [project 1, project 4], value 790.0", lines.get(0));
        assertEquals(0.994973025945994, Double.parseDouble(lines.get(1).replace("fits with probability ", "")), 1e-15);
    }

    @Test
    void roadmap() throws ReflectiveOperationException {
        assertLinesMatch("""
                The best plan is worth 3420 and fits with probability 0.9574: [Mobile app, Billing upgrade, \
                Audit fixes, Self-service portal, Partner API, Office move]
                Simulation puts that between 0.95[3-7] and 0.9(5[7-9]|6[01])
                The plan by averages is worth 3930 and fits with probability 0.3067
                What does safety cost?
                  a plan that is worth 3850 and fits with probability 0.7133
                  a plan that is worth 3550 and fits with probability 0.8328
                  a plan that is worth 3500 and fits with probability 0.8409
                  a plan that is worth 3420 and fits with probability 0.9574
                  a plan that is worth 3260 and fits with probability 0.9838
                  a plan that is worth 3240 and fits with probability 0.9969
                What else is nearly as good?
                  a plan that is worth 3420 and fits with probability 0.9574
                  a plan that is worth 3340 and fits with probability 0.9204
                  a plan that is worth 3330 and fits with probability 0.9552
                Why is Fraud scoring out? It would lose 80.0
                  in place of [Mobile app, Partner API], with [Data platform, Churn model, Search]
                Why not both billing projects? [Count[items=[Billing rewrite, Billing upgrade], min=0, max=1], \
                Include[items=[Billing rewrite, Billing upgrade]]]
                """.lines().toList(), printedBy(Roadmap.class));
    }

    /** No other placement of these shipments fits even nine times in ten. */
    @Test
    void cargo() throws ReflectiveOperationException {
        assertEquals("""
                OPTIMAL: revenue 27300, and every hold fits with probability 0.954988
                  machine parts: forward
                  cut flowers: forward
                  day-old chicks: aft
                  phones: forward
                  mail: bulk
                  parcels: aft
                  mangoes: aft
                """.lines().toList(), printedBy(Cargo.class));
    }

    @Test
    void specialFunctionsWithNoOtherLibrary() throws Exception {
        URL[] path = {
            SpecialFunctions.class.getProtectionDomain().getCodeSource().getLocation(),
            Normal.class.getProtectionDomain().getCodeSource().getLocation()
        };
        try (URLClassLoader alone = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            assertEquals(
                    List.of(
                            "0.00136365612665",
                            "35.5488077830",
                            "0.0383097084986",
                            "-970.243707846",
                            "-804.608442014",
                            "-2.32257938710"),
                    printedBy(alone.loadClass(SpecialFunctions.class.getName())).stream()
                            .map(line -> line.replaceFirst(".*: ", ""))
                            .toList());
        }
    }
}
