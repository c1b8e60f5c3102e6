package org.chancepack.solver.internal.lp;

/**
 * The inverse of a node's basis. It takes vectors with an entry for each row, and gives ones with an entry for each
 * position. A copy shares what it can with its parent, which must not change while the copy is in use.
 */
interface BasisInverse {
    /** Becomes the inverse of the basis of all loads, which is -1 on its diagonal. */
    void reset();

    /** Becomes a copy of another inverse of the same program. */
    void copy(BasisInverse parent);

    /** Returns about how many doubles it holds in factors that it does not share with its parent. */
    long ownFactors();

    /** Returns the row of a position, which holds until the next update. */
    double[] row(int position);

    /** Sets {@code to} to the inverse times a vector. */
    void solve(double[] vector, double[] to);

    /** Sets {@code to} to the inverse times a column of the program. */
    void solve(int column, double[] to);

    /**
     * Follows a pivot on the position whose row was asked for last, and returns the work since the update before.
     *
     * @param entering the inverse times the column that enters
     * @param weights the squared norm of each row, which is kept up to date
     */
    long update(int position, double[] entering, double[] weights);
}
