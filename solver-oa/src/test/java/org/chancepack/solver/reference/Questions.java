package org.chancepack.solver.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.chancepack.solver.Conflict;
import org.chancepack.solver.Finding;
import org.chancepack.solver.Frontier;
import org.chancepack.solver.Omission;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Ranking;
import org.chancepack.solver.Result;
import org.chancepack.solver.Rule;
import org.chancepack.solver.Selection;
import org.chancepack.solver.Solver;
import org.chancepack.solver.Status;
import org.chancepack.solver.reference.Case.Dimension;

/**
 * Puts each of the planner's questions about a small case to a solver, and holds the answer against brute force. A
 * wrong answer throws {@link AssertionError}.
 *
 * <p>The solver may be one that stops. What it calls proved must then still be right, and all else must be feasible.
 */
public final class Questions {
    private static final double[] ENDS = {1e-9, 0.01, 0.3, 0.5, 0.5, 0.9, 0.99, 0.999999, 1};

    private final Case data;
    private final Problem problem;
    private final Solver solver;
    private final boolean mayStop;
    private final Random random;

    /** Prepares the questions; unless the solver may stop, every answer must be proved. */
    public Questions(Case data, Solver solver, boolean mayStop) {
        this.data = data;
        this.solver = solver;
        this.mayStop = mayStop;
        problem = data.problem();
        random = new Random(data.seed());
    }

    /** Asks every question. */
    public void checkAll() {
        checkFrontier();
        checkRanking();
        checkOmission();
        checkConflict();
        checkPlacement();
        checkAverages();
    }

    /** Checks the frontier on a random range, and returns its number of points. */
    public int checkFrontier() {
        int start = random.nextInt(ENDS.length - 1);
        double from = ENDS[start];
        double to = ENDS[start + random.nextInt(ENDS.length - start)];
        Frontier frontier = solver.frontier(problem, from, to);
        BruteForce truth = new BruteForce(data.withProbability(from));
        require(mayStop || frontier.isComplete(), "the frontier is not complete", frontier);

        List<Selection> points = selections(frontier.points(), truth);
        for (int p = 1; p < points.size(); p++) {
            Selection before = points.get(p - 1);
            require(points.get(p).value() < before.value(), "the values do not fall", frontier);
            require(points.get(p).probability() > before.probability(), "the probabilities do not rise", frontier);
            require(before.probability() < to, "a point lies past the range", frontier);
        }
        for (int subset : truth.subsets().filter(truth::isSurelyFeasible).toArray()) {
            boolean covered = false;
            for (Finding finding : frontier.points()) {
                Selection point = finding.selection();
                boolean safer = truth.isSurelySafer(subset, point);
                boolean worthMore = truth.excess(subset, point) > 0;
                boolean worthAsMuch = worthMore || (truth.hasWholeValues() && truth.value(subset) == point.value());
                require(!(finding.isProved() && safer && worthAsMuch), "a proved point is beaten", frontier);
                covered |= !worthMore && (!safer || point.probability() >= to);
            }
            require(covered || !frontier.isComplete(), "the frontier misses subset " + subset, frontier);
        }
        return points.size();
    }

    /** Checks a ranking of random length, and returns whether it holds a tie. */
    public boolean checkRanking() {
        int count = 1 + random.nextInt(random.nextInt(8) == 0 ? 60 : 8);
        Ranking ranking = solver.rank(problem, count);
        BruteForce truth = new BruteForce(data);
        require(mayStop || ranking.isComplete(), "the ranking is not complete", ranking);
        checkResult(ranking.result(), truth);

        List<Selection> listed = selections(ranking.alternatives(), truth);
        require(listed.size() <= count, "there are too many alternatives", ranking);
        require(ranking.result().selection().equals(listed.stream().findFirst()), "the best is not first", ranking);
        List<Integer> others = new ArrayList<>(
                truth.subsets().filter(truth::isSurelyFeasible).boxed().toList());
        for (int place = 0; place < listed.size(); place++) {
            Selection here = listed.get(place);
            for (Selection earlier : listed.subList(0, place)) {
                require(earlier.value() >= here.value(), "the alternatives are out of order", ranking);
                require(!earlier.items().equals(here.items()), "an alternative is listed twice", ranking);
            }
            others.remove(Integer.valueOf(BruteForce.subset(here)));
            if (!ranking.alternatives().get(place).isProved()) continue;
            for (int other : others) require(truth.excess(other, here) <= 0, "it misses subset " + other, ranking);
        }
        if (ranking.isComplete() && listed.size() < count) require(others.isEmpty(), "it ends early", ranking);
        if (ranking.hasMoreTies() || (ranking.isComplete() && listed.size() == count)) {
            checkMoreTies(ranking, listed, truth);
        }
        return listed.stream().map(Selection::value).distinct().count() < listed.size();
    }

