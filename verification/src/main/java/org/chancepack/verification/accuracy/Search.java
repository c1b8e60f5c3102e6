package org.chancepack.verification.accuracy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.chancepack.verification.oracle.Point;
import org.chancepack.verification.oracle.QuickOracle;

/**
 * Looks for core-special's worst tail or log in a region with the quick oracle: at fresh points, and then by climbing from
 * the worst of those. The two answers are judged again by the oracle itself.
 *
 * @param values how many results the fresh points had
 * @param misrounded how many of those were not the nearest double
 * @param misses how many were over the target
 */
record Search(Region region, long values, long misrounded, long misses, Answer worstFresh, Answer worstClimbed) {
    private static final int CLIMBERS = 16;
    private static final Comparator<Answer> BY_ERROR = Comparator.comparingDouble(Answer::error);

    /** The shapes for which the errors are stated. */
    private static final double LEAST_SHAPE = 1e-300;

    private static final double GREATEST_SHAPE = 1e300;

    static Search of(Region region, long seed, int points, int steps) {
        PriorityQueue<Answer> worst = new PriorityQueue<>(BY_ERROR);
        long values = 0;
        long misrounded = 0;
        long misses = 0;
        for (Point point : region.points(~seed, points)) {
            List<Answer> answers = answers(point);
            for (Answer answer : answers) {
                values++;
                if (answer.error() > 0.5) misrounded++;
                if (answer.missesTarget()) misses++;
            }
            worst.add(Collections.max(answers, BY_ERROR));
            if (worst.size() > CLIMBERS) worst.remove();
        }
        List<Answer> climbers = new ArrayList<>(worst);
        Answer fresh = Collections.max(climbers, BY_ERROR);
        Draw draw = new Draw(new SplittableRandom(seed + region.id().hashCode()));
        for (int step = 0; step < steps; step++) {
            int index = step % climbers.size();
            Answer next = Collections.max(answers(near(climbers.get(index).point(), draw)), BY_ERROR);
            if (next.error() > climbers.get(index).error()) climbers.set(index, next);
        }
        return new Search(
                region, values, misrounded, misses, confirmed(fresh), confirmed(Collections.max(climbers, BY_ERROR)));
    }

    private static List<Answer> answers(Point point) {
        return CoreSpecial.tails(new Sample(point, QuickOracle.at(point)));
    }

    private static Answer confirmed(Answer quick) {
        return Collections.max(CoreSpecial.tails(Sample.at(quick.point())), BY_ERROR);
    }

    /** Mostly a long step, which finds where errors are widest; else a short one, which keeps some and draws the rest again. */
    private static Point near(Point point, Draw draw) {
        double reach = draw.sometimes() ? draw.logUniform(1e-15, 1e-3) : draw.logUniform(1e-3, 1);
        List<Double> shapes = new ArrayList<>();
        for (double shape : point.shapes()) shapes.add(draw.coin() ? shape : near(shape, reach, draw));
        // With large shapes x has to follow the mean, and move by standard deviations.
        double least = shapes.stream().min(Double::compare).orElse(1.0);
        double factor = StrictMath.exp(draw.uniform(-reach, reach) / Math.sqrt(Math.max(1, least)));
        if (least > 1 && !shapes.isEmpty()) factor *= shapes.get(0) / point.a();
        if (least > 1 && shapes.size() == 2) factor *= point.b() / shapes.get(1);
        double x = point.x() * factor;
        if (shapes.size() == 2) x /= x + (1 - point.x());
        return point.family().supports(x) ? new Point(point.family(), x, shapes) : point;
    }

    /** A whole shape mostly stays whole, since it may have a method of its own. */
    private static double near(double shape, double reach, Draw draw) {
        double moved = shape * StrictMath.exp(draw.uniform(-reach, reach));
        if (shape == Math.rint(shape) && !draw.sometimes()) moved = Math.max(1, Math.rint(moved));
        return Math.max(LEAST_SHAPE, Math.min(moved, GREATEST_SHAPE));
    }

    boolean missesTarget() {
        return misses > 0 || worstFresh.missesTarget() || worstClimbed.missesTarget();
    }

    @Override
    public String toString() {
        return "%-4s %s %d/%d  fresh %s, climbed %s"
                .formatted(
                        missesTarget() ? "MISS" : "ok",
                        region.id(),
                        misses,
                        values,
                        Kind.VALUE.format(worstFresh.error()),
                        worstClimbed);
    }
}
