package org.chancepack.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
    @TempDir
    Path folder;

    @Test
    void table2MeetsCondition36() {
        Run run = Run.of("check", "--json", Run.TABLE_2);

        assertEquals(0, run.status());
        assertTrue(run.printed("[{'name':'r1','logconcave':true},{'name':'r2','logconcave':true,'condition':{"));
        assertEquals(-41.8641615787, run.number("gamma"), 1e-10);
        assertEquals(4 * 203 / 0.12, run.number("left"), 1e-11);
        assertEquals(124.505291529466, run.number("right"), 1e-11 * 124.5);
    }

    @Test
    void saysWhatTheSolverDoesWithoutATheorem() throws IOException {
        Path file = Run.file(folder, "p.json", """
                {'probability': 0.2, 'resources': [
                  {'name': 'skewed', 'distribution': 'normal', 'varianceToMean': 4},
                  {'name': 'free', 'distribution': 'normal'},
                  {'name': 'unused', 'distribution': 'normal', 'varianceToMean': 1}],
                 'knapsacks': [{'name': 'k', 'capacities': {'skewed': 1, 'free': 1, 'unused': 1}}],
                 'items': [{'name': 'a', 'value': 1, 'sizes': {'skewed': 99.5, 'free': {'mean': 1, 'sd': 1}}},
                           {'name': 'b', 'value': 1, 'sizes': {'skewed': 0.5}}]}
                """);
        Run json = Run.of("check", "--json", file);
        assertTrue(json.printed(
                "{'name':'skewed','knapsack':'k','logconcave':false,'condition':{'gamma':-4.95,'left':1,"));
        assertTrue(json.printed("{'name':'free','knapsack':'k','logconcave':false}"));
        assertTrue(json.printed("'logconcave':true,'condition':{'gamma':null,'left':4,'right':null}"));

        String words = Run.of("check", file).out().replaceAll("\\s+", " ");
        assertTrue(words.contains("convex envelope") && words.contains("secant"), words);
        String safer = Run.of("check", file, "--probability", "96%").out().replaceAll("\\s+", " ");
        assertTrue(safer.contains("Condition 3.6 fails") && safer.contains("That is enough here"), safer);
    }
}
