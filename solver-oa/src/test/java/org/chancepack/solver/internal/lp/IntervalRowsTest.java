package org.chancepack.solver.internal.lp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Size;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.model.ResourceRelaxation;
import org.chancepack.solver.internal.model.SpatialInterval;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Limit;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.solver.internal.numeric.Order;
import org.chancepack.solver.internal.relax.NormalResource;
import org.chancepack.solver.internal.relax.Spreads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rows that keep a correlated variance, or a load, inside its interval. */
class IntervalRowsTest {
    private static final Fixings FREE = new Fixings(new byte[3]);

    /** With equal items, the tangent and the chord both meet the variance of the whole selection. */
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.7, 1})
    void theyAreTightAtTheEndsButForTheErrorOfAPlainSum(double correlation) {
        Spreads spreads = new Spreads(new DecimalVector(new double[] {4, 4, 4}), correlation);
        List<Limit> capacity = List.of(Limit.of(new BigDecimal(100)));
        double variance = spreads.variance(Order.identity(3));

        List<Row> rows = new NormalResource(new DecimalVector(new double[3]), spreads, capacity, 0.1, 1)
                .relax(new SpatialInterval(variance, variance, Double.NaN), FREE)
                .intervalRows(FREE);

        assertEquals(
                1 + Margins.SPREAD, rows.get(0).envelope.limit() / rows.get(0).most(), Margins.SPREAD / 2);
        assertEquals(
                1 - Margins.SPREAD, rows.get(1).envelope.load(0) / rows.get(1).most(), Margins.SPREAD / 2);
    }

    /** The capacity is so large that the useful range of the deviation starts far above the interval. */
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.7, 1})
    void theyKeepEverySelectionWhoseVarianceIsInside(double correlation) {
        Spreads spreads = new Spreads(new DecimalVector(new double[] {4, 4, 9, 9, 25, 25}), correlation);
        NormalResource resource = new NormalResource(
                new DecimalVector(new double[6]), spreads, List.of(Limit.of(new BigDecimal(40))), 0.1, 1);
        ResourceRelaxation relaxation =
                resource.relax(new SpatialInterval(4, 400, Double.NaN), new Fixings(new byte[6]));

        for (int set = 1; set < 1 << 6; set++) {
            byte[] states = new byte[6];
            for (int j = 0; j < 6; j++) states[j] = (set >> j & 1) == 1 ? Fixings.IN : Fixings.OUT;
            for (Row row : relaxation.intervalRows(new Fixings(states))) {
                assertTrue(row.envelope.load(0) <= row.most() && row.least() <= row.envelope.limit(), "set " + set);
            }
        }
    }

    /** Returns the relaxation of loads in units of ½, in an interval. */
    private static ResourceRelaxation halves(double low, double high) {
        return Problem.builder()
                .probability(0.9)
                .resource("r", 100, Distribution.poisson())
                .item("a", 1, Size.mean(0.5))
                .item("b", 1, Size.mean(1.5))
                .item("c", 1, Size.mean(2))
                .build()
                .compiled()
                .instance()
                .resource(0)
                .relax(new SpatialInterval(low, high, Double.NaN), FREE);
    }

    @Test
    void aSplitBetweenUnitsLeavesOutNoLoadThatCanOccur() {
        double[] between = {1, 0.5, 0};

        assertEquals(
                List.of(new SpatialInterval(1, 1, Double.NaN), new SpatialInterval(1.5, 1.5, Double.NaN)),
                halves(1, 1.5).splitBetweenUnits(FREE, between));
        assertEquals(List.of(), halves(1.5, 4).splitBetweenUnits(FREE, between));
        assertEquals(List.of(), halves(0, 1).splitBetweenUnits(FREE, between));
        assertEquals(List.of(), halves(0, 4).splitBetweenUnits(FREE, new double[] {1, 0, 0.5}));
    }

    @Test
    void theRowOfALoadReachesJustPastBothEnds() {
        Envelope envelope = halves(1, 2).intervalRows(FREE).get(0).envelope;

        assertEquals(List.of(1 - Margins.SUM, 2 + 2 * Margins.SUM), List.of(envelope.load(0), envelope.limit()));
    }
}
