package org.chancepack.verification.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.chancepack.verification.oracle.Point;
import org.junit.jupiter.api.Test;

class RegionTest {
    static Region named(String id) {
        return Region.all().stream()
                .filter(region -> region.id().equals(id))
                .findAny()
                .orElseThrow();
    }

    @Test
    void aSeedFixesOneSequenceOfPoints() {
        for (Region region : Region.all()) {
            List<Point> points = region.points(5, 200);
            assertEquals(points.subList(0, 20), region.points(5, 20), region.id());
            assertNotEquals(points, region.points(6, 200), region.id());
            assertTrue(points.stream().allMatch(point -> point.family() == region.family()), region.id());
        }
    }

    @Test
    void inAFarTailOneTailUnderflows() {
        assertUnderflows("gamma-far-tail", "P", "Q");
        assertUnderflows("beta-far-tail", "I", "C");
    }

    private static void assertUnderflows(String region, String lower, String upper) {
        List<Sample> samples =
                named(region).points(5, 20).stream().map(Sample::at).toList();
        long lowerCount = underflows(samples, lower);
        long upperCount = underflows(samples, upper);
        assertEquals(samples.size(), lowerCount + upperCount, region);
        assertTrue(lowerCount > 0 && upperCount > 0, region + " reaches both sides");
    }

    private static long underflows(List<Sample> samples, String tail) {
        return samples.stream()
                .filter(sample -> sample.nearest(tail) < Double.MIN_NORMAL)
                .count();
    }
}
