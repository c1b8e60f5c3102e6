/** The special functions, the risk curves and the distributions in Hipparchus's types. Only this package needs it. */
@NullMarked
package org.chancepack.logconcave.hipparchus;

import org.jspecify.annotations.NullMarked;
