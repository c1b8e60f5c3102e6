package org.chancepack.solver.internal.relax;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.chancepack.logconcave.RiskCurve;
import org.chancepack.solver.internal.lp.Envelope;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.model.ResourceModel;
import org.chancepack.solver.internal.model.ResourceRelaxation;
import org.chancepack.solver.internal.model.SpatialInterval;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Limit;
import org.chancepack.solver.internal.numeric.Margins;

/** Every relaxation lies under the true risk of every selection in its interval. */
class EnvelopeProperties {
    private static final int ITEMS = 40;
    private static final Fixings ALL_FREE = new Fixings(new byte[ITEMS]);

    private static double power(Random random, double least, double most) {
        return Math.pow(10, least + (most - least) * random.nextDouble());
    }

    @Property(seed = "1")
    void underEachCurveConvexOrNot(@ForAll Random random, @ForAll @IntRange(max = 3) int family) {
        double capacity = power(random, 0, 6);
        double parameter = family == 3 ? power(random, -2, -0.01) : capacity * power(random, -5, 1.5);
        RiskCurve curve = switch (family) {
            case 0 -> RiskCurve.gamma(capacity, parameter);
            case 1 -> RiskCurve.normal(capacity, parameter);
            case 2 -> RiskCurve.poisson(capacity);
            default -> RiskCurve.binomial(capacity, parameter);
        };
        double unit = family == 0 ? parameter : 1;
        double budget = power(random, -10, 1.5);
        double limit = unit * curve.loadAt(budget);
        // Few multiples of a decimal step get chords, and other loads get tangents.
        BigDecimal step = BigDecimal.valueOf(limit / (5 + random.nextInt(100))).round(new MathContext(1));
        DecimalVector loads = new DecimalVector(
                random.nextBoolean()
                        ? random.doubles(ITEMS).map(u -> limit * u * u * u / 4).toArray()
                        : random.ints(ITEMS, 0, 4)
                                .mapToDouble(k ->
                                        step.multiply(BigDecimal.valueOf(k)).doubleValue())
                                .toArray());
        List<Limit> capacities = List.of(Limit.of(BigDecimal.valueOf(capacity)));
        ResourceModel model = family == 1
                ? new ProportionalNormalResource(loads, capacities, parameter, budget)
                : new CurveResource(loads, capacities, List.of(curve), unit, budget);

        requireUnder(model, budget, limit, random);
    }

    @Property(seed = "2")
    void underFreeVariances(@ForAll Random random) {
        DecimalVector means = new DecimalVector(random.doubles(ITEMS).toArray());
        double spread = power(random, -4, 1);
        DecimalVector variances =
                new DecimalVector(random.doubles(ITEMS).map(u -> spread * u * u).toArray());
        double budget = power(random, -6, 1.5);
        List<Limit> capacity = List.of(Limit.of(BigDecimal.valueOf(power(random, 0, 1.3))));

        requireUnder(
                new NormalResource(means, new Spreads(variances, 0), capacity, budget, power(random, -2, 0)),
                budget,
                variances.magnitude() / 2,
                random);
    }

    /** With a tiny spread, one rounding of a load moves its risk by far more than the budget's slack. */
    @Property(seed = "3")
    void underACliffAtEveryDoubleNearTheCapacity(@ForAll Random random, @ForAll boolean gamma) {
        double capacity = power(random, -3, 6);
        double dispersion = capacity * power(random, -34, -22);
        double budget = power(random, -3, 2);
        double[] near = IntStream.range(-200, 200)
                .mapToDouble(k -> capacity + k * Math.ulp(capacity))
                .toArray();
        DecimalVector loads = new DecimalVector(near);
        List<Limit> capacities = List.of(Limit.of(BigDecimal.valueOf(capacity)));
        ResourceModel model = gamma
                ? new CurveResource(
                        loads, capacities, List.of(RiskCurve.gamma(capacity, dispersion)), dispersion, budget)
                : new ProportionalNormalResource(loads, capacities, dispersion, budget);

        Envelope envelope = model.relax(SpatialInterval.WHOLE, new Fixings(new byte[near.length]))
                .envelope(0);

        // The program sees a load as a plain sum of doubles, which may lie two roundings above the one that is judged.
        for (double load : near) {
            double risk = model.riskOfLoad(0, load) / budget;
            assertTrue(risk > 1 || envelope.risk(load + 2 * Math.ulp(load)) <= risk + (Margins.BUDGET - 1));
        }
    }

    private static void requireUnder(ResourceModel model, double budget, double range, Random random) {
        double low = random.nextBoolean() ? 0 : range * random.nextDouble();
        SpatialInterval interval = random.nextBoolean()
                ? SpatialInterval.WHOLE
                : new SpatialInterval(low, low + range * random.nextDouble(), Double.NaN);
        ResourceRelaxation relaxation = model.relax(interval, ALL_FREE);
        for (int trial = 0; trial < 300; trial++) {
            double share = random.nextDouble();
            int[] items = IntStream.range(0, ITEMS)
                    .filter(j -> random.nextDouble() < share)
                    .toArray();
            double risk = model.risk(0, items).high() / budget;
            double measure = model.position(items);
            if (risk > 1 || measure < interval.low() || measure > interval.high()) continue;
            assertTrue(relaxation.envelope(0).risk(relaxation.loads().sum(items)) <= risk + (Margins.BUDGET - 1));
        }
    }

    @Property(tries = 150, seed = "4")
    void underCorrelatedVariances(@ForAll Random random) {
        DecimalVector means = new DecimalVector(random.doubles(ITEMS).toArray());
        double spread = power(random, -4, 0);
        Spreads spreads = new Spreads(
                new DecimalVector(random.doubles(ITEMS).map(u -> spread * u * u).toArray()), power(random, -2, 0));
        double budget = power(random, -3, 1);
        List<Limit> capacity = List.of(Limit.of(BigDecimal.valueOf(power(random, 0, 1.3))));

        requireUnder(new NormalResource(means, spreads, capacity, budget, 1), budget, spreads.most() / 2, random);
    }
}
