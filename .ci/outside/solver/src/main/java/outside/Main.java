package outside;

import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Size;
import org.chancepack.solver.Solver;

public final class Main {
    private Main() {}

    /** A Poisson count of mean 6 stays within 10 with probability 0.957, and one of mean 8 with 0.816. */
    public static void main(String[] arguments) {
        Problem problem = Problem.builder()
                .probability(0.9)
                .resource("calls", 10, Distribution.poisson())
                .item("a", 5, Size.mean(4))
                .item("b", 4, Size.mean(4))
                .item("c", 1, Size.mean(2))
                .build();
        System.out.println(Solver.standard().solve(problem).selection().orElseThrow().items());
    }
}