    private void checkMoreTies(Ranking ranking, List<Selection> listed, BruteForce truth) {
        Selection last = listed.get(listed.size() - 1);
        int[] tied = truth.subsets()
                .filter(subset -> listed.stream().noneMatch(each -> BruteForce.subset(each) == subset))
                .filter(subset -> Math.abs(truth.value(subset) - last.value()) <= truth.spread(subset, last))
                .toArray();
        boolean surely = truth.hasWholeValues() && IntStream.of(tied).anyMatch(truth::isSurelyFeasible);
        boolean perhaps = IntStream.of(tied).anyMatch(truth::mayBeFeasible);
        require(ranking.hasMoreTies() ? perhaps : !surely, "it is wrong about further ties", ranking);
    }

    /** Checks the cost of forcing in a random item. */
    public void checkOmission() {
        Selection plan = Solver.standard().solve(problem).selection().orElse(null);
        if (plan == null || data.items() == 0) return;
        String item = Integer.toString(random.nextInt(data.items()));
        Omission omission = solver.whyOut(plan, item);
        Case forced = data.withRule(Rule.include(item));
        checkResult(omission.forced(), new BruteForce(forced));

        boolean impossible = omission.forced().status() == Status.INFEASIBLE;
        require(omission.conflict().isPresent() == impossible, "the conflict is out of place", omission);
        omission.conflict().ifPresent(conflict -> check(conflict, List.of(Rule.include(item))));
        int bit = 1 << Integer.parseInt(item);
        int before = BruteForce.subset(plan);
        require(BruteForce.subset(omission.added()) == (before | bit), "it adds the wrong items", omission);
        omission.forced().selection().ifPresent(best -> {
            int after = BruteForce.subset(best);
            require(BruteForce.subset(omission.displaced()) == (before & ~after), "wrong displaced", omission);
            require(BruteForce.subset(omission.brought()) == (after & ~before & ~bit), "wrong brought", omission);
            if (omission.added().isFeasible() && omission.added().value() == best.value()) {
                require(omission.displaced().isEmpty(), "it displaces needlessly", omission);
            }
            double error = omission.loss().orElseThrow() - (plan.value() - best.value());
            require(Math.abs(error) <= 2 * (Math.ulp(plan.value()) + Math.ulp(best.value())), "wrong loss", omission);
        });
    }

    /** Checks the conflict once random items are forced in, and returns its number of members. */
    public int checkConflict() {
        Case tight = data;
        for (int j = 0; j < data.items(); j++) {
            if (random.nextInt(5) < 2) tight = tight.withRule(Rule.include(Integer.toString(j)));
        }
        Conflict conflict = solver.conflict(tight.problem()).orElse(null);
        if (conflict == null) {
            require(mayStop || new BruteForce(tight).atMost() > Double.NEGATIVE_INFINITY, "no conflict", tight);
            return 0;
        }
        require(tight.rules().containsAll(conflict.rules()), "a rule is not the problem's", conflict);
        check(conflict, List.of());
        return conflict.rules().size() + conflict.resources().size();
    }

    private void check(Conflict conflict, List<Rule> given) {
        require(mayStop || conflict.isMinimal(), "the conflict is not minimal", conflict);
        int members = conflict.rules().size() + conflict.resources().size();
        require(without(-1, conflict, given).surely() == Double.NEGATIVE_INFINITY, "it is no conflict", conflict);
        for (int member = 0; conflict.isMinimal() && member < members; member++) {
            boolean met = without(member, conflict, given).atMost() > Double.NEGATIVE_INFINITY;
            require(met, "member " + member + " is needless", conflict);
        }
    }

