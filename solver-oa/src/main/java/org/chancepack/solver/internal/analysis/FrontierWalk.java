package org.chancepack.solver.internal.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.model.Requirement;
import org.chancepack.solver.internal.search.Outcome;

/**
 * Walks the frontier from the least probability upwards, by the ε-constraint method (Haimes, Lasdon and Wismer 1971).
 * The solve that proves one point the safest of its value also finds the next, so the walk takes about one solve a
 * point.
 */
public final class FrontierWalk {
    /**
     * Under a time limit, this many steps across the range are surveyed first, so that a stopped walk still spans it.
     */
    private static final int SURVEY_STEPS = 8;

    private static final Comparator<Candidate> MOST_VALUABLE_FIRST = Comparator.comparing(Candidate::value)
            .reversed()
            .thenComparing(point -> !point.proved())
            .thenComparingDouble(point -> point.selection().jointRisk().high());

    /** The points by falling value, and whether all are proved and none is missing. */
    public record Steps(List<Candidate> points, boolean complete) {}

    private final SolveSession session;
    private final double from;
    private final double to;
    private final List<Candidate> found = new ArrayList<>();

    private FrontierWalk(SolveSession session, double from, double to) {
        this.session = session;
        this.from = from;
        this.to = to;
    }

    /** Returns the frontier on a range of probabilities under 1. */
    public static Steps of(SolveSession session, double from, double to) {
        FrontierWalk walk = new FrontierWalk(session, from, to);
        if (session.hasTimeLimit()) walk.survey();
        boolean complete = walk.walk();
        return new Steps(walk.undominated(), complete);
    }

    /** Solves at even steps of the logarithm of the risk, in at most half of the time. */
    private void survey() {
        double ratio = Math.log(to) / Math.log(from);
        for (int step = SURVEY_STEPS; step > 0; step--) {
            double probability = Math.pow(from, Math.pow(ratio, (double) step / SURVEY_STEPS));
            double within = step == SURVEY_STEPS ? to : Math.max(from, Math.min(to, probability));
            Evaluation best =
                    session.solveAt(within, 1.0 / (SURVEY_STEPS + step)).best();
            if (best != null) found.add(new Candidate(best, false));
        }
    }

    /** Returns whether the walk has proved the whole range. */
    private boolean walk() {
        boolean complete = true;
        Outcome next = session.solveAt(from, 1);
        for (Evaluation best = next.best(); best != null; best = next.best()) {
            SafestSelection point = new SafestSelection(session, session.problem, best, UnaryOperator.identity());
            boolean proved = next.isProved() && point.isProved();
            found.add(new Candidate(point.safest(), proved));
            complete &= proved;
            if (reachesEnd(point.safest())) return complete;
            next = SafestSelection.probabilityBeyond(point.safest()) <= to ? point.beyond() : session.solveAt(to, 1);
        }
        return complete && next.isProved();
    }

    private boolean reachesEnd(Evaluation selection) {
        return selection.jointRisk().high() <= Requirement.budget(to);
    }

    /** Returns the points that are safer than all of more value, up to the first that reaches the end of the range. */
    private List<Candidate> undominated() {
        found.sort(MOST_VALUABLE_FIRST);
        List<Candidate> points = new ArrayList<>();
        double allowed = Double.POSITIVE_INFINITY;
        for (Candidate point : found) {
            if (point.selection().jointRisk().high() > allowed) continue;
            if (reachesEnd(point.selection())) {
                points.add(atEnd(point));
                break;
            }
            points.add(point);
            allowed = Requirement.budget(Math.min(to, SafestSelection.probabilityBeyond(point.selection())));
        }
        return points;
    }

    /** A probability that ties with the end of the range is never shown under it. */
    private Candidate atEnd(Candidate point) {
        if (point.selection().jointProbability() >= to) return point;
        return new Candidate(
                new Evaluation(session.problem.instance(to), point.selection().placement()), point.proved());
    }
}
