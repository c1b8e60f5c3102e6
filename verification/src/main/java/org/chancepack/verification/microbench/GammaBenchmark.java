package org.chancepack.verification.microbench;

import org.apache.commons.numbers.gamma.RegularizedGamma.P;
import org.chancepack.special.RegularizedGamma;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** P(a, x), and log P with its five derivatives. */
@State(Scope.Thread)
@Warmup(iterations = Main.WARM_UP)
public class GammaBenchmark {
    @Param
    public Shapes shapes = Shapes.ORDINARY;

    private Points points = Points.gamma(shapes);

    @Setup
    public void draw() {
        points = Points.gamma(shapes);
    }

    @Benchmark
    public double value() {
        Points at = points.next();
        return RegularizedGamma.p(at.a(), at.x());
    }

    @Benchmark
    public double peerValue() {
        Points at = points.next();
        return P.value(at.a(), at.x());
    }

    @Benchmark
    public Object derivatives() {
        Points at = points.next();
        return RegularizedGamma.logPDerivatives(at.a(), at.x());
    }

    @Benchmark
    @Warmup(iterations = Main.LONG_WARM_UP)
    public Object peerDerivatives() {
        Points at = points.next();
        return AutomaticDerivatives.logP(at.a(), at.x());
    }
}
