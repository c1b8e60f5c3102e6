package org.chancepack.logconcave;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;

/**
 * Corollaries 3.1 to 3.4: the relaxed feasible set is convex.
 *
 * <p>Two points are both in the set for every q up to the smaller of their probabilities. A point between them is in all
 * those sets if its total risk is at most the larger of theirs, and the properties show more: it is under their chord.
 */
@StatisticsReport(onFailureOnly = true)
class CorollaryProperties extends Claims {
    @Property(tries = 500)
    void corollary31Gamma(@ForAll Random random) {
        assertConvex(random, r -> Family.GAMMA);
    }

    @Property(tries = 500)
    void corollary32Normal(@ForAll Random random) {
        assertConvex(random, r -> Family.NORMAL);
    }

    @Property(tries = 500)
    void corollary33Poisson(@ForAll Random random) {
        assertConvex(random, r -> Family.POISSON);
    }

    @Property(tries = 500)
    void corollary34Binomial(@ForAll Random random) {
        assertConvex(random, r -> Family.BINOMIAL);
    }

    @Property(tries = 500)
    void mixedFamilies(@ForAll Random random) {
        assertConvex(random, Family::draw);
    }

    /** Section 2.2: the knapsacks share the items' sizes, and each item's shares add up to at most 1. */
    @Property
    void multipleKnapsack(@ForAll Family family, @ForAll Random random) {
        cover(family);
        int items = random.nextInt(2, 9);
        int knapsacks = random.nextInt(2, 5);
        Row sizes = Row.draw(family, items, 1.0 / (knapsacks + 1), random);

        double[][] from = drawPlacement(knapsacks, items, random);
        double[][] to = drawPlacement(knapsacks, items, random);
        double weight = Segment.drawWeight(random);
        List<Row> rows = new ArrayList<>();
        List<Segment> segments = new ArrayList<>();
        for (int i = 0; i < knapsacks; i++) {
            // A larger capacity keeps (3.6), so λ stays common to all the knapsacks.
            double capacity = sizes.resource().capacity() * random.nextDouble(1, 2);
            rows.add(new Row(new Resource(family, capacity, sizes.resource().parameter()), sizes.loads()));
            segments.add(new Segment(from[i], to[i], weight));
        }
        assertConvex(rows, segments);
    }

    /** Each of two items is feasible alone, on its own resource, but half of each is not. */
    @Example
    void corollary32FailsWithoutCondition36() {
        RiskCurve curve = RiskCurve.normal(0.01, 1);
        assertFalse(Condition36.of(0.01, 1, 1).holds());
        assertTrue(2 * curve.risk(0.5) > 1.4 * curve.risk(1));
    }

    private static double[][] drawPlacement(int knapsacks, int items, Random random) {
        double[][] shares = new double[knapsacks][items];
        int parts = random.nextBoolean() ? 1 : 4;
        for (int j = 0; j < items; j++) {
            for (int part = 0; part < parts; part++) {
                int place = random.nextInt(knapsacks + 1);
                if (place < knapsacks) shares[place][j] += 1.0 / parts;
            }
        }
        return shares;
    }

    private static void assertConvex(Random random, Function<Random, Family> families) {
        int items = random.nextInt(2, 13);
        List<Row> rows = Stream.generate(() -> Row.draw(families.apply(random), items, 0.5, random))
                .limit(random.nextInt(1, 6))
                .toList();
        assertConvex(rows, Collections.nCopies(rows.size(), Segment.draw(items, random)));
    }

    private static void assertConvex(List<Row> rows, List<Segment> segments) {
        Chord total = new Chord(0, 0);
        double atFrom = 0;
        double atTo = 0;
        for (int i = 0; i < rows.size(); i++) {
            total = total.plus(segments.get(i).chord(rows.get(i)::risk));
            atFrom += rows.get(i).risk(segments.get(i).from());
            atTo += rows.get(i).risk(segments.get(i).to());
        }
        double q = Math.exp(-Math.max(atFrom, atTo));
        cover("q", q > 0.9 ? "high" : q > 0.01 ? "middling" : "low", "high", "middling", "low");
        total.assertConvex();
    }
}
