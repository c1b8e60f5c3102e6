package org.chancepack.verification.microbench;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The quantiles of the named distributions, which are made beforehand. */
@State(Scope.Thread)
@Warmup(iterations = Main.WARM_UP)
public class QuantileBenchmark {
    @Param
    public Named named = Named.STANDARD_NORMAL;

    private final DoubleUnaryOperator[] ours = new DoubleUnaryOperator[Points.COUNT];
    private final DoubleUnaryOperator[] peers = new DoubleUnaryOperator[Points.COUNT];
    private final double[] probabilities = new double[Points.COUNT];
    private int index;

    @Setup
    public void draw() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < Points.COUNT; i++) {
            double u = Shapes.ORDINARY.draw(random);
            double v = Shapes.ORDINARY.draw(random);
            double p = Points.probability(random);
            ours[i] = named.ours(u, v, p);
            peers[i] = named.peers(u, v, p);
            probabilities[i] = Points.probability(random);
        }
    }

    @Benchmark
    public double value() {
        return next(ours);
    }

    @Benchmark
    public double peerValue() {
        return next(peers);
    }

    private double next(DoubleUnaryOperator[] quantiles) {
        index = (index + 1) & (Points.COUNT - 1);
        return quantiles[index].applyAsDouble(probabilities[index]);
    }
}
