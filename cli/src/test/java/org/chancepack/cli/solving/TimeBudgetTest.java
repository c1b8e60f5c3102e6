package org.chancepack.cli.solving;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class TimeBudgetTest {
    @Test
    void timeThatIsNotUsedIsPassedOn() {
        long[] now = {5};
        TimeBudget time = new TimeBudget(90, () -> now[0] * 1_000_000_000);
        assertEquals(Duration.ofSeconds(45), time.share(0.5));

        now[0] += 40;
        assertEquals(Duration.ofSeconds(25), time.share(0.5));
        assertFalse(time.isSpent());

        now[0] += 51;
        assertEquals(Duration.ZERO, time.share(1));
        assertTrue(time.isSpent());
    }

    @Test
    void anyShareOfNoLimitIsNoLimit() {
        TimeBudget time = new TimeBudget(Double.POSITIVE_INFINITY, () -> 0);

        assertFalse(time.isLimited());
        assertEquals(Duration.ofNanos(Long.MAX_VALUE), time.share(0.01));
    }
}
