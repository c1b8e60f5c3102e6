package org.chancepack.verification.microbench;

/**
 * What one benchmark measured, for one call.
 *
 * @param family {@code Gamma}, {@code Beta}, {@code Normal}, or the name of a {@link Named} quantile
 * @param method the benchmark's method
 * @param nanoseconds the time in the fastest iteration, which is the least disturbed
 * @param bytes the allocation
 */
record Timing(String family, String method, Shapes shapes, double nanoseconds, double bytes) {}
