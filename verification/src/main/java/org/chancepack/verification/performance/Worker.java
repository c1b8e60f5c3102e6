package org.chancepack.verification.performance;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.chancepack.formats.ProblemFiles;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Solver;
import org.chancepack.solver.Status;
import org.chancepack.verification.bench.Timing;

/** Times our solver in a JVM of its own, whose heap can be limited and whose compiler has seen nothing else. */
final class Worker {
    private Worker() {}

    /** Takes the threads, the time limit, the warm-up and the files, and prints one line for each file. */
    public static void main(String[] arguments) throws IOException {
        Solver solver = Solver.standard()
                .withThreads(Integer.parseInt(arguments[0]))
                .withTimeLimit(Duration.parse(arguments[1]));
        List<Problem> problems = new ArrayList<>();
        for (int i = 3; i < arguments.length; i++) problems.add(ProblemFiles.read(Path.of(arguments[i])));
        Timing.warmUp(solver, problems, Duration.parse(arguments[2]));
        for (Problem problem : problems) {
            Timing run = Timing.median(solver, problem);
            System.out.println(run.status() + " " + run.value() + " " + run.bound() + " " + run.nodes() + " "
                    + run.seconds() + " " + run.name());
        }
    }

    static Timing parse(String line) {
        String[] fields = line.split(" ", 6);
        return new Timing(
                fields[5],
                Status.valueOf(fields[0]),
                Double.parseDouble(fields[1]),
                Double.parseDouble(fields[2]),
                Long.parseLong(fields[3]),
                Double.parseDouble(fields[4]));
    }
}