    private BruteForce without(int member, Conflict conflict, List<Rule> given) {
        List<Rule> rules = new ArrayList<>(conflict.rules());
        List<Dimension> dimensions = new ArrayList<>();
        conflict.resources()
                .forEach(r -> dimensions.add(
                        data.dimensions().get(Integer.parseInt(r.name().substring(1)))));
        if (member >= rules.size()) {
            dimensions.remove(member - rules.size());
        } else if (member >= 0) {
            rules.remove(member);
        }
        rules.addAll(given);
        return new BruteForce(
                new Case(data.seed(), data.probability(), data.values(), dimensions, data.knapsacks(), rules));
    }

    /** Checks the safest placement, the probability and the broken rules of random items. */
    public void checkPlacement() {
        List<String> items = IntStream.range(0, data.items())
                .filter(j -> random.nextBoolean())
                .mapToObj(Integer::toString)
                .toList();
        Finding finding = solver.place(problem, items);
        Selection plan = finding.selection();
        int subset = BruteForce.subset(items);
        BruteForce truth = new BruteForce(data.withProbability(1e-250));
        require(mayStop || finding.isProved(), "the placement is not proved", finding);
        require(plan.items().equals(items), "other items are placed", finding);
        require(
                plan.brokenRules()
                        .equals(data.rules().stream()
                                .filter(rule -> !BruteForce.obeys(rule, subset))
                                .toList()),
                "the broken rules are wrong",
                finding);
        if (plan.probability() > 1e-249) require(truth.isTrue(plan), "the value or the probability is wrong", finding);
        if (finding.isProved() && truth.surelyFits(subset)) {
            require(!truth.isSurelySafer(subset, plan), "there is a safer placement", finding);
        }
    }

    /** Checks the plan that averages give. */
    public void checkAverages() {
        Result result = solver.solveByAverages(problem);
        BruteForce averaged = new BruteForce(data.byAverages());
        Selection plan = result.selection().orElse(null);
        require(
                mayStop || result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE,
                "stopped",
                result);
        require(result.bound() >= averaged.surely() - averaged.tie(), "averages have a better plan", result);
        if (plan == null) return;
        require(averaged.isSurelyFeasible(BruteForce.subset(plan)), "it does not fit on average", result);
        BruteForce truth = new BruteForce(data.withProbability(1e-250));
        require(plan.probability() < 1e-249 || truth.isTrue(plan), "its probability is wrong", result);
        int subset = BruteForce.subset(plan);
        require(mayStop || !truth.surelyFits(subset) || !truth.isSurelySafer(subset, plan), "it is ill placed", result);
        if (mayStop || data.knapsacks() > 1 || !truth.hasWholeValues()) return;
        for (int tie : averaged.subsets().filter(averaged::isSurelyFeasible).toArray()) {
            boolean safer =
                    averaged.value(tie) == plan.value() && truth.surelyFits(tie) && truth.isSurelySafer(tie, plan);
            require(!safer, "a plan that ties by averages is safer", result);
        }
    }

    private void checkResult(Result result, BruteForce truth) {
        if (mayStop && (result.status() == Status.FEASIBLE || result.status() == Status.UNKNOWN)) {
            require(result.bound() >= truth.surely() - truth.tie(), "the bound is false", result);
        } else {
            truth.fault(result).ifPresent(fault -> require(false, fault, result));
        }
    }

    /** Returns the selections, each of which must be feasible and have its true value and probability. */
    private List<Selection> selections(List<Finding> findings, BruteForce truth) {
        for (Finding finding : findings) {
            require(mayStop || finding.isProved(), "a finding is not proved", finding);
            require(truth.mayBeFeasible(BruteForce.subset(finding.selection())), "it is not feasible", finding);
            require(truth.isTrue(finding.selection()), "the value or the probability is wrong", finding);
        }
        return findings.stream().map(Finding::selection).toList();
    }

    private void require(boolean met, String fault, Object answer) {
        if (!met) throw new AssertionError("seed " + data.seed() + ": " + fault + ": " + answer);
    }
}
