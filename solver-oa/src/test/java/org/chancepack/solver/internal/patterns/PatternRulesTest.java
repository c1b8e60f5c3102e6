package org.chancepack.solver.internal.patterns;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Rule;
import org.chancepack.solver.Size;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.RulePropagator;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.solver.internal.presolve.Dominance;
import org.chancepack.solver.internal.pricing.Contents;
import org.chancepack.solver.internal.pricing.Cover;
import org.chancepack.solver.internal.pricing.Kinds;
import org.chancepack.solver.internal.pricing.Pricer;
import org.chancepack.solver.internal.tree.Incumbent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules by which branch and price drops selections, each by itself and where it is tight. */
class PatternRulesTest {
    private static Formulation model(Problem.Builder builder) {
        Instance instance = builder.build().compiled().instance();
        byte[] states = new byte[instance.items()];
        RulePropagator.propagate(instance.rules(), states);
        Kinds kinds = new Kinds(instance, new Dominance(instance, true), states);
        return new Formulation(kinds, new Cover(kinds));
    }

    private static Problem.Builder hosts(int count, Distribution sizes, Number cost) {
        return Problem.builder().probability(0.5).resource("r", sizes).knapsacks("host", count, Map.of("r", 10), cost);
    }

    private static LagrangianBound bound(Formulation model, Node node, double riskPrice, double... ofKind) {
        Prices prices = new Prices(ofKind, riskPrice, new double[model.rules.size()]);
        LagrangianBound bound = new LagrangianBound(model, node, prices, List.of(), Double.POSITIVE_INFINITY);
        bound.price(new Pricer(model.kinds, model.cover, work -> true), Double.NEGATIVE_INFINITY, 2);
        return bound;
    }

    @Test
    void anExcludedItemIsOfNoKindAndLendsNoneItsWeightInARule() {
        Formulation model = model(hosts(2, Distribution.fixed(), 0)
                .item("a", 1, Size.mean(1))
                .item("b", 1, Size.mean(1))
                .item("out", 1, Size.mean(1))
                .rule(Rule.linear(Map.of("a", 1, "b", 1, "out", 1.5), null, 1.75))
                .rule(Rule.exclude("out")));

        assertEquals(-1, model.kinds.kindOf(2));
        assertArrayEquals(new double[] {1}, model.rules.get(0).weights());
    }

    @Test
    void theMarginOfTheBoundGrowsWithItsTerms() {
        Formulation model = model(
                hosts(2, Distribution.fixed(), 0).item("a", 1, Size.mean(1)).copies("a", 1000));

        assertTrue(bound(model, model.root(), 0, 0).value() >= 1000 * (1 + Margins.ofSum(1)));
    }

    /** Each double is under its decimal. */
    @ParameterizedTest
    @ValueSource(strings = {"0.7", "7e-324"})
    void theBoundCoversTheDecimalsOfTheValues(BigDecimal value) {
        Formulation model = model(
                hosts(2, Distribution.fixed(), 0).item("a", value, Size.mean(1)).copies("a", 100));

        double bound = bound(model, model.root(), 0, 0).value();

        assertTrue(new BigDecimal(bound)
                        .compareTo(value.multiply(new BigDecimal(100)).multiply(new BigDecimal(model.scale)))
                >= 0);
    }

    @Test
    void theBudgetHasItsMarginOnceMoreForEachKnapsack() {
        Formulation model = model(hosts(5, Distribution.fixed(), 0).item("a", 1, Size.mean(1)));

        assertEquals(
                1 + 3 * (1 + 6 * (Margins.BUDGET - 1)),
                bound(model, model.root(), 3, 0).value(),
                1e-12);
    }

