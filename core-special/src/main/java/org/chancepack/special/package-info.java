/**
 * Regularized gamma and beta functions and the normal distribution, with logarithms, inverses and derivatives.
 *
 * <p>Every method is static and safe to call from any thread. It never throws, ends in a bounded number of steps, and
 * allocates nothing but the record that it returns. Outside its domain it returns NaN; on an edge of the domain it
 * returns the limit there. A result beyond the range of doubles is zero or infinite. The argument -0.0 counts as 0.
 *
 * <p>The errors that the methods state are measured, not proved: each is the worst error seen, rounded up, against
 * high-precision values at random points with shapes from 1e-300 to 1e300. An ulp is {@link Math#ulp(double)} of the
 * true value. The relative error of a subnormal result is taken against the smallest normal double.
 */
@NullMarked
package org.chancepack.special;

import org.jspecify.annotations.NullMarked;
