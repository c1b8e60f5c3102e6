package org.chancepack.verification.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.chancepack.verification.oracle.Family;
import org.chancepack.verification.oracle.Point;
import org.chancepack.verification.oracle.Truth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TallyTest {
    private static final double ULP = Math.ulp(1.0);

    @Test
    void percentilesLeaveOutFailuresAndTheWorstDoesNot() {
        Tally sound = Tally.of(IntStream.rangeClosed(1, 200)
                .mapToObj(ulps -> answerToOne(Kind.VALUE, 1 + ulps * ULP))
                .toList());
        Tally failed = Tally.of(List.of(answerToOne(Kind.VALUE, 1 + 2e6 * ULP), answerToOne(Kind.VALUE, Double.NaN)));
        Tally both = sound.plus(failed);
        assertEquals(202, both.count());
        assertEquals(2, both.failures());
        assertEquals(202, both.misses());
        assertEquals(100, both.percentile(50));
        assertEquals(198, both.percentile(99));
        assertEquals(
                List.of(Double.POSITIVE_INFINITY, 2e6, 200.0),
                both.worst().stream().limit(3).map(Answer::error).toList());
    }

    @ParameterizedTest
    @CsvSource({
        "VALUE, -1.2e-16, 2.3e-16",
        "FIRST_DERIVATIVE, 0.99e-13, 1.01e-13",
        "SECOND_DERIVATIVE, 0.99e-11, 1.01e-11",
        "INVERSE, 0.99e-12, 1.01e-12"
    })
    void eachKindHasItsTarget(Kind kind, double within, double beyond) {
        assertFalse(answerToOne(kind, 1 + within).missesTarget());
        assertTrue(answerToOne(kind, 1 + beyond).missesTarget());
    }

    private static Answer answerToOne(Kind kind, double result) {
        return new Answer(new Measure(Family.NORMAL, "f", kind), "", Point.normal(0), 0, result, new Truth(1, 0));
    }
}
