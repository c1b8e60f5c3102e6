package org.chancepack.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The check of the manual can fail, in each way that it should. */
@DisabledOnOs(OS.WINDOWS)
class ProofreaderIT {
    @TempDir
    Path folder;

    private Proofreader read(String readme) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("README.md"), readme);
        return Proofreader.read(folder.resolve("README.md"));
    }

    @Test
    void findsEachKindOfFault() throws IOException, InterruptedException {
        List<String> faults = read("""
                        ```
                        $ mvn deploy
                        ```
                        ```python
                        print(1)
                        ```
                        ```java
                        Solver.standard().guess();
                        ```
                        ```java
                        Problem.builder().probability(2).build();
                        ```
                        ```java
                        int unfinished = 1
                        ```
                        ```xml
                        <dependency><artifactId>cli</artifactId></dependency>
                        ```
                        ```json
                        {"probability": 2, "resources": [], "items": []}
                        ```
                        ```csv
                        project,value,price
                        ...
                        ```
                        ```
                        $ chancepack --version
                        chancepack 0.0.0
                        ```
                        """).faults();

        List<String> expected = List.of(
                "2: no script",
                "4: no test",
                "does not compile",
                "throws java.lang.IllegalArgumentException",
                "13: not a whole statement",
                "16: the projects",
                "19: chancepack: shown.json",
                "22: no test",
                "27: the real output differs");
        assertEquals(expected.size(), faults.size(), faults.toString());
        for (int i = 0; i < faults.size(); i++) assertTrue(faults.get(i).contains(expected.get(i)), faults.get(i));
    }

    @Test
    void refreshingRewritesTheStaleLinesAndNoOthers() throws IOException, InterruptedException {
        String page = """
                - In a list:
                  ```
                  $ cat \\
                      'examples/project-selection.csv'
                  ...
                  project 2,%s,44.1,153,41,2
                  ...

                  $ head -1 examples/project-selection.csv
                  %s
                  ```
                ```java
                double half = Normal.cdf(0); // a later block uses it
                ```
                ```java
                System.out.println(half);
                ```
                ```text
                %s
                ```
                """;
        Proofreader stale = read(page.formatted("501", "old\n  lines", "0.4"));
        assertEquals(3, stale.faults().size(), stale.faults().toString());
        stale.refresh();

        String fresh = Files.readString(folder.resolve("README.md"));
        assertEquals(page.formatted("500", "project,value,r1,r2,r3,r4", "0.5"), fresh);
        assertEquals(List.of(), read(fresh).faults());
    }

    @Test
    void onlyGapsAndSecondsMayDiffer() {
        Shown shown = new Shown(0, "", List.of("a", "...", "{\"value\":7,\"seconds\":0.01}"));
        assertTrue(shown.matches(List.of("a", "{\"value\":7,\"seconds\":2.5E-4}")));
        assertTrue(shown.matches(List.of("a", "b", "c", "{\"value\":7,\"seconds\":1}")));
        assertFalse(shown.matches(List.of("a", "{\"value\":8,\"seconds\":0.01}")));
        assertFalse(shown.matches(List.of("b", "a", "{\"value\":7,\"seconds\":0.01}")));
        assertFalse(shown.matches(List.of("a", "{\"value\":7,\"seconds\":0.01}", "b")));
    }
}
