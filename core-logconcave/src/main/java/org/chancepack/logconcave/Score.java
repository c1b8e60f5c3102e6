package org.chancepack.logconcave;

/**
 * How many standard deviations a normal total lies under its capacity.
 *
 * @param z (capacity − mean) / deviation, as rounded
 * @param error the exact score less z, to first order; it has no meaning if z is infinite
 * @param deviation √(varianceToMean × mean)
 */
record Score(double z, double error, double deviation) {
    /** An empty total always fits, so mean 0 has score +∞ at every capacity. */
    static Score of(double capacity, double varianceToMean, double mean) {
        if (mean == 0) return new Score(Double.POSITIVE_INFINITY, 0, 0);
        // Two roots, since the variance itself may be out of a double's range.
        double first = Math.sqrt(varianceToMean);
        double second = Math.sqrt(mean);
        double deviation = first * second;
        double relativeError = Math.fma(first, second, -deviation) / deviation
                + (Math.fma(-first, first, varianceToMean) / varianceToMean + Math.fma(-second, second, mean) / mean)
                        / 2;

        double slack = capacity - mean;
        double slackError = capacity > mean ? (capacity - slack) - mean : capacity - (slack + mean);
        double z = slack / deviation;
        return new Score(z, (Math.fma(-z, deviation, slack) + slackError) / deviation - z * relativeError, deviation);
    }
}
