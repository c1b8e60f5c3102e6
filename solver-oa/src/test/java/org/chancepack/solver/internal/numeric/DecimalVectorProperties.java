package org.chancepack.solver.internal.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;

class DecimalVectorProperties {
    @Property(tries = 1000, seed = "1")
    void aDecimalOfFifteenDigitsSurvivesItsDouble(
            @ForAll @LongRange(min = -999_999_999_999_999L, max = 999_999_999_999_999L) long digits,
            @ForAll @IntRange(min = -290, max = 290) int scale) {
        BigDecimal written = BigDecimal.valueOf(digits, scale);

        assertEquals(0, written.compareTo(Decimals.shortest(written.doubleValue())));
    }

    @Property(tries = 1000, seed = "2")
    void aSumComparesAsItsDecimalsDo(
            @ForAll @Size(min = 1, max = 20)
                    List<@LongRange(min = -1_000_000_000_000L, max = 1_000_000_000_000L) Long> digits,
            @ForAll @IntRange(min = -30, max = 30) int scale,
            @ForAll @IntRange(min = -1, max = 1) int side) {
        List<BigDecimal> written = IntStream.range(0, digits.size())
                .mapToObj(k -> BigDecimal.valueOf(digits.get(k), scale + k % 3 * 2))
                .toList();
        DecimalVector column = new DecimalVector(
                written.stream().mapToDouble(BigDecimal::doubleValue).toArray());
        int[] all = IntStream.range(0, digits.size()).toArray();
        BigDecimal sum = written.stream().reduce(BigDecimal.ZERO, BigDecimal::add);

        assertEquals(-side, column.compare(all, Limit.of(sum.add(BigDecimal.valueOf(side, scale + 25)))));
        assertTrue(column.floor(sum).compareTo(sum) == 0 && column.floor(sum.doubleValue()) >= sum.doubleValue());
    }
}
