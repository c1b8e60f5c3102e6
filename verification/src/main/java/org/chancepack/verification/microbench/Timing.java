package org.chancepack.verification.microbench;

/**
 * What one benchmark measured, for one call.
 *
 * @param family {@code Gamma}, {@code Beta} or {@code Normal}
 * @param method the benchmark's method
 * @param nanoseconds the median of the iterations
 * @param bytes the allocation
 */
record Timing(String family, String method, Shapes shapes, double nanoseconds, double bytes) {}
