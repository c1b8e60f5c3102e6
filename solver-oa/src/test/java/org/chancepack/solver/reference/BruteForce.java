package org.chancepack.solver.reference;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Result;
import org.chancepack.solver.Rule;
import org.chancepack.solver.Selection;
import org.chancepack.solver.Status;
import org.chancepack.solver.reference.Case.Dimension;

/**
 * The optimum of a small case, from every subset and every way to place it. It shares no code with the solver, and
 * takes its probabilities from Commons Numbers.
 *
 * <p>Those have errors of their own, so a selection whose risk is within a hair of the budget may count either way.
 * The optimum then lies from {@link #surely()} to {@link #atMost()}; nearly always the two are equal.
 */
public final class BruteForce {
    /**
     * The relative error allowed to a risk of Commons Numbers, for the errors of its functions and of their arguments.
     */
    private static final double RISK_ERROR = 1e-9;

    /** Its beta function takes the exponential of terms as large as the trials, and inherits their roundings. */
    private static final double ERROR_PER_TRIAL = 4 * Math.ulp(1.0);

    /** The rounding of a sum of up to 16 values here, relative to the magnitudes added. */
    private static final double VALUE_ERROR = 16 * Math.ulp(1.0);

    private final Case problem;
    private final double[] values;
    private final double[][] riskIn;
    private final double[][] leastRisk;
    private final double riskError;
    private final double safeRisk;
    private final double doubtfulRisk;
    private int optimum = -1;
    private int doubtfulOptimum = -1;

    /** Solves a case of up to about 16 items. */
    public BruteForce(Case problem) {
        this.problem = problem;
        int subsets = 1 << problem.items();
        riskIn = new double[problem.knapsacks()][subsets];
        leastRisk = new double[problem.knapsacks()][subsets];
        for (double[] row : riskIn) Arrays.fill(row, Double.NaN);
        for (double[] row : leastRisk) Arrays.fill(row, Double.NaN);
        double budget = -Math.log(problem.probability());
        riskError = riskError(problem);
        safeRisk = budget * (1 - riskError);
        doubtfulRisk = budget * (1 + riskError) + Math.ulp(1.0);

        values = new double[subsets];
        for (int subset = 1; subset < subsets; subset++) {
            values[subset] =
                    values[subset & (subset - 1)] + problem.values().get(Integer.numberOfTrailingZeros(subset));
        }
        for (int subset = 0; subset < subsets; subset++) {
            if (values[subset] <= surely() || !obeysRules(subset)) continue;
            double risk = leastRisk(0, subset);
            if (risk <= safeRisk) optimum = subset;
            if (risk <= doubtfulRisk && values[subset] > atMost()) doubtfulOptimum = subset;
        }
    }

    static double riskError(Case problem) {
        double error = RISK_ERROR;
        for (Dimension dimension : problem.dimensions()) {
            if (!(dimension.distribution() instanceof Distribution.Binomial)) continue;
            for (BigDecimal trials : dimension.loads()) error += ERROR_PER_TRIAL * trials.doubleValue();
        }
        return error;
    }

    /** Returns a value that some feasible selection surely has, or -∞. */
    public double surely() {
        return optimum < 0 ? Double.NEGATIVE_INFINITY : values[optimum];
    }

    /** Returns a value that no feasible selection exceeds, or -∞. */
    public double atMost() {
        return doubtfulOptimum < 0 ? Double.NEGATIVE_INFINITY : values[doubtfulOptimum];
    }

    /** Returns by how much two values may differ and still be tied. */
    public double tie() {
        return tie(Math.max(0, optimum) | Math.max(0, doubtfulOptimum));
    }

    private double tie(int subset) {
        double magnitude = 0;
        for (int j = 0; j < problem.items(); j++) {
            if (has(subset, j)) magnitude += Math.abs(problem.values().get(j));
        }
        return VALUE_ERROR * magnitude;
    }

    /** Returns the items of an optimum; empty if there is none, or it is in doubt. */
    public Optional<int[]> optimum() {
        if (optimum < 0 || surely() < atMost()) return Optional.empty();
        return Optional.of(
                IntStream.range(0, problem.items()).filter(j -> has(optimum, j)).toArray());
    }

    double riskOfOptimum() {
        return optimum < 0 ? 0 : leastRisk(0, optimum);
    }

