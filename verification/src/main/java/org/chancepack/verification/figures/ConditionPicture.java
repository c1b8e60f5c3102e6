package org.chancepack.verification.figures;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.chancepack.logconcave.Condition36;
import org.chancepack.logconcave.RiskCurve;

/** Where condition (3.6) holds. Only W/λ and ν/λ matter, so λ is 1 here. */
final class ConditionPicture {
    private static final int WIDTH = 340;
    private static final int HEIGHT = 300;

    private ConditionPicture() {}

    static String draw() {
        return Panel.sheet(2, List.of(byTotalMean(), byProbability()));
    }

    private static Panel byTotalMean() {
        Panel panel = new Panel(
                "The paper's condition",
                Axis.decades("W/λ", -2, 4),
                Axis.decades("total mean over capacity, ν/W", -2, 4),
                WIDTH,
                HEIGHT);
        DoubleUnaryOperator border =
                decade -> Math.log10(Condition36.largestLogconcaveLoad(Math.pow(10, decade), 1)) - decade;
        panel.fillUnder(border, Panel.BLUE);
        panel.curve(border, Panel.BLUE);
        panel.note(1, -1, "(3.6) holds", Panel.BLUE);
        panel.note(-1.5, 2.3, "(3.6) fails", Panel.GREY);
        double ratio = Math.log10(203 / 0.12);
        double overload = Math.log10(540.0 / 203);
        panel.dot(ratio, overload, Panel.ORANGE);
        panel.note(ratio - 0.5, overload + 0.1, "Table 2", Panel.ORANGE);
        return panel;
    }

    /** The chance of overflow at the convex limit: a solver that allows less never meets the concave part. */
    private static Panel byProbability() {
        Panel panel = new Panel(
                "The weaker condition",
                Axis.decades("W/λ", -3, 1),
                Axis.linear("allowed chance of overflow, 1 − q", 0, 1.05, 0.25),
                WIDTH,
                HEIGHT);
        DoubleUnaryOperator border = decade -> {
            RiskCurve curve = RiskCurve.normal(Math.pow(10, decade), 1);
            return -Math.expm1(-curve.risk(curve.convexLimit()));
        };
        panel.fillUnder(border, Panel.BLUE);
        panel.curve(border, Panel.BLUE);
        double halfPi = Math.log10(Math.PI / 2);
        panel.dot(halfPi, border.applyAsDouble(halfPi), Panel.ORANGE);
        panel.note(halfPi - 1.55, 0.5, "q = ½, W/λ = π/2", Panel.ORANGE);
        panel.note(-3, border.applyAsDouble(-3) + 0.01, "q = 0.95372", Panel.ORANGE);
        panel.note(0.1, 0.15, "convex", Panel.BLUE);
        panel.note(-2.5, 0.75, "not convex up to F = q", Panel.GREY);
        return panel;
    }
}
