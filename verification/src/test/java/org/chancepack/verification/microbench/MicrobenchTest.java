package org.chancepack.verification.microbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.chancepack.special.Normal;
import org.chancepack.special.RegularizedBeta;
import org.chancepack.special.RegularizedGamma;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Both sides of each comparison compute the same thing, and the page divides the right way round. */
class MicrobenchTest {
    private static final int CALLS = 20;

    /** Enough to tell one function from another; the peers' errors are measured elsewhere. */
    private static final double SAME = 1e-6;

    @Test
    void gamma() {
        GammaBenchmark ours = new GammaBenchmark();
        GammaBenchmark peer = new GammaBenchmark();
        for (int i = 0; i < CALLS; i++) {
            assertClose(ours.value(), peer.peerValue());
            double dax = ((DerivativeStructure) peer.peerDerivatives()).getPartialDerivative(1, 1);
            assertClose(((RegularizedGamma.Derivatives) ours.derivatives()).dax(), dax);
        }
    }

    @Test
    void beta() {
        BetaBenchmark ours = new BetaBenchmark();
        BetaBenchmark peer = new BetaBenchmark();
        for (int i = 0; i < CALLS; i++) {
            assertClose(ours.value(), peer.peerValue());
            double dab = ((DerivativeStructure) peer.peerDerivatives()).getPartialDerivative(0, 1, 1);
            assertClose(((RegularizedBeta.Derivatives) ours.derivatives()).dab(), dab);
        }
    }

    @Test
    void normal() {
        NormalBenchmark ours = new NormalBenchmark();
        NormalBenchmark peer = new NormalBenchmark();
        for (int i = 0; i < CALLS; i++) {
            assertClose(ours.value(), peer.peerValue());
            double dzz = ((DerivativeStructure) peer.peerDerivatives()).getPartialDerivative(2);
            assertClose(((Normal.Derivatives) ours.derivatives()).dzz(), dzz);
        }
    }

    @ParameterizedTest
    @EnumSource
    void quantiles(Named named) {
        QuantileBenchmark ours = new QuantileBenchmark();
        QuantileBenchmark peer = new QuantileBenchmark();
        for (QuantileBenchmark benchmark : List.of(ours, peer)) {
            benchmark.named = named;
            benchmark.draw();
        }
        for (int i = 0; i < CALLS; i++) assertClose(ours.value(), peer.peerValue());
    }

    @Test
    void aRatioIsThePeersFastestTimeOverOurs() {
        List<Timing> timings = new ArrayList<>();
        for (String family : List.of("Gamma", "Beta", "Normal")) {
            for (Shapes shapes : Shapes.values()) {
                timings.add(new Timing(family, "value", shapes, 19, 0));
                timings.add(new Timing(family, "value", shapes, 10, 0));
                timings.add(new Timing(family, "peerValue", shapes, 25, 16));
                timings.add(new Timing(family, "derivatives", shapes, 100, 64));
                timings.add(new Timing(family, "peerDerivatives", shapes, 3000, 9000));
            }
        }
        for (Named named : Named.values()) {
            timings.add(new Timing(named.name(), "value", Shapes.ORDINARY, 500, 0));
            timings.add(new Timing(named.name(), "peerValue", Shapes.ORDINARY, 2000, 80));
        }
        String page = SpeedReport.page(timings, "A method.");
        assertTrue(page.contains("| I | 1 to 100 | 10.0 | 25.0 | 2.50 | 0 |"), page);
        assertTrue(page.contains("| `poisson(u)` | 500.0 | 2,000.0 | 4.00 | 0 |"), page);
        assertTrue(page.contains("| **log Φ** | none | 100.0 | 3,000.0 | **30.00** | 64 |"), page);
    }

    private static void assertClose(double ours, double peers) {
        assertEquals(ours, peers, SAME * Math.abs(ours));
    }
}