    /** Returns what is wrong with the result of a complete solve, if anything. */
    public Optional<String> fault(Result result) {
        if (result.status() == Status.INFEASIBLE && optimum < 0) return Optional.empty();
        if (result.status() != Status.OPTIMAL) return complaint("the status is wrong", result);
        Selection selection = result.selection().orElseThrow();
        int subset = subset(selection);
        double risk = risk(selection);
        if (!obeysRules(subset)) return complaint("the selection breaks a rule", result);
        if (!(risk <= doubtfulRisk)) return complaint("the selection does not fit", result);
        if (!hasRisk(selection, risk)) {
            return complaint("the probability should be " + Math.exp(-risk), result);
        }
        if (Math.abs(selection.value() - values[subset]) > tie() || result.bound() != selection.value()) {
            return complaint("the value or the bound is not that of the selection", result);
        }
        return selection.value() < surely() - tie() ? complaint("it is not optimal", result) : Optional.empty();
    }

    IntStream subsets() {
        return IntStream.range(0, values.length);
    }

    static int subset(Selection selection) {
        return subset(selection.items());
    }

    static int subset(List<String> items) {
        return items.stream().mapToInt(item -> 1 << Integer.parseInt(item)).sum();
    }

    double value(int subset) {
        return values[subset];
    }

    /** Returns whether all values are whole numbers small enough that their sums here are exact. */
    boolean hasWholeValues() {
        return problem.values().stream().allMatch(value -> value == Math.rint(value) && Math.abs(value) < 1e13);
    }

    /** Returns by how much the values of a subset and a selection may differ and still be tied. */
    double spread(int subset, Selection selection) {
        return hasWholeValues() ? 0 : tie(subset | subset(selection));
    }

    /** Returns by how much a subset is worth more than a selection, beyond a tie. */
    double excess(int subset, Selection selection) {
        return values[subset] - selection.value() - spread(subset, selection);
    }

    boolean surelyFits(int subset) {
        return leastRisk(0, subset) <= safeRisk;
    }

    boolean isSurelyFeasible(int subset) {
        return obeysRules(subset) && surelyFits(subset);
    }

    boolean mayBeFeasible(int subset) {
        return obeysRules(subset) && leastRisk(0, subset) <= doubtfulRisk;
    }

    /** Returns whether a subset can be placed more safely than a selection, by more than a probability can show. */
    boolean isSurelySafer(int subset, Selection selection) {
        return leastRisk(0, subset) * (1 + 2 * riskError) + 2 * Math.ulp(1.0) < risk(selection);
    }

    /** Returns whether a selection, which must be within the budget here, states its own value and probability. */
    boolean isTrue(Selection selection) {
        int subset = subset(selection);
        return Math.abs(selection.value() - values[subset]) <= tie(subset) && hasRisk(selection, risk(selection));
    }

    private boolean hasRisk(Selection selection, double risk) {
        return Double.isFinite(risk)
                && Math.abs(Math.log(selection.probability()) + risk) <= riskError * risk + 2 * Math.ulp(1.0);
    }

    private double risk(Selection selection) {
        int[] contents = new int[problem.knapsacks()];
        for (String item : selection.items()) {
            contents[Integer.parseInt(selection.placement().getOrDefault(item, "0"))] |= 1 << Integer.parseInt(item);
        }
        double risk = 0;
        for (int k = 0; k < contents.length; k++) risk += riskIn(k, contents[k]);
        return risk;
    }

    private Optional<String> complaint(String what, Result result) {
        return Optional.of("seed " + problem.seed() + ": " + what + ": " + result + "; brute force has " + surely());
    }

    /** Returns the least risk of any way to place a subset in this knapsack and the later ones. */
    private double leastRisk(int knapsack, int subset) {
        if (knapsack == problem.knapsacks() - 1) return riskIn(knapsack, subset);
        if (Double.isNaN(leastRisk[knapsack][subset])) {
            double least = Double.POSITIVE_INFINITY;
            int part = subset;
            do {
                double own = riskIn(knapsack, part);
                if (own <= doubtfulRisk) least = Math.min(least, own + leastRisk(knapsack + 1, subset & ~part));
                part = (part - 1) & subset;
            } while (part != subset);
            leastRisk[knapsack][subset] = least;
        }
        return leastRisk[knapsack][subset];
    }

