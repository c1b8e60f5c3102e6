package org.chancepack.solver.internal.lp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.List;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.model.SpatialInterval;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Limit;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.solver.internal.numeric.Order;
import org.chancepack.solver.internal.relax.NormalResource;
import org.chancepack.solver.internal.relax.Spreads;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rows that keep a correlated variance inside its interval. */
class IntervalRowsTest {
    /** With equal items, the tangent and the chord both meet the variance of the whole selection. */
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.7, 1})
    void theyAreTightAtTheEndsButForTheErrorOfAPlainSum(double correlation) {
        Spreads spreads = new Spreads(new DecimalVector(new double[] {4, 4, 4}), correlation);
        List<Limit> capacity = List.of(Limit.of(new BigDecimal(100)));
        double variance = spreads.variance(Order.identity(3));
        Fixings free = new Fixings(new byte[3]);

        List<Row> rows = new NormalResource(new DecimalVector(new double[3]), spreads, capacity, 0.1, 1)
                .relax(new SpatialInterval(variance, variance, Double.NaN), free)
                .intervalRows(free);

        assertEquals(
                1 + Margins.SPREAD, rows.get(0).envelope.limit() / rows.get(0).most(), Margins.SPREAD / 2);
        assertEquals(
                1 - Margins.SPREAD, rows.get(1).envelope.load(0) / rows.get(1).most(), Margins.SPREAD / 2);
    }
}
