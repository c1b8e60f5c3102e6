package org.chancepack.verification.peer;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chancepack.solver.Item;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Rule;

/**
 * The MILP of an outer approximation: a binary for each item and knapsack, and for each risk curve a load and a share
 * of the risk budget that tangents tie together. It admits every feasible selection.
 */
final class Master {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final int FIRST_TANGENTS = 16;

    /** CP-SAT rounds continuous variables up to this grid; each bound on one leaves room for that. */
    private static final double GRID = 1e-6;

    /** The solvers' absolute tolerances suit numbers from 1 to this; others are rescaled by a power of ten. */
    private static final double LARGEST_UNSCALED = 1e6;

    private final Peer peer;
    private final MPSolver milp;
    private final List<Item> items;
    private final double budget;
    private final MPVariable[][] placed;
    private final Map<String, Integer> itemIndex = new HashMap<>();
    private final List<Curve> curves = new ArrayList<>();

    private record Curve(Limit limit, double unit, MPVariable load, MPVariable share) {}

    Master(Peer peer, MPSolver milp, Problem problem, List<Limit> limits) {
        this.peer = peer;
        this.milp = milp;
        items = problem.items();
        budget = -Math.log(problem.probability());
        placed = new MPVariable[items.size()][];
        addItems(Math.max(1, problem.knapsacks().size()));
        for (Limit limit : limits) addLimit(limit);
        addBudget();
        for (Rule rule : problem.rules()) addRule(rule);
    }

    private static double unitFor(double largest) {
        if (largest == 0 || (largest >= 1 && largest <= LARGEST_UNSCALED)) return 1;
        return Math.pow(10, Math.ceil(Math.log10(largest))) / LARGEST_UNSCALED;
    }

    private void addItems(int knapsacks) {
        double unit = unitFor(
                items.stream().mapToDouble(item -> Math.abs(item.value())).max().orElse(0));
        for (int j = 0; j < placed.length; j++) {
            itemIndex.put(items.get(j).name(), j);
            placed[j] = milp.makeBoolVarArray(knapsacks);
            for (MPVariable x : placed[j]) {
                milp.objective().setCoefficient(x, items.get(j).value() / unit);
            }
            String name = items.get(j).name();
            if (knapsacks > 1) addChosen(milp.makeConstraint(-INFINITY, 1), name, 1);
        }
        milp.objective().setMaximization();
    }

    private void addLimit(Limit limit) {
        double unit = unitFor(limit.largestLoad);
        double most = limit.largestLoad / unit + 2 * GRID;
        MPConstraint row = milp.makeConstraint(-INFINITY, limit.carriesRisk() ? 0 : most);
        boolean whole = true;
        for (int j = 0; j < placed.length; j++) {
            double load = limit.load(items.get(j)) / unit;
            whole &= load == Math.rint(load);
            if (load > most) placed[j][limit.knapsack].setUb(0);
            else row.setCoefficient(placed[j][limit.knapsack], load);
        }
        if (!limit.carriesRisk()) return;

        // A load that is whole anyway spares CP-SAT its grid.
        whole &= peer == Peer.CP_SAT;
        MPVariable total = milp.makeVar(0, whole ? Math.floor(most) : most, whole, "");
        Curve curve = new Curve(limit, unit, total, milp.makeNumVar(0, 2, ""));
        row.setCoefficient(total, -1);
        curves.add(curve);
        // The risk grows about exponentially, so risks spaced as squares leave equal gaps under the curve.
        for (int i = 1; i <= FIRST_TANGENTS; i++) {
            double load = limit.loadAt(budget * i * i / (FIRST_TANGENTS * FIRST_TANGENTS));
            addTangent(curve, load);
            if (load >= limit.largestLoad) break;
        }
    }

