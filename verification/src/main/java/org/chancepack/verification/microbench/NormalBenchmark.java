package org.chancepack.verification.microbench;

import org.apache.commons.numbers.gamma.Erfc;
import org.chancepack.special.Normal;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Φ(z), and log Φ with its two derivatives. */
@State(Scope.Thread)
@Warmup(iterations = Main.WARM_UP)
public class NormalBenchmark {
    private final Points points = Points.normal();

    @Benchmark
    public double value() {
        Points at = points.next();
        return Normal.cdf(at.x());
    }

    @Benchmark
    public double peerValue() {
        Points at = points.next();
        return 0.5 * Erfc.value(-Math.sqrt(0.5) * at.x());
    }

    @Benchmark
    public Object derivatives() {
        Points at = points.next();
        return Normal.logCdfDerivatives(at.x());
    }

    @Benchmark
    @Warmup(iterations = Main.LONG_WARM_UP)
    public Object peerDerivatives() {
        Points at = points.next();
        return AutomaticDerivatives.logCdf(at.x());
    }
}
