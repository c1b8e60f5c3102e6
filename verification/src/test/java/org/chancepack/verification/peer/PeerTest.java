package org.chancepack.verification.peer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.chancepack.formats.ProblemFiles;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Rule;
import org.chancepack.solver.Size;
import org.chancepack.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PeerTest {
    private static final Duration AMPLE = Duration.ofMinutes(1);

    /** JNA comes with the native code, in the profile "peers". */
    static boolean hasNativeCode() {
        return PeerTest.class.getResource("/com/sun/jna/Platform.class") != null;
    }

    private static Problem oneItem(Distribution sizes, double probability) {
        return Problem.builder()
                .probability(probability)
                .resource("r", 1, sizes)
                .item("a", 1, Size.mean(100))
                .build();
    }

    @Test
    void supportsOnlyConvexRisks() {
        assertTrue(Peer.supports(oneItem(Distribution.proportionalNormal(4), 0.96)));
        assertFalse(Peer.supports(oneItem(Distribution.proportionalNormal(4), 0.2)));
        assertFalse(Peer.supports(oneItem(Distribution.normal(), 0.96)));
    }

    @ParameterizedTest
    @EnumSource
    @EnabledIf("hasNativeCode")
    void solvesTable2(Peer peer) throws IOException {
        Problem problem = ProblemFiles.read(Path.of("../examples/project-selection.json"));
        assertEquals(790, peer.solve(problem, AMPLE).value());

        // Projects 1 and 4 miss this probability by less than any solver's tolerance.
        assertEquals(
                560,
                peer.solve(problem.toBuilder().probability(0.994973025946).build(), AMPLE)
                        .value());

        Problem forced =
                problem.toBuilder().rule(Rule.include("project 1", "project 2")).build();
        assertEquals(Status.INFEASIBLE, peer.solve(forced, AMPLE).status());
    }
}
