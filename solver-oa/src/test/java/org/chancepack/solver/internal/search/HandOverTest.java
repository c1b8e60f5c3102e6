package org.chancepack.solver.internal.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Size;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.Objective;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Order;
import org.chancepack.solver.internal.presolve.Presolve;
import org.chancepack.solver.internal.tree.AspirationSchedule;
import org.chancepack.solver.internal.tree.LpRelaxation;
import org.chancepack.solver.internal.tree.RelaxingSearch;
import org.chancepack.solver.internal.tree.SearchSettings;
import org.chancepack.solver.internal.tree.SearchState;
import org.chancepack.solver.internal.tree.StopSignal;
import org.chancepack.solver.internal.tree.Subproblem;
import org.chancepack.solver.internal.tree.ThreadState;
import org.chancepack.solver.reference.Benchmarks;
import org.chancepack.solver.reference.Searches;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a search hands to the queue must hold all that it has not searched. No neighbourhood makes up for a loss. */
class HandOverTest {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private static Instance instance(long seed) {
        return Benchmarks.correlated(seed, 16, 3, Distribution.fixed(), 0.9)
                .compiled()
                .instance();
    }

    /** Four giants with no digits in common keep the others' values under the rounding of a bound. */
    private static Instance withGiants(long seed) {
        Instance instance = instance(seed);
        Random random = new Random(seed);
        double[] values = instance.objective().coefficients().gather(Order.identity(instance.items()));
        for (int j = 0; j < 4; j++) values[j] = 1e30 * random.nextDouble();
        return instance.withObjective(new Objective(new DecimalVector(values)));
    }

    private static BigDecimal optimum(Instance instance) {
        return new BranchAndBound(SearchSettings.STANDARD, 0, 1)
                .solve(instance, Searches.neverStop())
                .value();
    }

    private static SearchState begin(Instance instance) {
        byte[] states = new byte[instance.items()];
        SearchState shared = Searches.thread(instance, states).shared;
        shared.queue.add(Subproblem.of(states, instance.resources().size(), Presolve.bound(instance, states)));
        return shared;
    }

    private static List<Subproblem> successors(SearchState shared, StopSignal signal, Subproblem taken) {
        return new SubproblemSolver(new ThreadState(shared, signal), new RootNode(taken.bound, 0), () -> {})
                .successors(taken);
    }

    @ParameterizedTest
    @CsvSource({"0, 1000000, false", "0, 1000000, true", "1000000, -1, false", "1000000, -1, true"})
    void spillingAndWideningKeepTheOptimum(long stackDoubles, int stackSlots, boolean giants) {
        SearchSettings settings =
                new SearchSettings(0, stackDoubles, stackSlots, 2, 1, NEVER, Long.MAX_VALUE, NEVER, 0, 0, NEVER, null);
        for (long seed = 0; seed < 15; seed++) {
            Instance instance = giants ? withGiants(seed) : instance(seed);

            Outcome outcome = new BranchAndBound(settings, 0, 1).solve(instance, Searches.neverStop());

            assertTrue(outcome.isProved());
            assertEquals(0, optimum(instance).compareTo(outcome.value()), "seed " + seed);
        }
    }

