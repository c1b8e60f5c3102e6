package org.chancepack.verification.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chancepack.verification.oracle.Family;
import org.chancepack.verification.oracle.Point;

/**
 * A part of a family's domain.
 *
 * @param sampler draws a point, or nothing if the draw fell outside the region
 */
record Region(Family family, String name, String description, Function<Draw, Optional<Point>> sampler) {
    /** A tail of at most e⁻⁷⁰⁹ is below the least normal double. */
    static final double UNDERFLOW_DEPTH = 709;

    static List<Region> all() {
        return Stream.of(GammaRegions.ALL, BetaRegions.ALL, NormalRegions.ALL)
                .flatMap(List::stream)
                .toList();
    }

    String id() {
        return family + "-" + name;
    }

    /** The first points of this region's sequence for a seed; asking for more extends the list. */
    List<Point> points(long seed, int count) {
        Draw draw = new Draw(new SplittableRandom(new SplittableRandom(seed).nextLong() ^ id().hashCode()));
        List<Point> points = new ArrayList<>();
        while (points.size() < count) sampler.apply(draw).ifPresent(points::add);
        return points;
    }
}
