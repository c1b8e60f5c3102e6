package org.chancepack.verification.performance;

import java.time.Duration;
import picocli.CommandLine.Option;

/** The options that decide how long the benchmarks take. Times are in seconds. */
final class Limits {
    @Option(names = "--limit", defaultValue = "60", description = "Our limit on a problem that should be proved.")
    Duration ours = Duration.ZERO;

    @Option(names = "--warm-up", defaultValue = "3", description = "Untimed solving in each new JVM of ours.")
    Duration warmUp = Duration.ZERO;

    @Option(names = "--rounds", description = "Rounds of the table1 comparison.")
    int rounds = 3;

    @Option(names = "--table1-limit", defaultValue = "25", description = "A peer's limit on a problem of table1.")
    Duration table1 = Duration.ZERO;

    @Option(names = "--large-limit", defaultValue = "20", description = "A peer's limit on a problem of large.")
    Duration large = Duration.ZERO;

    @Option(names = "--budget-limit", defaultValue = "3", description = "A peer's limit on a problem of budget.")
    Duration budget = Duration.ZERO;

    @Option(names = "--multiple-limit", defaultValue = "25", description = "A peer's limit on a problem of multiple.")
    Duration multiple = Duration.ZERO;

    @Option(
            names = "--unproved-limit",
            defaultValue = "10",
            description = "Everyone's time in shapes, packing, hosts, estimates, shortfalls and unproved.")
    Duration unproved = Duration.ZERO;

    @Option(names = "--sampling-limit", defaultValue = "15", description = "Everyone's time in sampling.")
    Duration sampling = Duration.ZERO;

    @Option(names = "--threads-limit", defaultValue = "15", description = "The longest search that threads uses.")
    Duration threads = Duration.ZERO;

    @Option(names = "--scale-limit", defaultValue = "10", description = "The longest solve in scale.")
    Duration scale = Duration.ZERO;

    @Option(names = "--scale-items", description = "Items in the largest problem of scale.")
    int scaleItems = 100_000;

    @Option(names = "--start-rounds", description = "Rounds of the short runs in startup.")
    int startRounds = 41;

    @Option(names = "--long-rounds", description = "Rounds of the long solve in startup.")
    int longRounds = 7;
}
