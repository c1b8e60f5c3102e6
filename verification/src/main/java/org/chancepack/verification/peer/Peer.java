package org.chancepack.verification.peer;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import com.google.ortools.linearsolver.MPSolverParameters;
import java.time.Duration;
import org.chancepack.solver.Problem;

/** An open MILP solver under the paper's outer approximation. Solving needs the Maven profile "peers". */
public enum Peer {
    /** CP-SAT makes every variable whole, so the continuous ones are scaled onto a fine grid. */
    CP_SAT(
            "CP-SAT",
            "CP_SAT",
            "num_workers:1 absolute_gap_limit:0 mip_var_scaling:1e6 mip_max_bound:1e13 linearization_level:2"),
    SCIP("SCIP", "SCIP", "limits/gap = 0\nlimits/absgap = 0"),
    HIGHS("HiGHS", "HIGHS", "mip_rel_gap=0\nmip_abs_gap=0\nthreads=1\noutput_flag=false");

    private final String label;
    private final String id;
    private final String parameters;

    Peer(String label, String id, String parameters) {
        this.label = label;
        this.id = id;
        this.parameters = parameters;
    }

    /** Returns whether tangents are valid: each resource is fixed, or convex at every load that could fit. */
    public static boolean supports(Problem problem) {
        return Limit.allOf(problem).isPresent();
    }

    /**
     * Solves a problem on one thread with a gap of 0. Loading the native code does not count against the time.
     *
     * @throws IllegalArgumentException unless the peers {@link #supports support} the problem
     */
    public PeerResult solve(Problem problem, Duration timeLimit) {
        MPSolver milp = open();
        long start = System.nanoTime();
        try {
            return new OuterApproximation(problem, this, milp, start, timeLimit).run();
        } finally {
            milp.delete();
        }
    }

    /** As {@link #solve}, for placing every item in the fewest of some like knapsacks, with one normal resource that has its own probability. */
    public PeerResult packFewest(Problem problem, Duration timeLimit) {
        MPSolver milp = open();
        try {
            return new FewestKnapsacks(problem, milp).run(timeLimit);
        } finally {
            milp.delete();
        }
    }

    /** Returns an empty MILP, which the caller must delete. */
    MPSolver open() {
        Loader.loadNativeLibraries();
        MPSolver milp = MPSolver.createSolver(id);
        milp.suppressOutput();
        milp.setSolverSpecificParametersAsString(parameters);
        return milp;
    }

    String parameters() {
        return parameters;
    }

    /** Solves a MILP with a gap of 0. */
    static ResultStatus solveExactly(MPSolver milp) {
        MPSolverParameters gap = new MPSolverParameters();
        gap.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        try {
            return milp.solve(gap);
        } catch (IllegalArgumentException e) {
            return ResultStatus.NOT_SOLVED; // at its time limit HiGHS returns a status that the Java binding lacks
        } finally {
            gap.delete();
        }
    }

    /** Returns the name as its makers write it. */
    public String label() {
        return label;
    }
}
