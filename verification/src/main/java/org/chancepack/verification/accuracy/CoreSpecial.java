package org.chancepack.verification.accuracy;

import org.chancepack.special.Normal;
import org.chancepack.special.RegularizedBeta;
import org.chancepack.special.RegularizedGamma;

/** Every public method of core-special. None may throw, so an exception ends the run. */
final class CoreSpecial implements Library {
    @Override
    public String name() {
        return "chancepack";
    }

    @Override
    public void gamma(AnswerSheet sheet, double a, double x) {
        sheet.value("p", "P", RegularizedGamma.p(a, x));
        sheet.value("q", "Q", RegularizedGamma.q(a, x));
        sheet.value("logP", "logP", RegularizedGamma.logP(a, x));
        sheet.value("logQ", "logQ", RegularizedGamma.logQ(a, x));
        add(sheet, "logPDerivatives", "logP", RegularizedGamma.logPDerivatives(a, x));
        add(sheet, "logQDerivatives", "logQ", RegularizedGamma.logQDerivatives(a, x));
        sheet.inverse("inverseP", "inverseP", "P", p -> RegularizedGamma.inverseP(a, p));
        sheet.inverse("inverseQ", "inverseQ", "Q", q -> RegularizedGamma.inverseQ(a, q));
    }

    @Override
    public void beta(AnswerSheet sheet, double x, double a, double b) {
        sheet.value("i", "I", RegularizedBeta.i(x, a, b));
        sheet.value("complement", "C", RegularizedBeta.complement(x, a, b));
        sheet.value("logI", "logI", RegularizedBeta.logI(x, a, b));
        sheet.value("logComplement", "logC", RegularizedBeta.logComplement(x, a, b));
        add(sheet, "logIDerivatives", "logI", RegularizedBeta.logIDerivatives(x, a, b));
        add(sheet, "logComplementDerivatives", "logC", RegularizedBeta.logComplementDerivatives(x, a, b));
        sheet.inverse("inverseI", "inverseI", "I", p -> RegularizedBeta.inverseI(p, a, b));
        sheet.inverse("inverseComplement", "inverseC", "C", q -> RegularizedBeta.inverseComplement(q, a, b));
    }

    @Override
    public void normal(AnswerSheet sheet, double z) {
        sheet.value("cdf", "cdf", Normal.cdf(z));
        sheet.value("logCdf", "logCdf", Normal.logCdf(z));
        sheet.value("inverseMills", "logCdf_dz", Normal.inverseMills(z));
        Normal.Derivatives log = Normal.logCdfDerivatives(z);
        sheet.valueWithDerivatives("logCdfDerivatives", "logCdf", log.value());
        sheet.derivative("logCdfDerivatives", "logCdf", "dz", log.dz());
        sheet.derivative("logCdfDerivatives", "logCdf", "dzz", log.dzz());
        sheet.inverse("quantile", "quantile", "cdf", Normal::quantile);
        sheet.inverse("quantileOfLog", "quantileOfLog", "logCdf", Normal::quantileOfLog);
    }

    private static void add(AnswerSheet sheet, String method, String column, RegularizedGamma.Derivatives log) {
        sheet.valueWithDerivatives(method, column, log.value());
        sheet.derivative(method, column, "da", log.da());
        sheet.derivative(method, column, "dx", log.dx());
        sheet.derivative(method, column, "daa", log.daa());
        sheet.derivative(method, column, "dax", log.dax());
        sheet.derivative(method, column, "dxx", log.dxx());
    }

    private static void add(AnswerSheet sheet, String method, String column, RegularizedBeta.Derivatives log) {
        sheet.valueWithDerivatives(method, column, log.value());
        sheet.derivative(method, column, "dx", log.dx());
        sheet.derivative(method, column, "da", log.da());
        sheet.derivative(method, column, "db", log.db());
        sheet.derivative(method, column, "dxx", log.dxx());
        sheet.derivative(method, column, "dxa", log.dxa());
        sheet.derivative(method, column, "dxb", log.dxb());
        sheet.derivative(method, column, "daa", log.daa());
        sheet.derivative(method, column, "dab", log.dab());
        sheet.derivative(method, column, "dbb", log.dbb());
    }
}
