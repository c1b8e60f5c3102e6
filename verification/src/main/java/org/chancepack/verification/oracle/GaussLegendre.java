package org.chancepack.verification.oracle;

import java.util.ArrayList;
import java.util.List;

/** The Gauss–Legendre rule on [0, 1]. */
final class GaussLegendre {
    /** A node and its weight. */
    record Node(Real position, Real weight) {}

    private final List<Node> nodes = new ArrayList<>();

    GaussLegendre(int order, Precision precision) {
        for (int i = 0; i < order; i++) {
            // Tricomi's estimate of the root has two digits, and each Newton step doubles them.
            Real root = precision.exactly(Math.cos(Math.PI * (i + 0.75) / (order + 0.5)));
            for (int digits = 1; digits < 2 * precision.digits(); digits *= 2) {
                Legendre polynomial = Legendre.at(order, root);
                root = root.minus(polynomial.value().over(polynomial.slope()));
            }
            Real slope = Legendre.at(order, root).slope();
            Real weight = root.squared().negate().plus(1).times(slope.squared()).reciprocal();
            nodes.add(new Node(root.plus(1).half(), weight));
        }
    }

    List<Node> nodes() {
        return nodes;
    }

    private record Legendre(Real value, Real slope) {
        /** Bonnet's recurrence, on k!·Pₖ so that it needs no division. */
        static Legendre at(int order, Real x) {
            Real previous = x.precision().of(1);
            Real current = x;
            Real factorial = previous;
            for (long k = 1; k < order; k++) {
                Real next = current.times(x).times(2 * k + 1).minus(previous.times(k * k));
                previous = current;
                current = next;
                factorial = factorial.times(k + 1);
            }
            Real slope = x.times(current).minus(previous.times(order)).times(order);
            return new Legendre(
                    current.over(factorial), slope.over(x.squared().plus(-1).times(factorial)));
        }
    }
}