    @Test
    void fullKnapsacksPayForThemselvesAndForTheirRisk() {
        Formulation model = model(
                hosts(3, Distribution.fixed(), 0.25).item("a", 1, Size.mean(9)).copies("a", 2));
        Node node = model.root().withPlaced(new Column(0, Contents.of(0), 0.125), 2, true);

        assertEquals(
                2 * (1 - 0.25) + 3 * (1 - 2 * 0.125), bound(model, node, 3, 0).value(), 13 * (Margins.BUDGET - 1));
    }

    /** At no prices, leaving out a gain loses 1, and taking a loss loses ½. */
    @ParameterizedTest
    @CsvSource({"0, 9, 0", "0.99, 9, 1", "1, 8, 2", "3.75, 6, 7", "9, 0, 9"})
    void aRangeIsCutToTheNumbersWhoseLossTheGapAllows(double gap, int fewestGains, int mostLosses) {
        Formulation model = model(hosts(2, Distribution.fixed(), 0)
                .item("gain", 1, Size.mean(1))
                .item("loss", -0.5, Size.mean(1))
                .copies("gain", 9)
                .copies("loss", 9));

        Node node = bound(model, model.root(), 0, 0, 0).narrowed(9 - gap);

        assertArrayEquals(new int[] {fewestGains, 0}, node.fewest);
        assertArrayEquals(new int[] {9, mostLosses}, node.most);
    }

    /** The quotient of the doubles is under 3: by rounding, by underflow, and by underflow beside the greatest value. */
    @ParameterizedTest
    @CsvSource({"0.1, 1", "8e-324, 1e-320", "5.29e-24, 1.2345678901234567e300"})
    void whatIsSpareForThreeKnapsacksPaysForThree(BigDecimal cost, BigDecimal value) {
        Formulation model = model(hosts(4, Distribution.fixed(), cost)
                .item("a", value, Size.mean(1))
                .item("b", value.multiply(new BigDecimal("0.6180339887498949")), Size.mean(1)));
        Incumbent incumbent = new Incumbent(model.objective, 0);
        BigDecimal mostTotal = incumbent.wanted().add(model.objective.cost(0).multiply(new BigDecimal(3)));

        assertTrue(ColumnGeneration.spare(model, mostTotal, incumbent) / model.costs[0] >= 3);
    }

    /** Two knapsacks hold a large item each, and the small one can only join one of them. */
    @ParameterizedTest
    @CsvSource({"-1, 2", "1.5, 2", "2.5, 1"})
    void anItemIsNotPlacedWhereTheRisksThenExceedTheBudget(double narrowMisses, int children) {
        Problem.Builder builder = hosts(2, Distribution.poisson(), 0)
                .item("large", 1, Size.mean(8))
                .item("small", 1, Size.mean(2))
                .copies("large", 2)
                .rule(Rule.include("small"));
        Instance instance = builder.build().compiled().instance();
        double risk = new Evaluation(instance, new int[] {0, 1, 0}).risk();
        Formulation model =
                model(builder.probability(Math.exp(-risk / (1 + narrowMisses * instance.narrowMiss() + Margins.RISK))));
        Node node =
                model.root().withPlaced(new Column(0, Contents.of(0), model.kinds.risk(0, Contents.of(0))), 2, false);

        List<Node> found = new Branching(
                        model, new Dominance(model.kinds.instance, true), new Master(model, node, work -> true), node)
                .children();

        assertEquals(children, found.size());
        assertTrue(found.get(children - 1).groups.get(1).forbidden().get(1));
    }

    /** A weight far under 1 is too small to pivot on, and the master program then cycles. */
    @ParameterizedTest
    @ValueSource(doubles = {Double.MIN_VALUE, 6e-315, 1e-300, 3, 1e300})
    void theGreatestWeightOfARuleIsScaledToAboutOne(double weight) {
        Formulation model = model(hosts(2, Distribution.fixed(), 0)
                .item("a", 1, Size.mean(1))
                .rule(Rule.linear(Map.of("a", weight), null, weight)));
        Formulation.KindRule rule = model.rules.get(0);

        assertTrue(1 <= rule.weights()[0] && rule.weights()[0] < 2 && rule.weights()[0] <= rule.upper());
    }

