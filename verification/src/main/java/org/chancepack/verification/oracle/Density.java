package org.chancepack.verification.oracle;

import java.util.List;

/**
 * A density f seen from one point x. Its tails are integrated over a variable y(x) that spans the whole line and in
 * which it is smooth and log-concave for every shape: log x for gamma, logit x for beta, x itself for the normal.
 */
interface Density {
    /**
     * log f and its derivatives at x.
     *
     * @param jacobian dy/dx
     * @param scores the first derivatives by the shapes
     * @param hessian the second derivatives by the shapes, which do not depend on x
     */
    record Local(Real log, Real dx, Real jacobian, List<Real> scores, List<List<Real>> hessian) {}

    Local local();

    Integrand integrand(Side side);

    /** The tail that leads away from the mode in y. */
    Side outerSide();

    /** Whether a shape is below 1. The mode in y then says little about where the mass lies. */
    boolean isLopsided();

    /** The distance along y from x to the mode. */
    double distanceToMode();

    /**
     * The ratio of the second to the first derivative of a log tail in x. Its plain form, f′/f less the first
     * derivative, cancels to nothing far out; integration by parts turns that difference into a mean.
     */
    Real curvatureRatio(Side side, Real meanBend);
}
