package org.chancepack.verification.peer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.chancepack.formats.ProblemFiles;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Rule;
import org.chancepack.solver.Size;
import org.chancepack.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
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
        assertFalse(Peer.supports(oneItem(Distribution.poisson().withCorrelation(0.3), 0.96)));
    }

    private static Problem skewed() {
        return Problem.builder()
                .probability(0.9)
                .resource("r", 30, Distribution.estimates().withCorrelation(0.5))
                .item("a", 3, Size.pert(5, 8, 20))
                .item("b", 2, Size.lognormal(10, 4))
                .item("c", 1, Size.pert(6, 7, 12))
                .build();
    }

    @Test
    void aSampleFitsAsOftenAsItsProblem() {
        int scenarios = 10_000;
        long fits = Arrays.stream(new Sample(skewed(), scenarios, 1).sizes)
                .filter(scenario -> Arrays.stream(scenario[0]).sum() <= 30 * Sample.UNITS_PER_ONE)
                .count();
        double chance = skewed().evaluate(List.of("a", "b", "c")).probability();
        assertEquals(chance, (double) fits / scenarios, 4 * Math.sqrt(chance * (1 - chance) / scenarios));
    }

    @ParameterizedTest
    @EnumSource
    @EnabledIf("hasNativeCode")
    void solvesASample(Peer peer, @TempDir Path scratch) throws IOException {
        SampledResult result = SampledSolve.run(peer, skewed(), new Sample(skewed(), 200, 1), AMPLE, scratch);
        assertTrue(result.proved());
        assertEquals(List.of("a", "b"), result.plan().orElseThrow().items());
        assertEquals(5, result.bound(), 1e-6);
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
