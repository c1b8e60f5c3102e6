package org.chancepack.verification.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** core-special meets every target on a few points of every region, which are not those of the report. */
class QuickSampleTest {
    private static final long SEED = 2;
    private static final int POINTS = 16;

    static Stream<Named<Region>> regions() {
        return Region.all().stream().map(region -> Named.of(region.id(), region));
    }

    @ParameterizedTest
    @MethodSource("regions")
    void everyResultMeetsItsTarget(Region region) {
        List<Sample> samples =
                region.points(SEED, POINTS).stream().map(Sample::at).toList();
        List<Answer> answers = new CoreSpecial().answers(samples);
        assertFalse(answers.isEmpty());
        assertEquals(List.of(), answers.stream().filter(Answer::missesTarget).toList());
        for (Sample sample : samples) assertEquals(0, sample.quickGap(), 0.01, "the quick oracle at " + sample.point());
    }

    @ParameterizedTest
    @MethodSource("regions")
    void aShortSearchFindsNoTailAnUlpOut(Region region) {
        Search search = Search.of(region, SEED, 300, 300);
        assertFalse(search.missesTarget(), search.toString());
        assertTrue(search.worstClimbed().error() >= search.worstFresh().error() - 0.01, search.toString());
    }
}
