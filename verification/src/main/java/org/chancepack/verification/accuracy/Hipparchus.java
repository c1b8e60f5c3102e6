package org.chancepack.verification.accuracy;

import java.util.function.Supplier;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.special.Beta;
import org.hipparchus.special.Erf;
import org.hipparchus.special.Gamma;

/** Hipparchus, with derivatives of gamma and the normal by its automatic differentiation. It has none for beta. */
final class Hipparchus extends Peer {
    /** An iteration on a DerivativeStructure costs about fifty on a double. */
    static final int DERIVATIVE_ITERATIONS = 10_000;

    /** The library's default, which has to be named in order to limit the iterations. */
    private static final double EPSILON = 1e-14;

    private final DSFactory oneVariable = new DSFactory(1, 2);
    private final DSFactory twoVariables = new DSFactory(2, 2);

    @Override
    public String name() {
        return "Hipparchus";
    }

    @Override
    public void gamma(AnswerSheet sheet, double a, double x) {
        addGamma(
                sheet,
                attempt(() -> Gamma.regularizedGammaP(a, x, EPSILON, ITERATIONS)),
                attempt(() -> Gamma.regularizedGammaQ(a, x, EPSILON, ITERATIONS)));
        DerivativeStructure shape = twoVariables.variable(0, a);
        DerivativeStructure point = twoVariables.variable(1, x);
        addLog(sheet, "logP", () -> Gamma.regularizedGammaP(shape, point, EPSILON, DERIVATIVE_ITERATIONS));
        addLog(sheet, "logQ", () -> Gamma.regularizedGammaQ(shape, point, EPSILON, DERIVATIVE_ITERATIONS));
    }

    /** The upper tail is the mirror image's lower tail, unless forming 1 − x would lose more than forming 1 − I. */
    @Override
    public void beta(AnswerSheet sheet, double x, double a, double b) {
        double i = attempt(() -> Beta.regularizedBeta(x, a, b, EPSILON, ITERATIONS));
        addBeta(sheet, i, 1 - i > x ? 1 - i : attempt(() -> Beta.regularizedBeta(1 - x, b, a, EPSILON, ITERATIONS)));
    }

    @Override
    public void normal(AnswerSheet sheet, double z) {
        super.normal(sheet, z);
        DerivativeStructure scaled = oneVariable.variable(0, z).divide(-Math.sqrt(2));
        DerivativeStructure log = logOf(oneVariable, () -> Erf.erfc(scaled).divide(2));
        sheet.derivative("logCdfDerivatives", "logCdf", "dz", log.getPartialDerivative(1));
        sheet.derivative("logCdfDerivatives", "logCdf", "dzz", log.getPartialDerivative(2));
    }

    @Override
    double erfc(double x) {
        return Erf.erfc(x);
    }

    @Override
    double inverseErfc(double y) {
        return Erf.erfcInv(y);
    }

    private void addLog(AnswerSheet sheet, String column, Supplier<DerivativeStructure> tail) {
        DerivativeStructure log = logOf(twoVariables, tail);
        String method = column + "Derivatives";
        sheet.derivative(method, column, "da", log.getPartialDerivative(1, 0));
        sheet.derivative(method, column, "dx", log.getPartialDerivative(0, 1));
        sheet.derivative(method, column, "daa", log.getPartialDerivative(2, 0));
        sheet.derivative(method, column, "dax", log.getPartialDerivative(1, 1));
        sheet.derivative(method, column, "dxx", log.getPartialDerivative(0, 2));
    }

    private static DerivativeStructure logOf(DSFactory factory, Supplier<DerivativeStructure> tail) {
        try {
            return tail.get().log();
        } catch (MathRuntimeException e) {
            return factory.constant(1).multiply(Double.NaN);
        }
    }
}
