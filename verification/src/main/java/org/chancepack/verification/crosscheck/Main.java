package org.chancepack.verification.crosscheck;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.LongStream;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Result;
import org.chancepack.solver.Selection;
import org.chancepack.solver.Solver;
import org.chancepack.solver.Status;
import org.chancepack.verification.bench.Tool;
import org.chancepack.verification.peer.Peer;
import org.chancepack.verification.peer.PeerResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Compares the solver with a peer on random problems that are too large for brute force. */
@Command(name = "verification/run crosscheck", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class Main implements Callable<Integer> {
    /** No problem here should take the solver a hundredth of this. */
    private static final Duration LIMIT = Duration.ofSeconds(60);

    private static final Duration PEER_LIMIT = Duration.ofSeconds(10);

    @Option(names = "--count", description = "How many problems of 30 to 60 items to compare with CP-SAT.")
    private long count = 400;

    @Option(names = "--seed", description = "The seed of the first problem; the others follow it.")
    private long seed = 1;

    private Main() {}

    /** Exits with 1 if the solver is wrong on any problem. */
    public static void main(String[] arguments) {
        System.exit(Tool.run(new Main(), arguments));
    }

    @Override
    public Integer call() {

        List<Verdict> verdicts =
                LongStream.range(seed, seed + count).mapToObj(Main::againstPeer).toList();
        System.out.println("CP-SAT: " + count + " problems from seed " + seed + ", "
                + Collections.frequency(verdicts, Verdict.SAME) + " proved at the same value, "
                + Collections.frequency(verdicts, Verdict.PEER_SHORT) + " where CP-SAT has no proof or a worse value, "
                + Collections.frequency(verdicts, Verdict.FAULT) + " faults");
        return verdicts.contains(Verdict.FAULT) ? 1 : 0;
    }

    private enum Verdict {
        SAME,
        PEER_SHORT,
        FAULT
    }

    /** Both sides' selections have passed the true functions, so the one with the worse value is the one that is wrong. */
    private static Verdict againstPeer(long seed) {
        Problem problem = new RandomProblem(seed).problem();
        Result ours = Solver.standard().withTimeLimit(LIMIT).solve(problem);
        PeerResult theirs = Peer.CP_SAT.solve(problem, PEER_LIMIT);
        double value = ours.selection()
                .filter(Selection::isFeasible)
                .map(Selection::value)
                .orElse(Double.NEGATIVE_INFINITY);
        boolean proved = ours.status() == Status.OPTIMAL || ours.status() == Status.INFEASIBLE;
        if (proved && theirs.finished() && theirs.value() == value) return Verdict.SAME;
        System.out.println("seed " + seed + ": " + ours.status() + " " + value + "; CP-SAT " + theirs.status() + " "
                + theirs.value());
        return proved && theirs.value() <= value ? Verdict.PEER_SHORT : Verdict.FAULT;
    }
}
