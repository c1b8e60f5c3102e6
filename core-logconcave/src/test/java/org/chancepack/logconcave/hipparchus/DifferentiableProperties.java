package org.chancepack.logconcave.hipparchus;

import static org.chancepack.logconcave.Allowance.assertWithin;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chancepack.logconcave.Allowance;
import org.chancepack.logconcave.Claims;
import org.chancepack.logconcave.RiskCurve;
import org.chancepack.special.RegularizedGamma;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.analysis.differentiation.SparseGradient;
import org.hipparchus.analysis.differentiation.UnivariateDerivative1;
import org.hipparchus.analysis.differentiation.UnivariateDerivative2;

/** The adapter against identities that Hipparchus differentiates by itself, through arguments that mix the variables. */
class DifferentiableProperties extends Claims {
    private static final DSFactory SECOND_ORDER = new DSFactory(3, 2);

    /** Three arguments with the given values, and with random first and second derivatives by three variables. */
    private static List<DerivativeStructure> arguments(Random random, double... values) {
        return Arrays.stream(values)
                .mapToObj(value -> SECOND_ORDER
                        .build(random.doubles(SECOND_ORDER.getCompiler().getSize(), -0.2, 0.2)
                                .map(share -> share * value)
                                .toArray())
                        .withValue(value))
                .toList();
    }

    /** P(a, x) − P(a + 1, x) = x^a exp(−x) / Γ(a + 1). The quotient of two such steps is free of Γ. */
    @Property(tries = 200)
    void gammaObeysItsRecurrence(@ForAll Random random) {
        var arguments = arguments(random, random.nextDouble(0.5, 5), random.nextDouble(0.5, 5));
        DerivativeStructure a = arguments.get(0);
        DerivativeStructure x = arguments.get(1);
        DerivativeStructure step = Differentiable.p(a, x).subtract(Differentiable.p(a.add(1), x));
        DerivativeStructure next = Differentiable.q(a.add(2), x).subtract(Differentiable.q(a.add(1), x));
        assertSame(step.multiply(x), next.multiply(a.add(1)));
        assertSame(Differentiable.p(a, x), Differentiable.logP(a, x).exp());
        assertSame(Differentiable.q(a, x), Differentiable.logQ(a, x).exp());
        assertSame(x.negate().exp(), Differentiable.q(SECOND_ORDER.constant(1), x));
    }

    /** (a + b) I(x; a, b) = a I(x; a + 1, b) + b I(x; a, b + 1), and I(x; a, 1) = x^a. */
    @Property(tries = 200)
    void betaObeysItsRecurrence(@ForAll Random random) {
        var arguments =
                arguments(random, random.nextDouble(0.1, 0.9), random.nextDouble(0.5, 5), random.nextDouble(0.5, 5));
        DerivativeStructure x = arguments.get(0);
        DerivativeStructure a = arguments.get(1);
        DerivativeStructure b = arguments.get(2);
        DerivativeStructure i = Differentiable.i(x, a, b);
        assertSame(
                i.multiply(a.add(b)),
                a.multiply(Differentiable.i(x, a.add(1), b)).add(b.multiply(Differentiable.i(x, a, b.add(1)))));
        assertSame(i, Differentiable.logI(x, a, b).exp());
        assertSame(i.negate().add(1), Differentiable.complement(x, a, b));
        assertSame(i.negate().add(1), Differentiable.logComplement(x, a, b).exp());
        assertSame(x.pow(a), Differentiable.i(x, a, SECOND_ORDER.constant(1)));
    }

    /** Φ(z) = 1 − Q(½, z²/2) / 2 for z > 0. */
    @Property(tries = 200)
    void normalIsHalfAGamma(@ForAll Random random) {
        DerivativeStructure z = arguments(random, random.nextDouble(0.1, 4)).get(0);
        DerivativeStructure tail = Differentiable.q(
                        SECOND_ORDER.constant(0.5), z.square().divide(2))
                .divide(2);
        assertSame(tail, Differentiable.cdf(z.negate()));
        assertSame(tail.negate().add(1), Differentiable.cdf(z));
        assertSame(tail.log(), Differentiable.logCdf(z.negate()));
    }

