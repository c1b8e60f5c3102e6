package org.chancepack.verification.performance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Rule;
import org.chancepack.solver.Size;

/** Generates problems that are shaped as planners write them, in the sizes and proportions of the set {@code shapes}. */
final class Shapes {
    private static final int[] STORY_POINTS = {1, 2, 3, 5, 8, 13, 21};

    private final int seed;
    private final Random random;
    private final List<double[]> sizes = new ArrayList<>();
    private final List<Double> values = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();

    private Shapes(int seed) {
        this.seed = seed;
        random = new Random(seed);
    }

    /** Returns one problem of each shape and size. */
    static List<Problem> all(int seed) {
        Shapes shapes = new Shapes(seed);
        return List.of(
                shapes.conflicts(120, 300),
                shapes.conflicts(250, 1200),
                shapes.needs(140, 100),
                shapes.needs(600, 500),
                shapes.options(250, 4, 2),
                shapes.options(40, 4, 3),
                shapes.points(300, 6),
                shapes.points(80, 3),
                shapes.roundCosts(300),
                shapes.roundCosts(60),
                shapes.spendIt(50, 1),
                shapes.spendIt(80, 500),
                shapes.sumOfTwo(42),
                shapes.teams(100, 5),
                shapes.teams(30, 4),
                shapes.years(25, 3),
                shapes.years(50, 4));
    }

    /** Random pairs of items exclude each other. */
    private Problem conflicts(int items, int pairs) {
        for (int j = 0; j < items; j++) item(between(1, 99), between(20, 100));
        for (int pair = 0; pair < pairs; pair++) rules.add(new Rule.Count(some(2, items), 0, 1));
        return finish("conflicts-" + items + "-" + pairs, 0.2, Distribution.gamma(3));
    }

    /** Components cost and are worth nothing, and some need earlier ones. Features are free, and need components. */
    private Problem needs(int components, int features) {
        for (int j = 0; j < components; j++) {
            item(0, between(1, 10));
            if (j >= components / 4 && random.nextInt(10) < 3) {
                rules.add(new Rule.Requires("i" + j, some(between(1, 2), j)));
            }
        }
        for (int j = components; j < components + features; j++) {
            item(between(10, 50), 0);
            rules.add(new Rule.Requires("i" + j, some(between(1, 4), components)));
        }
        return finish("needs-" + components + "-" + features, 0.4, Distribution.poisson());
    }

    /** Each project comes in several scopes, with falling returns. */
    private Problem options(int projects, int scopes, int resources) {
        for (int project = 0; project < projects; project++) {
            int[] base = random.ints(resources, 20, 201).toArray();
            double worth = Arrays.stream(base).sum() * random.nextDouble(1, 2);
            for (int scope = 1; scope <= scopes; scope++) {
                double[] size = new double[resources];
                for (int r = 0; r < resources; r++) {
                    size[r] = Math.rint(base[r] * scope * random.nextDouble(0.85, 1.15));
                }
                item(Math.rint(worth * Math.pow(scope, 0.8) * random.nextDouble(0.95, 1.05)), size);
            }
            atMostOneOfLast(scopes);
        }
        return finish("options-" + projects + "-" + scopes + "-" + resources, 0.125, Distribution.gamma(4));
    }

    /** A story takes points from up to three teams, and is worth one, two or three times their sum. */
    private Problem points(int stories, int teams) {
        for (int j = 0; j < stories; j++) {
            double[] size = new double[teams];
            for (int team : shuffled(teams).subList(0, Math.max(1, between(0, 3)))) {
                size[team] = STORY_POINTS[random.nextInt(STORY_POINTS.length)];
            }
            item(between(1, 3) * Arrays.stream(size).sum(), size);
        }
        return finish("points-" + stories + "-" + teams, 0.35, Distribution.poisson());
    }

    /** Round costs, with three rates of return. */
    private Problem roundCosts(int items) {
        for (int j = 0; j < items; j++) {
            int cost = between(1, 12) * (25 << random.nextInt(3));
            item(cost * List.of(2, 3, 5).get(random.nextInt(3)) / 5.0, cost);
        }
        return finish("round-costs-" + items, 0.22, Distribution.gamma(8));
    }

