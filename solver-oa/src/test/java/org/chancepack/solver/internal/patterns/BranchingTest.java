package org.chancepack.solver.internal.patterns;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Rule;
import org.chancepack.solver.Size;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.Verdict;
import org.chancepack.solver.internal.presolve.Dominance;
import org.chancepack.solver.internal.pricing.Cover;
import org.chancepack.solver.internal.pricing.Kinds;
import org.chancepack.solver.internal.pricing.Pricer;
import org.chancepack.solver.internal.tree.Incumbent;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The bound of a node and the children that cover it, against every placement, at any prices and at any depth. */
class BranchingTest {
    private static final int ITEMS = 5;
    private static final int KNAPSACKS = 3;

    private final Random random = new Random(1);

    private Formulation model() {
        Problem.Builder builder = Problem.builder().probability(0.6).resource("r", Distribution.poisson());
        builder.knapsacks("small", 2, Map.of("r", 8), random.nextInt(3)).knapsack("large", Map.of("r", 13), 3);
        for (int j = 0; j < ITEMS - 1; j++) {
            builder.item("" + j, random.nextInt(-2, 12), Size.mean(random.nextInt(1, 7)));
        }
        builder.copies("0", 2);
        if (random.nextBoolean()) builder.rule(Rule.linear(Map.of("0", 5, "1", -3, "2", 6), 2, 9));
        Instance instance = builder.build().compiled().instance();
        Kinds kinds = new Kinds(instance, new Dominance(instance, true), new byte[ITEMS]);
        return new Formulation(kinds, new Cover(kinds));
    }

    /** Returns the feasible placements. */
    private static List<Evaluation> feasible(Instance instance) {
        List<Evaluation> all = new ArrayList<>();
        for (int code = 0; code < Math.pow(KNAPSACKS + 1, ITEMS); code++) {
            int[] placement = new int[ITEMS];
            for (int j = 0, rest = code; j < ITEMS; j++, rest /= KNAPSACKS + 1) {
                placement[j] = rest % (KNAPSACKS + 1) - 1;
            }
            Evaluation evaluation = instance.obeysRules(placement) ? new Evaluation(instance, placement) : null;
            if (evaluation != null && evaluation.verdict() == Verdict.FITS) all.add(evaluation);
        }
        return all;
    }

    private static int count(Formulation model, int[] items, int kind) {
        return (int)
                IntStream.of(items).filter(j -> model.kinds.kindOf(j) == kind).count();
    }

    /** Returns whether a placement is in a node: its numbers are in range, and each knapsack can be given a group. */
    private static boolean holds(Formulation model, Node node, Evaluation placement) {
        for (int c = 0; c < node.most.length; c++) {
            int number = count(model, placement.items(), c);
            if (number < node.fewest[c] || number > node.most[c]) return false;
        }
        return assigns(model, node, placement, 0, new int[node.groups.size()]);
    }

    private static boolean assigns(Formulation model, Node node, Evaluation placement, int knapsack, int[] used) {
        if (knapsack == KNAPSACKS) {
            return IntStream.range(0, used.length)
                    .allMatch(g -> used[g] >= node.groups.get(g).fewest());
        }
        int[] items = placement.contents(knapsack);
        if (items.length == 0) return assigns(model, node, placement, knapsack + 1, used);
        for (int g = 0; g < used.length; g++) {
            Group group = node.groups.get(g);
            boolean suits = group.type() == model.kinds.typeOf(knapsack)
                    && used[g] < group.most()
                    && IntStream.range(0, node.most.length).allMatch(c -> {
                        int more = count(model, items, c) - group.held().countOf(c);
                        return more == 0 || (more > 0 && !group.forbidden().get(c));
                    });
            int[] next = used.clone();
            next[g]++;
            if (suits && assigns(model, node, placement, knapsack + 1, next)) return true;
        }
        return false;
    }

    private Prices anyPrices(Formulation model) {
        return new Prices(
                random.doubles(model.values.length).toArray(),
                random.nextDouble(),
                random.doubles(model.rules.size(), -0.5, 0.5).toArray());
    }

    /** Solves a node as the search does, with nothing yet found, and returns null if it is dropped. */
    private static ColumnGeneration solve(Formulation model, Node node, Pricer pricer) {
        ColumnGeneration generation =
                new ColumnGeneration(model, node, pricer, new Incumbent(model.objective, 0), 2, work -> true);
        ColumnGeneration.State state = generation.step();
        while (state == ColumnGeneration.State.RUNNING) state = generation.step();
        return switch (state) {
            case SOLVED -> generation;
            default -> null;
        };
    }

    /** Follows one feasible placement down to its leaf. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void everyPlacementStaysInSomeChildAndUnderItsBoundUntilItIsEvaluated(long seed) {
        random.setSeed(seed * 7919);
        Formulation model = model();
        Pricer pricer = new Pricer(model.kinds, model.cover, work -> true);
        Dominance dominance = new Dominance(model.kinds.instance, true);
        List<Evaluation> all = feasible(model.kinds.instance).stream()
                .filter(each -> isUndominated(dominance, each.placement()))
                .toList();
        for (int dive = 0; dive < 6; dive++) {
            Evaluation followed = all.get(random.nextInt(all.size()));
            Node node = model.root();
            while (node != null) {
                Node here = node;
                List<Evaluation> inside =
                        all.stream().filter(each -> holds(model, here, each)).toList();
                double best = inside.stream()
                        .mapToDouble(each -> each.total().doubleValue())
                        .max()
                        .orElseThrow();
                LagrangianBound any = new LagrangianBound(model, node, anyPrices(model), List.of(), Double.MAX_VALUE);
                any.price(pricer, Double.NEGATIVE_INFINITY, random.nextInt(3));
                ColumnGeneration solved = solve(model, node, pricer);
                assertTrue(any.value() >= best * model.scale && solved.bound() >= best);

                List<Node> children = new Branching(model, dominance, solved.master, solved.solved()).children();

                if (children == null) {
                    assertEquals(followed.total(), new Evaluation(model.kinds.instance, model.placement(node)).total());
                    break;
                }
                for (Evaluation each : inside) {
                    assertTrue(children.stream().anyMatch(child -> holds(model, child, each)));
                }
                node = children.stream()
                        .filter(child -> holds(model, child, followed))
                        .findFirst()
                        .orElseThrow();
                assertTrue(node.depth < 40);
            }
        }
    }

    private static boolean isUndominated(Dominance dominance, int[] placement) {
        return IntStream.range(0, ITEMS * ITEMS)
                .noneMatch(pair -> placement[pair / ITEMS] < 0
                        && placement[pair % ITEMS] >= 0
                        && dominance.dominates(pair / ITEMS, pair % ITEMS));
    }
}