    private static Formulation withRule() {
        return model(hosts(2, Distribution.fixed(), 0)
                .item("a", 1, Size.mean(1))
                .copies("a", 4)
                .rule(Rule.linear(Map.of("a", 6), 12, 18)));
    }

    private static double atRulePrice(Formulation model, double price) {
        Prices prices = new Prices(new double[1], 0, new double[] {price});
        LagrangianBound bound = new LagrangianBound(model, model.root(), prices, List.of(), 0);
        bound.price(new Pricer(model.kinds, model.cover, work -> true), Double.NEGATIVE_INFINITY, 2);
        return bound.value();
    }

    /** The rule is scaled to 3 ≤ 1.5 n ≤ 4.5. */
    @Test
    void aRuleIsChargedAtTheLimitThatTheSignOfItsPriceNames() {
        assertEquals(0.5 * 4.5 + 4 * (1 - 0.5 * 1.5), atRulePrice(withRule(), 0.5), 1e-12);
        assertEquals(-0.5 * 3 + 4 * (1 + 0.5 * 1.5), atRulePrice(withRule(), -0.5), 1e-12);
    }

    /** All the terms are exact here, so what the bound has over their sum is its margin, but for the rounding of adding that. */
    @Test
    void theMarginOfTheBoundCoversEveryTermWhateverCancels() {
        double price = 0x1p20;
        Formulation costly = model(hosts(8, Distribution.fixed(), 1).item("a", 0, Size.mean(1)));
        Formulation free = model(
                hosts(2, Distribution.fixed(), 0).item("a", 1, Size.mean(10)).copies("a", 2));

        double ofRule = atRulePrice(withRule(), price) - Math.nextDown(price * 4.5);
        double ofCosts = bound(costly, costly.root(), 0, 0).value();
        double ofKind = bound(free, free.root(), 0, price).value() - Math.nextDown(2 * price);

        assertTrue(ofRule >= Margins.ofSum(2 + 2 + 1) * price * (4.5 + 4 * 1.5), "" + ofRule);
        assertTrue(ofCosts >= Margins.ofSum(2 + 1) * 2 * 8, "" + ofCosts);
        assertTrue(ofKind >= Margins.ofSum(2 + 1) * price * (2 + 2), "" + ofKind);
    }

    /** A column stays where it was, and goes on in the new group with what it has beyond the placed items. */
    @Test
    void theColumnsThatHoldAPlacedItemFollowItIntoItsGroup() {
        Formulation model = model(hosts(3, Distribution.fixed(), 0)
                .knapsack("other", Map.of("r", 20))
                .item("a", 1, Size.mean(1))
                .item("b", 2, Size.mean(2))
                .copies("a", 3));
        Contents a = Contents.of(0);
        Contents b = Contents.of(1);
        Column holding = new Column(0, b.plus(a).plus(a), 0.5);
        List<Column> others = List.of(new Column(0, b, 0.25), new Column(1, a, 0));
        Node root = model.root().priced(9, model.root().start.prices(), List.of(holding, others.get(0), others.get(1)));

        Node node = root.withPlaced(new Column(0, a, 0.125), 1, false);

        assertEquals(
                List.of(new Column(2, a.plus(b), 0.5), others.get(0), others.get(1), holding), node.start.columns());
    }

    @Test
    void aMasterProgramHasAtMost2500KindsRulesAndTypes() {
        Problem.Builder builder = hosts(2, Distribution.fixed(), 0).item("a", 1, Size.mean(1));
        for (int rule = 0; rule < 2498; rule++) builder.rule(Rule.count(0, 1, "a"));

        assertTrue(Master.isSmall(model(builder)));
        assertFalse(Master.isSmall(model(builder.rule(Rule.include("a")))));
    }
}
