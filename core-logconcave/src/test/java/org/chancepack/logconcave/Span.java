package org.chancepack.logconcave;

import static org.chancepack.logconcave.Claims.cover;
import static org.chancepack.logconcave.Claims.logUniform;

import java.util.Random;

/** Three loads on one resource, with left < middle < right. */
record Span(Resource resource, double left, double middle, double right) {
    /** Spans start at 0, anywhere, just under their end, or about the onset. */
    static Span draw(Resource resource, Random random) {
        return endingAt(resource, resource.drawLoad(random), random);
    }

    static Span endingAt(Resource resource, double end, Random random) {
        double excess = end - resource.onset();
        double start = switch (random.nextInt(5)) {
            case 0 -> 0;
            case 1 -> end * random.nextDouble();
            case 2 -> Math.max(0, end - excess * random.nextDouble(2));
            default -> end - excess * logUniform(random, 1e-12, 1);
        };
        double left = Math.min(start, Math.nextDown(Math.nextDown(end)));
        double inner = left + (end - left) * random.nextDouble(0.1, 0.9);
        return new Span(resource, left, Math.min(Math.max(inner, Math.nextUp(left)), Math.nextDown(end)), end);
    }

    RiskCurve curve() {
        return resource.curve();
    }

    Chord chord() {
        return Chord.of(curve()::risk, left, middle, right);
    }

    /** Requires that the property meet risks of every size, small and huge capacities, and short and long spans. */
    void coverRegions() {
        cover(RiskSize.of(curve().risk(right)));
        cover("capacity", resource.capacity() < 1 ? "small" : resource.capacity() > 1e9 ? "huge" : "", "small", "huge");
        cover("span", left == 0 ? "from 0" : right - left < 1e-6 * right ? "short" : "long", "from 0", "short", "long");
    }

    enum RiskSize {
        UNDERFLOWING,
        TINY,
        ORDINARY,
        LARGE,
        HOPELESS;

        static RiskSize of(double risk) {
            if (risk < Allowance.LEAST_RISK) return UNDERFLOWING;
            if (risk < 1e-16) return TINY;
            if (risk < 1) return ORDINARY;
            return risk < 745 ? LARGE : HOPELESS;
        }
    }
}
