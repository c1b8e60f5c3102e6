package org.chancepack.verification.peer;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import com.google.ortools.linearsolver.MPVariable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Selection;
import org.chancepack.verification.bench.Timing;
import org.jspecify.annotations.Nullable;

/** Runs a peer on the {@link SampledModel} of a problem. */
public final class SampledSolve {
    private static final Pattern DUAL_BOUND = Pattern.compile("Dual bound +(-?[\\d.]+(?:e[-+]?\\d+)?)");

    private final Problem problem;
    private final MPSolver milp;
    private final MPVariable[] chosen;
    private final long start = System.nanoTime();
    private double seconds;

    private SampledSolve(Problem problem, MPSolver milp, Sample sample, Duration limit) {
        this.problem = problem;
        this.milp = milp;
        chosen = new SampledModel(milp, problem, sample).chosen;
        milp.setTimeLimit(Math.max(1, limit.toMillis()));
    }

    /** Solves the sample on one thread with a gap of 0. HiGHS leaves two files in the folder. */
    public static SampledResult run(Peer peer, Problem problem, Sample sample, Duration limit, Path scratch)
            throws IOException {
        MPSolver milp = peer.open();
        try {
            SampledSolve solve = new SampledSolve(problem, milp, sample, limit);
            return peer == Peer.HIGHS ? solve.throughFiles(peer, scratch) : solve.directly();
        } finally {
            milp.delete();
        }
    }

    private ResultStatus solve() {
        ResultStatus status = Peer.solveExactly(milp);
        seconds = Timing.secondsSince(start);
        return status;
    }

    private SampledResult directly() {
        ResultStatus status = solve();
        if (status != ResultStatus.OPTIMAL && status != ResultStatus.FEASIBLE) {
            return result(status, null, Double.POSITIVE_INFINITY);
        }
        return result(
                status, plan(x -> x.solutionValue() > 0.5), milp.objective().bestBound());
    }

    /** At its time limit HiGHS hands OR-Tools neither its solution nor its bound, but it does write them down. */
    private SampledResult throughFiles(Peer peer, Path scratch) throws IOException {
        Path log = scratch.resolve("highs.log");
        Path solution = scratch.resolve("highs.sol");
        Files.deleteIfExists(log);
        Files.deleteIfExists(solution);
        milp.enableOutput();
        milp.setSolverSpecificParametersAsString(peer.parameters().replace("output_flag=false", "log_file=" + log)
                + "\nwrite_solution_to_file=true\nsolution_file=" + solution);
        ResultStatus status = solve();
        Matcher bound = DUAL_BOUND.matcher(Files.readString(log));
        List<String> lines = Files.readAllLines(solution);
        int first = lines.indexOf("# Columns " + milp.numVariables()) + 1;
        Selection plan = first == 0
                ? null
                : plan(x -> Double.parseDouble(lines.get(first + x.index()).split(" ", -1)[1]) > 0.5);
        return result(status, plan, bound.find() ? Double.parseDouble(bound.group(1)) : Double.POSITIVE_INFINITY);
    }

    private Selection plan(Predicate<MPVariable> isChosen) {
        List<String> names = new ArrayList<>();
        for (int j = 0; j < chosen.length; j++) {
            if (isChosen.test(chosen[j])) names.add(problem.items().get(j).name());
        }
        return problem.evaluate(names);
    }

    private SampledResult result(ResultStatus status, @Nullable Selection plan, double bound) {
        return new SampledResult(status == ResultStatus.OPTIMAL, Optional.ofNullable(plan), bound, seconds);
    }
}
