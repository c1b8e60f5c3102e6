package org.chancepack.solver.internal.law;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The distribution of one size. The size is an exact origin plus an excess that is never negative, and the excess is a
 * rising function of a standard normal score. Safe to share between threads.
 *
 * <p>Laws are ordered by falling variance, and only identical ones compare as equal.
 */
public abstract sealed class Law implements Comparable<Law> permits ContinuousLaw, DiscreteLaw {
    /** Receives the nodes of a quadrature, in rising order. */
    public interface Sink {
        /** Takes the mass that stands at one excess. */
        void add(double excess, double mass);
    }

    private final String name;
    private final Map<String, Double> figures;
    private final BigDecimal origin;
    private final double mean;
    private final double variance;

    Law(String name, Map<String, Double> figures, BigDecimal origin, double mean, double variance) {
        if (!(variance <= Double.MAX_VALUE)) {
            throw new IllegalArgumentException("the spread of a " + name + " size is too large to compute with");
        }
        this.name = name;
        this.figures = figures;
        this.origin = origin;
        this.mean = mean;
        this.variance = variance;
    }

    /** Pairs some keys, which spaces separate, with their figures. */
    static Map<String, Double> figures(String keys, double... values) {
        Map<String, Double> figures = new LinkedHashMap<>();
        for (String key : keys.split(" ", -1)) figures.put(key, values[figures.size()]);
        return Collections.unmodifiableMap(figures);
    }

    /** Returns the figures as they were given, by their keys in a problem file. */
    public final Map<String, Double> figures() {
        return figures;
    }

    /** Returns the name by which files know the family. */
    public final String name() {
        return name;
    }

    /** Returns a number that the size never falls under. */
    public final BigDecimal origin() {
        return origin;
    }

    /** Returns the mean of the whole size. */
    public final double mean() {
        return mean;
    }

    public final double meanExcess() {
        return mean - origin.doubleValue();
    }

    public final double variance() {
        return variance;
    }

    /** Returns the greatest size with all its digits, or null if there is none. */
    public abstract @Nullable BigDecimal most();

    /** Returns the excess at a normal score: the quantile at Φ(score). */
    public abstract double at(double score);

    /** Returns the excess at a normal score, with every digit that was given. */
    public BigDecimal exactlyAt(double score) {
        return new BigDecimal(at(score));
    }

    /** Returns the score up to which the excess is at most this, which may be infinite. */
    public abstract double score(double excess);

    /**
     * Gives a sink the nodes of a quadrature over the excess. It is accurate for any function that is smooth between the
     * points {@code from + i * cell}, for i from 0 to {@code cells}.
     */
    public abstract void integrate(Factor factor, double from, double cell, int cells, Sink sink);

    /** Orders two laws that have the same name, figures and variance. */
    int compareOutcomes(Law other) {
        return 0;
    }

    @Override
    public final int compareTo(Law other) {
        int order = Double.compare(other.variance, variance);
        if (order == 0) order = name.compareTo(other.name);
        if (order == 0) order = figures.toString().compareTo(other.figures.toString());
        return order == 0 ? compareOutcomes(other) : order;
    }
}
