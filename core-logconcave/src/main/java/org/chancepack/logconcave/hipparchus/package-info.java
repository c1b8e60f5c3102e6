/** The special functions and the risk curves on Hipparchus's derivative types. Only this package needs Hipparchus. */
@NullMarked
package org.chancepack.logconcave.hipparchus;

import org.jspecify.annotations.NullMarked;
