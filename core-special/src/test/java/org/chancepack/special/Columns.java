package org.chancepack.special;

import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.Map;

/** Everything that the library says at a point, under the column names of the reference tables. */
public final class Columns {
    private Columns() {}

    static Map<String, Double> gamma(double a, double x) {
        Map<String, Double> columns = new LinkedHashMap<>();
        columns.put("P", RegularizedGamma.p(a, x));
        columns.put("Q", RegularizedGamma.q(a, x));
        columns.put("logP", RegularizedGamma.logP(a, x));
        columns.put("logQ", RegularizedGamma.logQ(a, x));
        columns.putAll(of("logP_", RegularizedGamma.logPDerivatives(a, x)));
        columns.putAll(of("logQ_", RegularizedGamma.logQDerivatives(a, x)));
        return columns;
    }

    static Map<String, Double> beta(double x, double a, double b) {
        Map<String, Double> columns = new LinkedHashMap<>();
        columns.put("I", RegularizedBeta.i(x, a, b));
        columns.put("C", RegularizedBeta.complement(x, a, b));
        columns.put("logI", RegularizedBeta.logI(x, a, b));
        columns.put("logC", RegularizedBeta.logComplement(x, a, b));
        columns.putAll(of("logI_", RegularizedBeta.logIDerivatives(x, a, b)));
        columns.putAll(of("logC_", RegularizedBeta.logComplementDerivatives(x, a, b)));
        return columns;
    }

    static Map<String, Double> normal(double z) {
        Map<String, Double> columns = new LinkedHashMap<>();
        columns.put("cdf", Normal.cdf(z));
        columns.put("logCdf", Normal.logCdf(z));
        columns.put("inverseMills", Normal.inverseMills(z));
        columns.putAll(of("logCdf_", Normal.logCdfDerivatives(z)));
        return columns;
    }

    /** The components of a record of derivatives, each name with the prefix. */
    public static Map<String, Double> of(String prefix, Record derivatives) {
        Map<String, Double> columns = new LinkedHashMap<>();
        for (RecordComponent component : derivatives.getClass().getRecordComponents()) {
            try {
                columns.put(prefix + component.getName(), (Double)
                        component.getAccessor().invoke(derivatives));
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
        return columns;
    }

    /** The order of the derivative that a column holds: 0 for logP, 1 for logP_da, 2 for logP_dax. */
    public static int order(String column) {
        int d = column.indexOf("_d");
        return d < 0 ? 0 : column.length() - d - 2;
    }
}
