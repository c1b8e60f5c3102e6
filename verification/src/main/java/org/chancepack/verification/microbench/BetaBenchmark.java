package org.chancepack.verification.microbench;

import org.chancepack.special.RegularizedBeta;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** I(x; a, b), and log I with its nine derivatives. */
@State(Scope.Thread)
@Warmup(iterations = Main.WARM_UP)
public class BetaBenchmark {
    @Param
    public Shapes shapes = Shapes.ORDINARY;

    private Points points = Points.beta(shapes);

    @Setup
    public void draw() {
        points = Points.beta(shapes);
    }

    @Benchmark
    public double value() {
        Points at = points.next();
        return RegularizedBeta.i(at.x(), at.a(), at.b());
    }

    @Benchmark
    public double peerValue() {
        Points at = points.next();
        return org.apache.commons.numbers.gamma.RegularizedBeta.value(at.x(), at.a(), at.b());
    }

    @Benchmark
    public Object derivatives() {
        Points at = points.next();
        return RegularizedBeta.logIDerivatives(at.x(), at.a(), at.b());
    }

    @Benchmark
    @Warmup(iterations = Main.LONG_WARM_UP)
    public Object peerDerivatives() {
        Points at = points.next();
        return AutomaticDerivatives.logI(at.x(), at.a(), at.b());
    }
}