    /** Returns the risk of a subset in one knapsack, or some part of it that is already too much. */
    private double riskIn(int knapsack, int subset) {
        if (Double.isNaN(riskIn[knapsack][subset])) {
            double risk = 0;
            for (Dimension dimension : problem.dimensions()) {
                if (risk > doubtfulRisk) break;
                BigDecimal load = BigDecimal.ZERO;
                double variance = 0;
                for (int j = 0; j < problem.items(); j++) {
                    if (!has(subset, j)) continue;
                    load = load.add(dimension.loads().get(j));
                    variance += dimension.variances().get(j);
                }
                risk += risk(dimension.distribution(), dimension.capacities().get(knapsack), load, variance);
            }
            if (Double.isNaN(risk)) throw new IllegalStateException("no risk for seed " + problem.seed());
            riskIn[knapsack][subset] = risk;
        }
        return riskIn[knapsack][subset];
    }

    static double risk(Distribution distribution, BigDecimal capacity, BigDecimal exactLoad, double variance) {
        if (distribution instanceof Distribution.Fixed
                || (distribution instanceof Distribution.Normal && variance == 0)) {
            return exactLoad.compareTo(capacity) <= 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        double load = exactLoad.doubleValue();
        double room = capacity.subtract(exactLoad).doubleValue();
        if (distribution instanceof Distribution.Normal) return normalRisk(room / Math.sqrt(variance));
        if (load == 0) return 0;
        if (distribution instanceof Distribution.ProportionalNormal normal) {
            return normalRisk(room / Math.sqrt(normal.varianceToMean() * load));
        }
        if (distribution instanceof Distribution.Gamma gamma) {
            double shape = load / gamma.scale();
            double x = capacity.doubleValue() / gamma.scale();
            double overflow = RegularizedGamma.Q.value(shape, x);
            return overflow < 0.5 ? -Math.log1p(-overflow) : -Math.log(RegularizedGamma.P.value(shape, x));
        }
        double count = capacity.toBigInteger().doubleValue();
        if (distribution instanceof Distribution.Binomial binomial) {
            if (load <= count) return 0;
            double p = binomial.successProbability();
            double overflow = RegularizedBeta.value(p, count + 1, load - count);
            return overflow < 0.5
                    ? -Math.log1p(-overflow)
                    : -Math.log(RegularizedBeta.complement(p, count + 1, load - count));
        }
        double overflow = RegularizedGamma.P.value(count + 1, load);
        return overflow < 0.5 ? -Math.log1p(-overflow) : -Math.log(RegularizedGamma.Q.value(count + 1, load));
    }

    private static double normalRisk(double z) {
        double tail = Erfc.value(Math.abs(z) / Math.sqrt(2)) / 2;
        return z > 0 ? -Math.log1p(-tail) : -Math.log(tail);
    }

    private boolean obeysRules(int subset) {
        for (Rule rule : problem.rules()) {
            if (!obeys(rule, subset)) return false;
        }
        return true;
    }

    static boolean obeys(Rule rule, int subset) {
        if (rule instanceof Rule.Include include) {
            return count(include.items(), subset) == include.items().size();
        }
        if (rule instanceof Rule.Exclude exclude) return count(exclude.items(), subset) == 0;
        if (rule instanceof Rule.Together together) {
            return count(together.items(), subset) % together.items().size() == 0;
        }
        if (rule instanceof Rule.Requires requires) {
            return !has(subset, Integer.parseInt(requires.item()))
                    || count(requires.needs(), subset) == requires.needs().size();
        }
        if (rule instanceof Rule.Count limits) {
            int count = count(limits.items(), subset);
            return count >= limits.min() && count <= limits.max();
        }
        Rule.Linear linear = (Rule.Linear) rule;
        BigDecimal sum = BigDecimal.ZERO;
        for (Map.Entry<String, BigDecimal> weight : linear.weights().entrySet()) {
            if (has(subset, Integer.parseInt(weight.getKey()))) sum = sum.add(weight.getValue());
        }
        return (linear.min() == null || sum.compareTo(linear.min()) >= 0)
                && (linear.max() == null || sum.compareTo(linear.max()) <= 0);
    }

    private static int count(List<String> items, int subset) {
        int count = 0;
        for (String item : items) count += has(subset, Integer.parseInt(item)) ? 1 : 0;
        return count;
    }

    private static boolean has(int subset, int item) {
        return (subset >> item & 1) != 0;
    }
}
