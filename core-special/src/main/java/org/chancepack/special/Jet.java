package org.chancepack.special;

/** A value with its first and second derivatives in the shapes a and b. */
record Jet(double v, double a, double b, double aa, double ab, double bb) {
    static Jet of(double v, double a, double b) {
        return new Jet(v, a, b, 0, 0, 0);
    }

    Jet plus(double c) {
        return new Jet(v + c, a, b, aa, ab, bb);
    }

    Jet plus(Jet o) {
        return new Jet(v + o.v, a + o.a, b + o.b, aa + o.aa, ab + o.ab, bb + o.bb);
    }

    Jet times(double c) {
        return new Jet(v * c, a * c, b * c, aa * c, ab * c, bb * c);
    }

    Jet times(Jet o) {
        return new Jet(
                v * o.v,
                a * o.v + v * o.a,
                b * o.v + v * o.b,
                aa * o.v + 2 * a * o.a + v * o.aa,
                ab * o.v + a * o.b + b * o.a + v * o.ab,
                bb * o.v + 2 * b * o.b + v * o.bb);
    }

    Jet reciprocal() {
        return compose(1 / v, -1 / (v * v), 2 / (v * v * v));
    }

    Jet log() {
        return compose(Math.log(v), 1 / v, -1 / (v * v));
    }

    /** From the logarithm of one tail to that of the other. */
    Jet otherTail() {
        double odds = 1 / Math.expm1(-v);
        return compose(Elementary.log1mExp(v), -odds, -odds * (1 + odds));
    }

    Jet compose(double f, double f1, double f2) {
        return new Jet(f, f1 * a, f1 * b, f1 * aa + f2 * a * a, f1 * ab + f2 * a * b, f1 * bb + f2 * b * b);
    }
}
