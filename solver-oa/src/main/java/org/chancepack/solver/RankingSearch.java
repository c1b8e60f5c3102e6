package org.chancepack.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.LinearRule;

/**
 * Lists selections by value, through a binary partition that takes two solves for each, however many items there are.
 *
 * <p>Each part holds one listed selection, and knows its runner-up: the best other selection in that part. The best
 * runner-up of all is listed next, and its part is split on an item in which the two differ. Parts are stated as rules,
 * so the search's dominance never drops a selection that ties.
 */
final class RankingSearch {
    /** Under a time limit the optimum may take this share of it, and each later proof this share of what is left. */
    private static final double OPTIMUM_SHARE = 0.75;

    private static final double PROOF_SHARE = 0.5;

    /** At most this many runners-up join a list that was cut short, so that a stop is prompt. */
    private static final int MOST_SPARES = 100;

    /** The selections that obey some fixings, one of which is listed. None of the others is worth more than the bound. */
    private record Part(List<LinearRule> fixings, Selection listed, Selection runnerUp, double bound) {}

    private final Inquiry inquiry;
    private final Instance instance;
    private final int count;
    private final List<Finding> listed = new ArrayList<>();
    private final PriorityQueue<Part> parts =
            new PriorityQueue<>(Comparator.comparingDouble(part -> -part.runnerUp.value()));

    /** The highest bound of any part whose solve was not proved. */
    private double doubt = Double.NEGATIVE_INFINITY;

    private RankingSearch(Inquiry inquiry, int count) {
        this.inquiry = inquiry;
        this.count = count;
        instance = Instances.of(inquiry.problem);
    }

    static Ranking of(Inquiry inquiry, int count) {
        return new RankingSearch(inquiry, count).rank();
    }

    private Ranking rank() {
        Result first = inquiry.solve(instance, count == 1 ? 1 : OPTIMUM_SHARE);
        if (first.selection().isEmpty()) return new Ranking(first, List.of(), first.isProved(), false);
        if (!first.isProved()) doubt = first.bound();
        list(first.selection().get());
        open(List.of(), first.selection().get(), first.bound());
        while (listed.size() < count && !parts.isEmpty() && !inquiry.wantsStop()) listAndSplit(parts.remove());

        boolean filled = listed.size() == count;
        boolean exhausted = parts.isEmpty() && doubt == Double.NEGATIVE_INFINITY;

        // After a stop, or a solve that was not proved, a runner-up may deserve a place among those listed.
        List<Finding> pool = new ArrayList<>(listed);
        while (!parts.isEmpty() && pool.size() < listed.size() + MOST_SPARES) {
            pool.add(new Finding(parts.remove().runnerUp, false));
        }
        pool.sort(Comparator.comparingDouble(finding -> -finding.selection().value()));
        List<Finding> alternatives = pool.subList(0, Math.min(count, pool.size()));
        Selection best = pool.get(0).selection();
        double last = pool.get(alternatives.size() - 1).selection().value();

        boolean moreTies = pool.size() > count && pool.get(count).selection().value() == last;
        boolean noneMissing = filled ? moreTies || doubt < last : exhausted;
        return new Ranking(
                Result.unproved(best).and(first),
                alternatives,
                noneMissing && alternatives.stream().allMatch(Finding::isProved),
                moreTies);
    }

    private void list(Selection selection) {
        listed.add(new Finding(selection, selection.value() >= doubt));
    }

    private void listAndSplit(Part part) {
        list(part.runnerUp);
        int[] one = part.listed.knapsackOfItem();
        int[] other = part.runnerUp.knapsackOfItem();
        int item = 0;
        while ((one[item] < 0) == (other[item] < 0)) item++;
        open(with(part.fixings, LinearRule.fixing(item, one[item] >= 0)), part.listed, part.bound);
        open(with(part.fixings, LinearRule.fixing(item, other[item] >= 0)), part.runnerUp, part.bound);
    }

    /** Looks for the runner-up of a part, given a bound on it. */
    private void open(List<LinearRule> fixings, Selection inside, double bound) {
        List<LinearRule> others = with(fixings, LinearRule.otherThan(inside.knapsackOfItem()));
        // Once a proof has failed, the solves that are left share the time evenly.
        double share = doubt == Double.NEGATIVE_INFINITY ? PROOF_SHARE : PROOF_SHARE / (count - listed.size() + 1);
        Result result = inquiry.solveUnlessStopped(instance.withMoreRules(others), share);
        double tighter = Math.min(bound, result.bound());
        if (!result.isProved()) doubt = Math.max(doubt, tighter);
        // A search that has barely begun holds the empty selection, which is no alternative worth a place.
        result.selection()
                .filter(found -> result.isProved() || !found.items().isEmpty())
                .ifPresent(runnerUp -> parts.add(new Part(fixings, inside, runnerUp, tighter)));
    }

    private static List<LinearRule> with(List<LinearRule> rules, LinearRule rule) {
        List<LinearRule> longer = new ArrayList<>(rules);
        longer.add(rule);
        return longer;
    }
}
