package org.chancepack.logconcave;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.chancepack.special.Normal;

/** Lemma 2.1: g(h(x)) is logconcave if g is logconcave, and decreasing with h convex or increasing with h concave. */
@StatisticsReport(onFailureOnly = true)
class Lemma21Properties extends Claims {
    /** Here g is each family's F, and h is the larger of two loads: convex, and not linear. */
    @Property
    void decreasingLogconcaveOfConvexIsLogconcave(@ForAll Family family, @ForAll Random random) {
        int items = random.nextInt(2, 9);
        Row row = Row.draw(family, items, 0.5, random);
        double[] shifted = IntStream.range(0, items)
                .mapToDouble(j -> row.loads()[(j + 1) % items])
                .toArray();
        Row other = new Row(row.resource(), shifted);
        Segment segment = Segment.draw(items, random);
        cover(family);
        coverBend(row, other, segment);
        segment.chord(x -> row.resource().curve().risk(Math.max(row.load(x), other.load(x))))
                .assertConvex();
    }

    /** Here g is Φ, and h is the smaller of two linear forms. */
    @Property
    void increasingLogconcaveOfConcaveIsLogconcave(@ForAll Random random) {
        int items = random.nextInt(2, 9);
        Row first = linearForm(items, random);
        Row second = linearForm(items, random);
        Segment segment = Segment.draw(items, random);
        coverBend(first, second, segment);
        segment.chord(x -> -Normal.logCdf(Math.min(first.load(x), second.load(x))))
                .assertConvex();
    }

    @Example
    void failsForDecreasingOfConcave() {
        RiskCurve curve = RiskCurve.poisson(3);
        Segment segment = new Segment(new double[] {1, 0}, new double[] {0, 1}, 0.5);
        assertTrue(segment.chord(x -> curve.risk(Math.min(x[0], x[1]))).isViolated());
    }

    private static Row linearForm(int items, Random random) {
        double[] coefficients =
                random.ints(items, -64, 65).mapToDouble(k -> k / 8.0).toArray();
        return new Row(Resource.draw(Family.NORMAL, random), coefficients);
    }

    private static void coverBend(Row first, Row second, Segment segment) {
        boolean before = first.load(segment.from()) < second.load(segment.from());
        boolean after = first.load(segment.to()) < second.load(segment.to());
        cover("h bends on the segment", before != after, true, false);
    }
}