    /** The aim is to spend as much of the budget as is safe. */
    private Problem spendIt(int items, int unit) {
        for (int j = 0; j < items; j++) {
            int cost = between(10_000 / unit, 900_000 / unit) * unit;
            item(cost, cost);
        }
        return finish("spend-it-" + items + "-" + unit, 0.4, Distribution.gamma(9000));
    }

    /** The same with two budgets. */
    private Problem sumOfTwo(int items) {
        for (int j = 0; j < items; j++) {
            int first = between(0, 60);
            int second = between(0, 60);
            item(first + second, first, second);
        }
        return finish(
                "sum-of-two-" + items, random.nextDouble(0.4, 0.65), Distribution.gamma(0.02), Distribution.poisson());
    }

    /** Each task may go to one of the teams, at a cost and a value of its own. */
    private Problem teams(int tasks, int teams) {
        for (int task = 0; task < tasks; task++) {
            for (int team = 0; team < teams; team++) {
                double[] size = new double[teams];
                size[team] = between(5, 25);
                item(between(10, 50), size);
            }
            atMostOneOfLast(teams);
        }
        return finish("teams-" + tasks + "-" + teams, 0.8 / teams, Distribution.poisson());
    }

    /** A project of up to three years may start in one of several, and loses 8 % for each year of waiting. */
    private Problem years(int projects, int starts) {
        for (int project = 0; project < projects; project++) {
            int[] costs = random.ints(between(1, 3), 2, 38).toArray();
            double worth = 10 * Arrays.stream(costs).sum() * random.nextDouble(0.2, 1.2);
            for (int start = 0; start < starts; start++) {
                double[] size = new double[starts + 2];
                for (int year = 0; year < costs.length; year++) size[start + year] = 10 * costs[year];
                item(Math.rint(worth * Math.pow(0.92, start)), size);
            }
            atMostOneOfLast(starts);
        }
        double[] capacities = new double[starts + 2];
        Arrays.fill(capacities, Math.rint((starts > 3 ? 0.12 : 0.15) * total(2)));
        return finish("years-" + projects + "-" + starts, capacities, Distribution.gamma(5));
    }

    private int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    private List<Integer> shuffled(int count) {
        List<Integer> all = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(all, random);
        return all;
    }

    /** Returns the names of some of the first items. */
    private List<String> some(int count, int first) {
        return random.ints(0, first)
                .distinct()
                .limit(count)
                .mapToObj(j -> "i" + j)
                .toList();
    }

    private void item(double value, double... size) {
        values.add(value);
        sizes.add(size);
    }

    private void atMostOneOfLast(int count) {
        IntStream last = IntStream.range(values.size() - count, values.size());
        rules.add(new Rule.Count(last.mapToObj(j -> "i" + j).toList(), 0, 1));
    }

    private double total(int resource) {
        return sizes.stream().mapToDouble(size -> size[resource]).sum();
    }

    private Problem finish(String name, double room, Distribution... families) {
        double[] capacities = new double[sizes.get(0).length];
        Arrays.setAll(capacities, r -> Math.rint(room * total(r)));
        return finish(name, capacities, families);
    }

    /** Returns the problem of the items and rules so far, and forgets them. The resources take the families in turn. */
    private Problem finish(String name, double[] capacities, Distribution... families) {
        Problem.Builder builder = Problem.builder().name(name + "_" + seed).probability(0.9);
        for (int r = 0; r < capacities.length; r++) {
            builder.resource("r" + r, capacities[r], families[r % families.length]);
        }
        for (int j = 0; j < values.size(); j++) {
            builder.item(
                    "i" + j,
                    values.get(j),
                    Arrays.stream(sizes.get(j)).mapToObj(Size::mean).toArray(Size[]::new));
        }
        rules.forEach(builder::rule);
        values.clear();
        sizes.clear();
        rules.clear();
        return builder.build();
    }
}