    private void addBudget() {
        double room = 0;
        for (Curve curve : curves) {
            room += GRID * (1 + curve.limit().slope(curve.limit().largestLoad) * curve.unit() / budget);
        }
        MPConstraint row = milp.makeConstraint(-INFINITY, 1 + room);
        for (Curve curve : curves) row.setCoefficient(curve.share(), 1);
    }

    private void addTangent(Curve curve, double wanted) {
        double load = Math.min(wanted, curve.limit().largestLoad);
        double share = curve.limit().risk(load) / budget;
        double slope = curve.limit().slope(load) / budget;
        if (share < GRID || !Double.isFinite(slope)) return;
        MPConstraint row = milp.makeConstraint(share - slope * load, INFINITY);
        row.setCoefficient(curve.share(), 1);
        row.setCoefficient(curve.load(), -slope * curve.unit());
    }

    private void addRule(Rule rule) {
        if (rule instanceof Rule.Include include) {
            addCount(include.items(), include.items().size(), INFINITY);
        } else if (rule instanceof Rule.Exclude exclude) {
            addCount(exclude.items(), 0, 0);
        } else if (rule instanceof Rule.Count count) {
            addCount(count.items(), count.min(), count.max() == Integer.MAX_VALUE ? INFINITY : count.max());
        } else if (rule instanceof Rule.Together together) {
            for (String item : together.items()) {
                addDifference(item, together.items().get(0), 0);
            }
        } else if (rule instanceof Rule.Requires requires) {
            for (String needed : requires.needs()) addDifference(needed, requires.item(), INFINITY);
        } else {
            Rule.Linear linear = (Rule.Linear) rule;
            BigDecimal min = linear.min();
            BigDecimal max = linear.max();
            MPConstraint row = milp.makeConstraint(
                    min == null ? -INFINITY : min.doubleValue(), max == null ? INFINITY : max.doubleValue());
            linear.weights().forEach((item, weight) -> addChosen(row, item, weight.doubleValue()));
        }
    }

    private void addCount(List<String> names, double min, double max) {
        MPConstraint row = milp.makeConstraint(min, max);
        for (String item : names) addChosen(row, item, 1);
    }

    private void addDifference(String item, String less, double max) {
        if (item.equals(less)) return;
        MPConstraint row = milp.makeConstraint(0, max);
        addChosen(row, item, 1);
        addChosen(row, less, -1);
    }

    private void addChosen(MPConstraint row, String item, double weight) {
        for (MPVariable x : placed[itemIndex.getOrDefault(item, -1)]) row.setCoefficient(x, weight);
    }

    /** Returns each item's knapsack in the last solution, or -1. */
    int[] placement() {
        int[] placement = new int[placed.length];
        for (int j = 0; j < placed.length; j++) {
            placement[j] = -1;
            for (int k = 0; k < placed[j].length; k++) {
                if (Math.round(placed[j][k].solutionValue()) == 1) placement[j] = k;
            }
        }
        return placement;
    }

    /** Adds the tangents at a placement's loads, to twin knapsacks too, and returns its risk over the budget. */
    double addTangents(int[] placement) {
        double risk = 0;
        for (Curve curve : curves) {
            double load = 0;
            for (int j = 0; j < placement.length; j++) {
                if (placement[j] == curve.limit().knapsack) {
                    load += curve.limit().load(items.get(j));
                }
            }
            risk += curve.limit().risk(load);
            for (Curve twin : curves) {
                if (twin.limit().hasCurveOf(curve.limit())) addTangent(twin, load);
            }
        }
        return risk / budget;
    }

    /** Forbids one placement, and no other. */
    void exclude(int[] placement) {
        int chosen = 0;
        MPConstraint row = milp.makeConstraint();
        for (int j = 0; j < placed.length; j++) {
            if (placement[j] >= 0) chosen++;
            for (int k = 0; k < placed[j].length; k++) row.setCoefficient(placed[j][k], placement[j] == k ? 1 : -1);
        }
        row.setBounds(-INFINITY, chosen - 1);
    }
}
