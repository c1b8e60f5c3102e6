package org.chancepack.verification.accuracy;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.chancepack.verification.oracle.Family;
import org.chancepack.verification.oracle.Point;

/** The five regions of the normal reference table, then two for the rest of the line. */
final class NormalRegions {
    static final List<Region> ALL = List.of(
            region("centre", "z within ±1", d -> d.uniform(-1, 1)),
            region("mid", "±z 1 to 8", d -> d.sign() * d.uniform(1, 8)),
            region("right-tail", "z 8 to 38.5", d -> d.uniform(8, 38.5)),
            region("left-tail", "−z 8 to 40", d -> -d.uniform(8, 40)),
            region("far-left", "−z 40 to 1e150", d -> -d.focused(40, 1e9, 1e150)),
            region("near-zero", "±z 1e-300 to 0.1", d -> d.sign() * d.focused(0.1, 1e-17, 1e-300)),
            region(
                    "extreme",
                    "z 38.5 to 1e300, −z 1e150 to 1e300",
                    d -> d.coin() ? d.focused(38.5, 40, 1e300) : -d.focused(1e150, 1e155, 1e300)));

    private NormalRegions() {}

    private static Region region(String name, String description, ToDoubleFunction<Draw> z) {
        return new Region(Family.NORMAL, name, description, draw -> Optional.of(Point.normal(z.applyAsDouble(draw))));
    }
}
