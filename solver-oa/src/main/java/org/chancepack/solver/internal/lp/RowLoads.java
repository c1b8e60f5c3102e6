package org.chancepack.solver.internal.lp;

import org.chancepack.solver.internal.numeric.Margins;

/** The load of each of a program's rows, as it is scaled, while a heuristic adds and removes columns. It only steers. */
public final class RowLoads {
    private final LinearProgram program;
    private final double[] loads;

    /** Starts with no column. */
    public RowLoads(LinearProgram program) {
        this.program = program;
        loads = program.constants.clone();
    }

    /** Returns the number of rows, not counting that of the risk. */
    public int rows() {
        return program.riskRow;
    }

    public Envelope envelope(int row) {
        return program.envelopes[row];
    }

    public double get(int row) {
        return loads[row];
    }

    /** Adds a column, or with a sign of -1 removes it. */
    public void add(int column, int sign) {
        program.add(column, sign, loads);
    }

    /** Returns a column's coefficient in each row. */
    public double[] column(int column) {
        double[] entries = new double[loads.length];
        program.add(column, 1, entries);
        return entries;
    }

    /** Returns whether the dense rows keep their upper limits and the risk budget. */
    public boolean isWithinBudget() {
        double risk = 0;
        for (int i = 0; i < program.denseRows && risk <= Margins.BUDGET; i++) {
            risk += program.envelopes[i].risk(loads[i]);
        }
        return risk <= Margins.BUDGET;
    }
}
