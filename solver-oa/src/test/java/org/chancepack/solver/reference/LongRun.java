package org.chancepack.solver.reference;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.chancepack.solver.Solver;

/** Runs one check on many seeds, on all cores. {@code solver-oa/long-run} starts it. */
public final class LongRun {
    /** No problem here should take the solver a thousandth of this. */
    private static final Solver SOLVER = Solver.standard().withTimeLimit(Duration.ofSeconds(60));

    private static final Map<String, LongFunction<Optional<String>>> CHECKS = Map.of(
            "threshold",
            seed -> {
                ThresholdCase data = ThresholdCase.of(seed);
                Enumeration truth = new Enumeration(data);
                return truth.fault(SOLVER.solve(data.problem())).or(truth::faultOfOtherMethods);
            },
            "brute-force",
            seed -> {
                Case data = RandomCases.small(seed);
                return new BruteForce(data).fault(SOLVER.solve(data.problem()));
            },
            "shapes",
            seed -> new ShapedCase(seed).fault(),
            "estimates",
            seed -> {
                EstimateCase data = new EstimateCase(seed, 6);
                return new EstimateCheck(data).fault(SOLVER.solve(data.problem), false);
            },
            "knapsacks",
            seed -> new PackingCase(seed).fault(SOLVER),
            "questions",
            seed -> {
                new Questions(RandomCases.small(seed), Solver.standard(), false).checkAll();
                return Optional.empty();
            });

    private LongRun() {}

    /** Takes the check, the number of problems and the first seed. Exits with 1 if there is a fault. */
    public static void main(String[] arguments) {
        if (arguments.length != 3 || !CHECKS.containsKey(arguments[0])) {
            System.err.println("usage: solver-oa/long-run CHECK COUNT SEED, where CHECK is one of " + CHECKS.keySet());
            System.exit(2);
        }
        long count = Long.parseLong(arguments[1]);
        long first = Long.parseLong(arguments[2]);
        long faults = LongStream.range(first, first + count)
                .parallel()
                .filter(seed -> fails(CHECKS.get(arguments[0]), seed))
                .count();
        System.out.println(arguments[0] + ": " + count + " problems from seed " + first + ", " + faults + " faults");
        System.exit(faults == 0 ? 0 : 1);
    }

    private static boolean fails(LongFunction<Optional<String>> check, long seed) {
        Optional<String> fault;
        try {
            fault = check.apply(seed);
        } catch (RuntimeException | AssertionError e) {
            fault = Optional.of("seed " + seed + ": " + e + " at " + e.getStackTrace()[0]);
        }
        fault.ifPresent(System.out::println);
        return fault.isPresent();
    }
}
