package org.chancepack.solver.internal.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.LinearRule;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Decimals;
import org.chancepack.solver.internal.numeric.Order;
import org.chancepack.solver.internal.problem.Copies;
import org.chancepack.solver.internal.search.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * Lists selections by value, through the binary partition of Hamacher and Queyranne (1985), which takes two solves for
 * each, however many items there are. An item that has copies may take one more.
 *
 * <p>Each part holds one listed selection, and knows its runner-up: the best other selection in that part. The best
 * runner-up of all is listed next, and its part is split on an item in which the two differ. Parts are stated as rules,
 * so the search's dominance never drops a selection that ties.
 */
public final class RankingSearch {
    /** Under a time limit the optimum may take this share of it, and each later proof this share of what is left. */
    private static final double OPTIMUM_SHARE = 0.75;

    private static final double PROOF_SHARE = 0.5;

    /** At most this many runners-up join a list that was cut short, so that a stop is prompt. */
    private static final int MOST_SPARES = 100;

    /** The solve of the problem, the selections best first, whether all is proved, and whether the last has a tie. */
    public record Ranked(Outcome outcome, List<Candidate> alternatives, boolean complete, boolean moreTies) {}

    /**
     * The selections in which some items' numbers lie in ranges. One of them may be listed, and none of the others is worth
     * more than the bound.
     */
    private record Part(
            Map<Integer, Range> ranges, @Nullable Evaluation listed, Evaluation runnerUp, BigDecimal bound) {}

    private record Range(int least, int most) {}

    private final SolveSession session;
    private final Instance instance;
    private final Copies copies;
    private final int count;
    private final List<Candidate> listed = new ArrayList<>();
    private final PriorityQueue<Part> parts = new PriorityQueue<>(
            Comparator.comparing((Part part) -> part.runnerUp.value()).reversed());

    /** The highest bound of any part whose solve was not proved. */
    private BigDecimal doubt = Decimals.MINUS_INFINITY;

    private RankingSearch(SolveSession session, int count) {
        this.session = session;
        this.count = count;
        instance = session.problem.instance();
        copies = session.problem.copies();
    }

    /** Returns this many of the most valuable selections. */
    public static Ranked of(SolveSession session, int count) {
        return new RankingSearch(session, count).rank();
    }

    private Ranked rank() {
        Outcome first = session.solve(instance, count == 1 ? 1 : OPTIMUM_SHARE);
        Evaluation optimum = first.best();
        if (optimum == null) return new Ranked(first, List.of(), first.isProved(), false);
        if (!first.isProved()) doubt = first.bound();
        list(optimum);
        open(Map.of(), optimum, first.bound());
        while (listed.size() < count && !parts.isEmpty() && !session.wantsStop()) listAndSplit(parts.remove());
        boolean filled = listed.size() == count;
        boolean exhausted = parts.isEmpty() && !isInDoubt();

        // After a stop, or a solve that was not proved, a runner-up may deserve a place among those listed.
        List<Candidate> pool = new ArrayList<>(listed);
        while (!parts.isEmpty() && pool.size() < listed.size() + MOST_SPARES) {
            pool.add(new Candidate(parts.remove().runnerUp, false));
        }
        pool.sort(Comparator.comparing(Candidate::value).reversed());
        List<Candidate> alternatives = pool.subList(0, Math.min(count, pool.size()));
        BigDecimal last = pool.get(alternatives.size() - 1).value();
        boolean moreTies = pool.size() > count && pool.get(count).value().compareTo(last) == 0;
        boolean noneMissing = filled ? moreTies || doubt.compareTo(last) < 0 : exhausted;
        return new Ranked(
                Outcome.unproved(pool.get(0).selection()).and(first),
                alternatives,
                noneMissing && alternatives.stream().allMatch(Candidate::proved),
                moreTies);
    }

    private boolean isInDoubt() {
        return doubt.compareTo(Decimals.MINUS_INFINITY) > 0;
    }

    private void list(Evaluation selection) {
        listed.add(new Candidate(selection, selection.value().compareTo(doubt) >= 0));
    }

    private void listAndSplit(Part part) {
        list(part.runnerUp);
        if (part.listed == null) {
            open(part.ranges, part.runnerUp, part.bound);
            return;
        }
        int[] one = copies.numbers(part.listed.items());
        int[] other = copies.numbers(part.runnerUp.items());
        int item = Arrays.mismatch(one, other);
        Range range = range(part.ranges, item);
        // The listed number lies at an end of its range, so the split cuts just that one off.
        Range rest =
                one[item] < other[item] ? new Range(one[item] + 1, range.most) : new Range(range.least, one[item] - 1);
        open(with(part.ranges, item, new Range(one[item], one[item])), part.listed, part.bound);
        open(with(part.ranges, item, rest), part.runnerUp, part.bound);
    }

    private Range range(Map<Integer, Range> ranges, int item) {
        return ranges.getOrDefault(item, new Range(0, copies.count(item)));
    }

    /**
     * Looks for the runner-up of a part, given a bound on it. One rule forbids the listed selection if each of its numbers
     * lies at an end of its range (Balas and Jeroslow 1972), so the lesser numbers of any other item are split off first.
     */
    private void open(Map<Integer, Range> given, Evaluation inside, BigDecimal bound) {
        Map<Integer, Range> ranges = given;
        int[] numbers = copies.numbers(inside.items());
        double[] signs = new double[numbers.length];
        long sum = 0;
        for (int item = 0; item < numbers.length; item++) {
            Range range = range(ranges, item);
            if (numbers[item] > range.least && numbers[item] < range.most) {
                search(with(ranges, item, new Range(range.least, numbers[item] - 1)), null, List.of(), bound);
                ranges = with(ranges, item, new Range(numbers[item], range.most));
            }
            signs[item] = numbers[item] < range.most ? 1 : -1;
            sum += signs[item] > 0 ? numbers[item] : -numbers[item];
        }
        LinearRule differs = copies.rule(
                Order.identity(numbers.length), new DecimalVector(signs), BigDecimal.valueOf(sum + 1), null);
        search(ranges, inside, List.of(differs), bound);
    }

    private void search(
            Map<Integer, Range> ranges, @Nullable Evaluation inside, List<LinearRule> more, BigDecimal bound) {
        List<LinearRule> others = new ArrayList<>();
        ranges.forEach((item, range) -> others.add(copies.range(item, range.least, range.most)));
        others.addAll(more);
        // Once a proof has failed, the solves that are left share the time evenly.
        double share = isInDoubt() ? PROOF_SHARE / (count - listed.size() + 1) : PROOF_SHARE;
        Outcome outcome = session.solveUnlessStopped(instance.withMoreRules(others), share);
        BigDecimal tighter = bound.min(outcome.bound());
        if (!outcome.isProved()) doubt = doubt.max(tighter);
        // A search that has barely begun holds the empty selection, which is no alternative worth a place.
        Evaluation runnerUp = outcome.best();
        if (runnerUp != null && (outcome.isProved() || runnerUp.items().length > 0)) {
            parts.add(new Part(ranges, inside, runnerUp, tighter));
        }
    }

    private static Map<Integer, Range> with(Map<Integer, Range> ranges, int item, Range range) {
        Map<Integer, Range> more = new LinkedHashMap<>(ranges);
        more.put(item, range);
        return more;
    }
}
