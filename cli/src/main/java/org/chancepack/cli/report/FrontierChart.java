package org.chancepack.cli.report;

import java.util.List;
import org.chancepack.cli.text.Numbers;
import org.chancepack.solver.Selection;
import org.jspecify.annotations.Nullable;

/** The best value against the required chance, as steps. A plan's step reaches up to its own chance of fitting. */
final class FrontierChart {
    private static final int HEIGHT = 270;
    private static final int HEADING = 12;
    private static final int TOP = 44;
    private static final int LOWEST = 212;
    private static final int BASE = 228;
    private static final int CAPTION = 265;
    private static final int VALUE_STEPS = 6;
    private static final int LIMIT_TOP = 18;
    private static final int PLAN_LABEL_RISE = 12;
    private static final int POINT_RADIUS = 3;
    private static final int PLAN_RADIUS = 7;

    /** More points than this run together. */
    private static final int MOST_POINTS = 60;

    private final Levels levels;
    private final Values values;
    private final Axis heights;
    private final Chart chart;

    private FrontierChart(Levels levels, Values values, double least, double most) {
        this.levels = levels;
        this.values = values;
        heights = Axis.around(least, most);
        chart = new Chart(
                "The best value against the required chance, from " + Figures.level(levels.from()) + " to "
                        + Figures.level(levels.to()) + ". The values shown run from "
                        + values.amount(Numbers.decimal(least)) + " to "
                        + values.amount(Numbers.decimal(most)) + ".",
                HEIGHT);
    }

    /** There must be a point. The steps are dashed unless they are exact. */
    static Html of(Levels levels, Values values, List<Selection> points, boolean exact, @Nullable Selection plan) {
        double first = values.height(points.get(0));
        double last = values.height(points.get(points.size() - 1));
        double most = Math.max(first, last);
        double least = Math.min(first, last);
        FrontierChart picture = plan == null
                ? new FrontierChart(levels, values, least, most)
                : new FrontierChart(
                        levels, values, Math.min(least, values.height(plan)), Math.max(most, values.height(plan)));
        picture.axes();
        picture.steps(points, exact);
        if (plan != null) picture.mark(plan);
        return picture.chart.html();
    }

    private double x(double chance) {
        return 100 * levels.position(chance);
    }

    private double y(double value) {
        return LOWEST - (LOWEST - TOP) * heights.percent(value) / 100;
    }

    private void axes() {
        chart.inMargin(HEADING, values.noun());
        for (double tick : heights.ticks(VALUE_STEPS)) {
            chart.level(y(tick), Figures.exact(tick));
        }
        chart.line("axis", 0, BASE, 100, BASE);
        for (double level : levels.marked()) chart.tick(x(level), BASE, Figures.level(level));
        chart.label("tick", 50, CAPTION, "Required chance that everything fits");
        chart.line("limit", x(levels.required()), LIMIT_TOP, x(levels.required()), BASE);
        chart.label("strong", x(levels.required()), HEADING, "required");
    }

    private void steps(List<Selection> points, boolean exact) {
        StringBuilder path = new StringBuilder();
        double left = x(levels.from());
        for (Selection point : points) {
            double right = x(point.jointProbability());
            double y = y(values.height(point));
            path.append(path.isEmpty() ? 'M' : 'L').append(Chart.point(left, y));
            path.append('L').append(Chart.point(right, y));
            if (points.size() <= MOST_POINTS && point.jointProbability() <= levels.to()) {
                chart.dot(exact ? "point" : "point open", right, y, POINT_RADIUS);
            }
            left = right;
        }
        chart.path("under", path + "L" + Chart.point(left, BASE) + "L" + Chart.point(x(levels.from()), BASE));
        chart.path(exact ? "steps" : "steps open", path);
    }

    private void mark(Selection plan) {
        double x = x(plan.jointProbability());
        chart.dot("here", x, y(values.height(plan)), PLAN_RADIUS);
        String label = plan.jointProbability() > levels.to() ? "this plan, off the scale →" : "this plan";
        chart.labelAfter("strong", x, y(values.height(plan)) - PLAN_LABEL_RISE, label);
    }
}
