package org.chancepack.verification.table1;

import java.util.List;

/**
 * A row of Table 1 in Yoda and Prékopa's report RRR 30-2012.
 *
 * @param instance its position if it is from mknap1, and its name if it is from mknap2
 * @param seconds the printed times for gamma, normal, Poisson and binomial sizes
 */
record PaperRow(String instance, int items, int resources, List<Double> seconds) {
    static final List<PaperRow> ALL = List.of(
            new PaperRow("1", 6, 10, List.of(0.109, 0.094, 0.093, 0.810)),
            new PaperRow("2", 10, 10, List.of(0.155, 0.078, 0.109, 0.015)),
            new PaperRow("3", 15, 10, List.of(0.157, 0.155, 0.124, 0.109)),
            new PaperRow("4", 20, 10, List.of(0.124, 0.095, 0.140, 0.141)),
            new PaperRow("5", 28, 10, List.of(0.141, 0.126, 0.094, 0.125)),
            new PaperRow("6", 39, 5, List.of(0.219, 0.156, 0.250, 0.358)),
            new PaperRow("7", 50, 5, List.of(0.141, 0.204, 0.455, 0.155)),
            new PaperRow("WEISH01", 30, 5, List.of(0.171, 0.109, 0.156, 0.172)),
            new PaperRow("WEISH06", 40, 5, List.of(0.125, 0.094, 0.125, 0.124)),
            new PaperRow("WEISH10", 50, 5, List.of(0.095, 0.125, 0.110, 0.047)),
            new PaperRow("PB4", 29, 2, List.of(0.157, 0.077, 0.094, 0.093)),
            new PaperRow("PB5", 20, 10, List.of(1.404, 0.218, 4.790, 3.822)),
            new PaperRow("PB6", 40, 30, List.of(0.250, 0.376, 0.453, 0.437)),
            new PaperRow("HP1", 28, 4, List.of(0.312, 0.124, 0.140, 0.141)),
            new PaperRow("HP2", 35, 4, List.of(0.404, 0.156, 0.234, 0.110)));

    boolean isFromMknap1() {
        return Character.isDigit(instance.charAt(0));
    }

    String label() {
        return isFromMknap1() ? "mknap1 #" + instance : "mknap2 " + instance;
    }
}
