package org.chancepack.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProjectSelectionTest {
    @Test
    void selectsProjects1And4() {
        PrintStream console = System.out;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        System.setOut(new PrintStream(out, true, StandardCharsets.UTF_8));
        try {
            ProjectSelection.main(new String[0]);
        } finally {
            System.setOut(console);
        }

        List<String> lines = out.toString(StandardCharsets.UTF_8).lines().toList();
        assertEquals("OPTIMAL: [project 1, project 4], value 790.0", lines.get(0));
        assertEquals(0.994973025945994, Double.parseDouble(lines.get(1).replace("fits with probability ", "")), 1e-15);
    }
}
