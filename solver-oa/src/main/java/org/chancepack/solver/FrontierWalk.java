package org.chancepack.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.chancepack.solver.internal.model.Instance;

/**
 * Walks the frontier from the least probability upwards. The solve that proves one point the safest of its value also
 * finds the next, so the walk takes about one solve a point.
 */
final class FrontierWalk {
    /** Under a time limit, this many steps across the range are surveyed first, so that a stopped walk still spans it. */
    private static final int SURVEY_STEPS = 8;

    private static final Comparator<Finding> MOST_VALUABLE_FIRST = Comparator.comparingDouble(
                    (Finding point) -> -point.selection().value())
            .thenComparing(point -> !point.isProved())
            .thenComparingDouble(point -> point.selection().risk());

    private final Inquiry inquiry;
    private final double from;
    private final double to;
    private final List<Finding> found = new ArrayList<>();

    private FrontierWalk(Inquiry inquiry, double from, double to) {
        this.inquiry = inquiry;
        this.from = from;
        this.to = to;
    }

    static Frontier of(Inquiry inquiry, double from, double to) {
        FrontierWalk walk = new FrontierWalk(inquiry, from, to);
        if (inquiry.hasTimeLimit()) walk.survey();
        boolean complete = walk.walk();
        return new Frontier(walk.undominated(), complete);
    }

    /** Solves at even steps of the logarithm of the risk, in at most half of the time. */
    private void survey() {
        double ratio = Math.log(to) / Math.log(from);
        for (int step = SURVEY_STEPS; step > 0; step--) {
            double probability = Math.pow(from, Math.pow(ratio, (double) step / SURVEY_STEPS));
            double within = step == SURVEY_STEPS ? to : Math.max(from, Math.min(to, probability));
            solveAt(within, 1.0 / (SURVEY_STEPS + step))
                    .selection()
                    .ifPresent(selection -> found.add(new Finding(selection, false)));
        }
    }

    /** Returns whether the walk has proved the whole range. */
    private boolean walk() {
        boolean complete = true;
        Result next = solveAt(from, 1);
        while (next.selection().isPresent()) {
            Tightening point = new Tightening(inquiry, next.selection().get(), UnaryOperator.identity());
            boolean proved = next.status() == Status.OPTIMAL && point.isProved();
            found.add(new Finding(point.safest(), proved));
            complete &= proved;
            if (reachesEnd(point.safest())) return complete;
            next = Tightening.probabilityBeyond(point.safest()) <= to ? point.beyond() : solveAt(to, 1);
        }
        return complete && next.status() == Status.INFEASIBLE;
    }

    private Result solveAt(double probability, double share) {
        if (inquiry.wantsStop()) return Result.NOT_BEGUN;
        return inquiry.solve(Instances.of(inquiry.problem, probability), share);
    }

    private boolean reachesEnd(Selection selection) {
        return selection.risk() <= Instance.budget(to);
    }

    /** Returns the points that are safer than all of more value, up to the first that reaches the end of the range. */
    private List<Finding> undominated() {
        found.sort(MOST_VALUABLE_FIRST);
        List<Finding> points = new ArrayList<>();
        double allowed = Double.POSITIVE_INFINITY;
        for (Finding point : found) {
            if (point.selection().risk() > allowed) continue;
            if (reachesEnd(point.selection())) {
                points.add(atEnd(point));
                break;
            }
            points.add(point);
            allowed = Instance.budget(Math.min(to, Tightening.probabilityBeyond(point.selection())));
        }
        return points;
    }

    /** A probability that ties with the end of the range is never shown under it. */
    private Finding atEnd(Finding point) {
        if (point.selection().probability() >= to) return point;
        int[] placement = point.selection().knapsackOfItem();
        return new Finding(
                new Selection(inquiry.problem, Instances.of(inquiry.problem, to), placement), point.isProved());
    }
}
