package org.chancepack.verification.accuracy;

import java.util.List;
import org.chancepack.special.Normal;
import org.chancepack.special.RegularizedBeta;
import org.chancepack.special.RegularizedGamma;
import org.chancepack.verification.oracle.Point;

/** The tails of core-special, with their logs, derivatives and inverses. None may throw, so an exception ends the run. */
final class CoreSpecial implements Library {
    @Override
    public String name() {
        return "chancepack";
    }

    @Override
    public void gamma(AnswerSheet sheet, double a, double x) {
        addTails(sheet);
        add(sheet, "logPDerivatives", "logP", RegularizedGamma.logPDerivatives(a, x));
        add(sheet, "logQDerivatives", "logQ", RegularizedGamma.logQDerivatives(a, x));
        sheet.inverse("inverseP", "inverseP", "P", p -> RegularizedGamma.inverseP(a, p));
        sheet.inverse("inverseQ", "inverseQ", "Q", q -> RegularizedGamma.inverseQ(a, q));
    }

    @Override
    public void beta(AnswerSheet sheet, double x, double a, double b) {
        addTails(sheet);
        add(sheet, "logIDerivatives", "logI", RegularizedBeta.logIDerivatives(x, a, b));
        add(sheet, "logComplementDerivatives", "logC", RegularizedBeta.logComplementDerivatives(x, a, b));
        sheet.inverse("inverseI", "inverseI", "I", p -> RegularizedBeta.inverseI(p, a, b));
        sheet.inverse("inverseComplement", "inverseC", "C", q -> RegularizedBeta.inverseComplement(q, a, b));
    }

    @Override
    public void normal(AnswerSheet sheet, double z) {
        addTails(sheet);
        sheet.ratio("inverseMills", "logCdf_dz", Normal.inverseMills(z));
        Normal.Derivatives log = Normal.logCdfDerivatives(z);
        sheet.valueWithDerivatives("logCdfDerivatives", "logCdf", log.value());
        sheet.derivative("logCdfDerivatives", "logCdf", "dz", log.dz());
        sheet.derivative("logCdfDerivatives", "logCdf", "dzz", log.dzz());
        sheet.inverse("quantile", "quantile", "cdf", Normal::quantile);
        sheet.inverse("quantileOfLog", "quantileOfLog", "logCdf", Normal::quantileOfLog);
    }

    /** The tails and their logs alone. */
    static List<Answer> tails(Sample sample) {
        AnswerSheet sheet = new AnswerSheet(sample);
        addTails(sheet);
        return sheet.answers();
    }

    private static void addTails(AnswerSheet sheet) {
        Point at = sheet.point();
        switch (at.family()) {
            case GAMMA -> {
                sheet.value("p", "P", RegularizedGamma.p(at.a(), at.x()));
                sheet.value("q", "Q", RegularizedGamma.q(at.a(), at.x()));
                sheet.value("logP", "logP", RegularizedGamma.logP(at.a(), at.x()));
                sheet.value("logQ", "logQ", RegularizedGamma.logQ(at.a(), at.x()));
            }
            case BETA -> {
                sheet.value("i", "I", RegularizedBeta.i(at.x(), at.a(), at.b()));
                sheet.value("complement", "C", RegularizedBeta.complement(at.x(), at.a(), at.b()));
                sheet.value("logI", "logI", RegularizedBeta.logI(at.x(), at.a(), at.b()));
                sheet.value("logComplement", "logC", RegularizedBeta.logComplement(at.x(), at.a(), at.b()));
            }
            case NORMAL -> {
                sheet.value("cdf", "cdf", Normal.cdf(at.x()));
                sheet.value("logCdf", "logCdf", Normal.logCdf(at.x()));
            }
        }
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