    @Property(tries = 200)
    void riskIsMinusTheLogOfItsDefinition(@ForAll Random random) {
        DerivativeStructure load = arguments(random, random.nextDouble(1, 30)).get(0);
        DerivativeStructure z = load.negate().add(10).divide(load.multiply(2).sqrt());
        assertSame(Differentiable.logCdf(z).negate(), Differentiable.risk(RiskCurve.normal(10, 2), load));
    }

    @Example
    void everyDerivativeTypeWorks() {
        var log = RegularizedGamma.logPDerivatives(2.5, 3);
        assertEquals(
                new Gradient(log.value(), log.da(), log.dx()),
                Differentiable.logP(Gradient.variable(2, 0, 2.5), Gradient.variable(2, 1, 3)));
        assertEquals(
                new UnivariateDerivative1(log.value(), 2 * log.da()),
                Differentiable.logP(new UnivariateDerivative1(2.5, 2), new UnivariateDerivative1(3, 0)));
        assertEquals(
                new UnivariateDerivative2(log.value(), log.dx(), log.dxx()),
                Differentiable.logP(new UnivariateDerivative2(2.5, 0, 0), new UnivariateDerivative2(3, 1, 0)));
        SparseGradient sparse =
                Differentiable.logP(SparseGradient.createVariable(7, 2.5), SparseGradient.createVariable(9, 3));
        assertEquals(
                List.of(log.value(), log.da(), log.dx()),
                List.of(sparse.getValue(), sparse.getDerivative(7), sparse.getDerivative(9)));
        DSFactory valuesOnly = new DSFactory(1, 0);
        assertEquals(
                log.value(),
                Differentiable.logP(valuesOnly.variable(0, 2.5), valuesOnly.constant(3))
                        .getValue());
    }

    /** Going through the log of the smaller tail would give 0 × ∞ here, and through 1 − P would give 0. */
    @Example
    void tinyTailsKeepTheirDerivatives() {
        UnivariateDerivative2 one = new UnivariateDerivative2(1, 0, 0);
        UnivariateDerivative2 small = Differentiable.p(one, new UnivariateDerivative2(1e-200, 1, 0));
        assertWithin(Allowance.FIRST, 1, small.getFirstDerivative());
        assertWithin(Allowance.SECOND, -1, small.getSecondDerivative());
        UnivariateDerivative2 far = Differentiable.q(one, new UnivariateDerivative2(600, 1, 0));
        assertWithin(Allowance.FIRST, -1, far.getFirstDerivative() / Math.exp(-600));
        assertEquals(one, Differentiable.cdf(new UnivariateDerivative2(Double.POSITIVE_INFINITY, 1, 0)));
    }

    /** The second derivative by x overflows here, but x is a constant. */
    @Example
    void constantsHideInfiniteDerivatives() {
        var log = RegularizedGamma.logPDerivatives(2, Double.MIN_VALUE);
        assertEquals(
                new UnivariateDerivative2(log.value(), log.da(), log.daa()),
                Differentiable.logP(
                        new UnivariateDerivative2(2, 1, 0), new UnivariateDerivative2(Double.MIN_VALUE, 0, 0)));
    }

    @Example
    void thirdDerivativesAreRefused() {
        DerivativeStructure z = new DSFactory(1, 3).variable(0, 1);
        assertEquals(
                "derivatives go up to order 2, not 3",
                assertThrows(IllegalArgumentException.class, () -> Differentiable.cdf(z))
                        .getMessage());
    }

    /** The arguments' derivatives are at most a fifth of their values, so the terms of either side are of order 1. */
    private static void assertSame(DerivativeStructure expected, DerivativeStructure actual) {
        assertArrayEquals(
                expected.getAllDerivatives(),
                actual.getAllDerivatives(),
                Allowance.SECOND * (1 + Math.abs(expected.getValue())));
    }
}
