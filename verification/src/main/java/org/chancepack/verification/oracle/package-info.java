/**
 * The regularized gamma and beta functions and the normal distribution in high precision, with the first and second
 * derivatives of their logs. {@link org.chancepack.verification.oracle.Oracle} is the way in.
 *
 * <p>Every tail is integrated numerically, and its derivatives are moments under the same integral. The package shares
 * no code with core-special, and uses no continued fraction, series or expansion of an incomplete function.
 */
@NullMarked
package org.chancepack.verification.oracle;

import org.jspecify.annotations.NullMarked;