    @Test
    void anIdleThreadGetsABranchAndTheTwoPartsHoldTheOptimum() throws Exception {
        int neededTheBranch = 0;
        for (long seed = 0; seed < 15; seed++) {
            if (needsTheBranchOfAnIdleThread(instance(seed))) neededTheBranch++;
        }
        assertTrue(neededTheBranch > 0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSubproblemThatIsStoppedStaysOpen(boolean afterItsRelaxation) throws InterruptedException {
        Instance instance = instance(1);
        SearchState shared = begin(instance);
        Subproblem root = shared.queue.take(0);
        shared.stop();

        List<Subproblem> left = successors(shared, () -> !afterItsRelaxation, root);

        assertEquals(1, left.size());
        assertArrayEquals(root.states, left.get(0).states);
        assertTrue(left.get(0).bound >= optimum(instance).doubleValue());
        assertEquals(afterItsRelaxation, left.get(0).bound < root.bound);
    }

    @Test
    void theBoundOfARelaxationCoversTheDecimalsOfSubnormalValues() {
        Problem.Builder builder = Problem.builder().probability(0.9);
        for (int j = 0; j < 100; j++) builder.item("" + j, new BigDecimal("7e-324"));
        DecimalVector values = builder.build().compiled().objective().coefficients();
        byte[] chosen = new byte[100];
        Arrays.fill(chosen, Fixings.IN);

        LpRelaxation relaxation =
                LpRelaxation.of(builder.build().compiled().instance(), Subproblem.of(chosen, 0, NEVER), work -> true);
        relaxation.simplex.solve(relaxation.root, -1);

        assertTrue(new BigDecimal(relaxation.root.bound()).compareTo(values.exactSum(Order.identity(100))) >= 0);
    }

    @Test
    void aPassThatWasAbandonedIsFollowedByAShallowerOneWithMoreTime() {
        AspirationSchedule done = Subproblem.of(new byte[0], 0, 0).schedule.completed(3, 1e6);
        double allowed = done.allowance(9, 0);

        AspirationSchedule next = done.abandoned(9, allowed);

        assertEquals(7, next.nextDepth(1, 100));
        assertEquals(5, next.nextDepth(1, 5));
        assertEquals(4 * allowed, next.allowance(3, 0));
    }

    @Test
    void anIdleThreadAlsoGetsABranchWhereEveryNodeHasItsOwnRelaxation() throws Exception {
        int neededTheBranch = 0;
        for (long seed = 0; seed < 8; seed++) {
            Random random = new Random(seed);
            Problem.Builder builder = Problem.builder().probability(0.8).resource("r", 50, Distribution.scenarios());
            for (int j = 0; j < 12; j++) {
                builder.item(
                        "" + j,
                        50 + random.nextInt(50),
                        Size.scenarios(random.doubles(10, 0, 20).toArray()));
            }
            if (needsTheBranchOfAnIdleThread(builder.build().compiled().instance())) neededTheBranch++;
        }
        assertTrue(neededTheBranch > 0);
    }

    /** A share that is stopped has not been searched, so it stays open. */
    @Test
    void aShareThatIsStoppedInItsPassStaysOpen() throws Exception {
        Instance instance = Benchmarks.correlated(1, 60, 8, Distribution.fixed(), 0.9)
                .compiled()
                .instance();
        SearchState shared = begin(instance);
        Subproblem branch = branchOfAnIdleThread(shared, instance, Searches.stopAfter(3));
        Searches.Countdown looks = Searches.stopAfter(1);

        List<Subproblem> left = successors(shared, looks::wantsStop, branch);

        assertEquals(1, left.size());
        assertEquals(branch.floor, left.get(0).floor);
    }

    private static Subproblem branchOfAnIdleThread(SearchState shared, Instance instance, Monitor monitor)
            throws Exception {
        Subproblem root = shared.queue.take(0);
        FutureTask<Subproblem> taken = new FutureTask<>(() -> shared.queue.take(60_000));
        Thread idle = new Thread(taken);
        idle.start();
        while (idle.isAlive() && idle.getState() != Thread.State.TIMED_WAITING) Thread.yield();
        ThreadState busy = new ThreadState(shared, monitor::wantsStop);
        busy.checker.offer(new int[0]);
        LpRelaxation relaxation = LpRelaxation.of(instance, root, busy.work);
        relaxation.simplex.solve(relaxation.root, shared.incumbent.cutoff());
        boolean completed = RelaxingSearch.search(busy, relaxation, root.floor, true);
        assertEquals(!monitor.wantsStop(), completed);
        shared.queue.finish(root, List.of());
        Subproblem branch = taken.get();
        assertTrue(branch.isShare());
        return branch;
    }

    /** Requires that the two parts hold the optimum, and returns whether it was in the branch. */
    private static boolean needsTheBranchOfAnIdleThread(Instance instance) throws Exception {
        SearchState shared = begin(instance);
        Subproblem branch = branchOfAnIdleThread(shared, instance, Searches.neverStop());
        BigDecimal optimum = optimum(instance);
        boolean needed = shared.incumbent.total().compareTo(optimum) < 0;

        assertEquals(List.of(), successors(shared, shared, branch));
        assertEquals(optimum, shared.incumbent.total());
        return needed;
    }
}
