package org.chancepack.verification.figures;

import java.util.List;
import org.chancepack.logconcave.RiskCurve;

/** Risk curves with their tangents. */
final class CurvePictures {
    private static final int WIDTH = 340;
    private static final int HEIGHT = 230;
    private static final String RISK = "risk, −ln F";

    private CurvePictures() {}

    /** The four resources of the paper's Table 2, about the loads at which they use up the risk budget. */
    static String table2() {
        return Panel.sheet(
                2,
                List.of(
                        underBudget(
                                "Gamma: capacity 150, scale 0.09",
                                RiskCurve.gamma(150, 0.09),
                                Axis.linear("sum of shapes", 1520, 1630, 20)),
                        underBudget(
                                "Normal: capacity 203, λ = 0.12",
                                RiskCurve.normal(203, 0.12),
                                Axis.linear("sum of means", 186, 198.5, 2)),
                        underBudget(
                                "Poisson: capacity 78", RiskCurve.poisson(78), Axis.linear("sum of means", 50, 71, 5)),
                        underBudget(
                                "Binomial: capacity 10, p = 0.02",
                                RiskCurve.binomial(10, 0.02),
                                Axis.linear("sum of trials", 150, 390, 50))));
    }

    /** The two features that large capacities hide. */
    static String smallCapacities() {
        RiskCurve binomial = RiskCurve.binomial(2, 0.9);
        Panel kink = new Panel(
                "Binomial: capacity 2, p = 0.9",
                Axis.linear("sum of trials", 0, 4, 1),
                Axis.linear(RISK, -0.5, 3, 0.5),
                WIDTH,
                HEIGHT);
        drawWithTangents(kink, binomial, 2);
        kink.note(0.7, 0.1, "kink at ⌊W⌋", Panel.GREY);

        RiskCurve normal = RiskCurve.normal(0.5, 1);
        double limit = normal.convexLimit();
        Panel bend = new Panel(
                "Normal: capacity 0.5, λ = 1",
                Axis.linear("sum of means", 0, 1, 0.2),
                Axis.linear(RISK, -0.2, 1.2, 0.2),
                WIDTH,
                HEIGHT);
        drawWithTangents(bend, normal, 0.75);
        bend.dot(limit, normal.risk(limit), Panel.GREY);
        bend.note(limit + 0.02, normal.risk(limit) - 0.07, "(3.6) holds up to here", Panel.GREY);
        return Panel.sheet(2, List.of(kink, bend));
    }

    private static Panel underBudget(String title, RiskCurve curve, Axis load) {
        double budget = -Math.log(0.9);
        Panel panel = new Panel(title, load, Axis.linear(RISK, -0.02, 0.16, 0.04), WIDTH, HEIGHT);
        panel.line(0, budget, 0, Panel.GREY, true);
        panel.note(load.low(), budget, "risk budget at q = 0.9", Panel.GREY);
        drawWithTangents(panel, curve, curve.loadAt(budget / 25), curve.loadAt(budget / 4), curve.loadAt(budget));
        return panel;
    }

    private static void drawWithTangents(Panel panel, RiskCurve curve, double... loads) {
        panel.curve(curve::risk, Panel.BLUE);
        for (double load : loads) {
            panel.line(load, curve.risk(load), curve.slope(load), Panel.ORANGE, false);
            panel.dot(load, curve.risk(load), Panel.ORANGE);
        }
    }
}
