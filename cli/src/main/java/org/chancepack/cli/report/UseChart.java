package org.chancepack.cli.report;

import java.util.Arrays;
import org.chancepack.solver.ResourceUse;

/** The picture of a plan's use of one resource against its capacity: a curve, a histogram, a bar for each count, or a gauge. */
final class UseChart {
    private static final int HEIGHT = 142;
    private static final int CAPACITY_LABEL = 12;
    private static final int PEAK = 28;
    private static final int GAUGE_TOP = 70;
    private static final int BASE = 120;
    private static final int CAPACITY_TOP = 18;
    private static final int TICK_STEPS = 6;
    private static final int CURVE_STEPS = 120;
    private static final int BINS = 24;

    /** More bars than this are thinner than a line in a narrow window, so their outline is drawn. */
    private static final int MOST_BARS = 60;

    private static final double HALF_BAR = 0.4;

    /** Doubles cannot resolve the shape of a total whose deviation is a smaller share of its mean. */
    private static final double LEAST_VARIATION = 1e-11;

    private final ResourceUse use;
    private final Chart chart;
    private final Axis axis;

    private UseChart(ResourceUse use, String title, double low, double high) {
        this.use = use;
        chart = new Chart(title, HEIGHT);
        axis = Axis.around(Math.min(low, use.capacity()), Math.max(high, use.capacity()));
    }

    static Html of(ResourceUse use, String title) {
        if (use.sd() <= LEAST_VARIATION * use.mean()) {
            return new UseChart(use, title, 0, use.mean() == 0 && use.capacity() == 0 ? 1 : use.mean()).gauge();
        }
        Spread spread = Spread.of(use);
        if (spread.counts() && spread.high() - spread.low() <= MOST_BARS) {
            double first = Math.max(0, Math.rint(spread.low()));
            double last = Math.rint(spread.high());
            return new UseChart(use, title, first - HALF_BAR, last + HALF_BAR).bars(spread, first, last);
        }
        if (spread.isLumpy(CURVE_STEPS)) {
            double width = (spread.high() - spread.low()) / BINS;
            return new UseChart(use, title, Math.max(0, spread.low() - width), spread.high() + width)
                    .histogram(spread, width);
        }
        return new UseChart(use, title, spread.low(), spread.high()).curve(spread);
    }

    private Html gauge() {
        chart.box("room", axis.percent(0), axis.percent(use.capacity()), GAUGE_TOP, BASE);
        chart.box("fits", axis.percent(0), axis.percent(use.mean()), GAUGE_TOP, BASE);
        return finish(false);
    }

    private Html bars(Spread spread, double first, double last) {
        double[] chances = new double[(int) (last - first) + 1];
        Arrays.setAll(chances, i -> spread.chanceNear(first + i, 1));
        double[] tops = tops(chances);
        for (int i = 0; i < tops.length; i++) {
            double count = first + i;
            String kind = count <= use.capacity() ? "fits" : "overflows";
            chart.box(kind, axis.percent(count - HALF_BAR), axis.percent(count + HALF_BAR), tops[i], BASE);
        }
        return finish(true);
    }

    /** The capacity is an edge of the bins, and a total that just meets it belongs to the bin below. */
    private Html histogram(Spread spread, double width) {
        double toCapacity = use.capacity() - spread.low();
        double first = spread.low() - width + (toCapacity - width * Math.floor(toCapacity / width));
        double[] edges = new double[BINS + 2];
        Arrays.setAll(edges, i -> first + i * width);
        double steps = Math.rint((use.capacity() - first) / width);
        if (steps >= 0 && steps < edges.length) edges[(int) steps] = use.capacity();
        double[] chances = new double[BINS + 1];
        Arrays.setAll(chances, i -> spread.chanceBetween(i == 0 ? edges[0] - width : edges[i], edges[i + 1]));
        double[] tops = tops(chances);
        for (int i = 0; i < tops.length; i++) {
            if (chances[i] == 0) continue;
            String kind = edges[i + 1] <= use.capacity() ? "fits" : "overflows";
            chart.box(kind, axis.percent(Math.max(0, edges[i])), axis.percent(edges[i + 1]), tops[i], BASE);
        }
        return finish(spread.counts());
    }

    private Html curve(Spread spread) {
        double step = (spread.high() - spread.low()) / CURVE_STEPS;
        double[] totals = new double[CURVE_STEPS + 1];
        Arrays.setAll(totals, i -> spread.low() + i * step);
        // The point nearest to the capacity moves onto it, so that the two parts meet there.
        double steps = Math.rint((use.capacity() - spread.low()) / step);
        if (steps >= 0 && steps <= CURVE_STEPS) totals[(int) steps] = use.capacity();
        int border = (int) Math.max(0, Math.min(CURVE_STEPS, steps));
        double[] tops =
                tops(Arrays.stream(totals).map(x -> spread.chanceNear(x, step)).toArray());
        area("fits", totals, tops, 0, border);
        area("overflows", totals, tops, border, CURVE_STEPS);
        return finish(spread.counts());
    }

    private static double[] tops(double[] chances) {
        double greatest = Arrays.stream(chances).reduce(Double.MIN_NORMAL, Math::max);
        return Arrays.stream(chances)
                .map(chance -> BASE - (BASE - PEAK) * (chance / greatest))
                .toArray();
    }

    private void area(String kind, double[] totals, double[] tops, int first, int last) {
        if (first == last) return;
        StringBuilder path = new StringBuilder("M").append(Chart.point(axis.percent(totals[first]), BASE));
        for (int i = first; i <= last; i++) path.append('L').append(Chart.point(axis.percent(totals[i]), tops[i]));
        chart.path(kind, path.append('L').append(Chart.point(axis.percent(totals[last]), BASE)));
    }

    private Html finish(boolean counts) {
        chart.line("axis", 0, BASE, 100, BASE);
        for (double tick : axis.ticks(TICK_STEPS)) {
            if (!counts || tick == Math.rint(tick)) chart.tick(axis.percent(tick), BASE, Figures.exact(tick));
        }
        double capacity = axis.percent(use.capacity());
        chart.line("limit", capacity, CAPACITY_TOP, capacity, BASE);
        chart.label("strong", capacity, CAPACITY_LABEL, "capacity " + Figures.exact(use.capacity()));
        return chart.html();
    }
}
