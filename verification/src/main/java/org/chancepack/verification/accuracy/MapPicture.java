package org.chancepack.verification.accuracy;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.chancepack.verification.accuracy.ErrorMap.Tick;

/** Draws an error map as SVG: a panel for each library, side by side, over one legend. */
final class MapPicture {
    /** The errors up to a number of ulps, and their colour. */
    private record Band(double limit, String label, String colour) {}

    /** Blue for a few ulps; beyond them the colours darken, so that the order survives colour blindness. */
    private static final List<Band> BANDS = List.of(
            new Band(Kind.VALUE.target(), "≤ 1 ulp", "#c9e2f4"),
            new Band(8, "≤ 8", "#7fb4dc"),
            new Band(100, "≤ 100", "#fdd470"),
            new Band(1e4, "≤ 1e4", "#f28e3c"),
            new Band(Answer.FAILURE_ULPS, "≤ 1e6", "#c8372d"),
            new Band(Double.POSITIVE_INFINITY, "failure", "#4a1030"));

    private static final int LEFT = 72;
    private static final int TOP = 28;
    private static final int BELOW = 74;
    private static final int PANEL_WIDTH = 240;
    private static final int PANEL_PITCH = PANEL_WIDTH + 36;
    private static final int MOST_HEIGHT = 240;
    private static final int MOST_ROW_HEIGHT = 28;
    private static final int LEGEND_PITCH = 88;

    private final ErrorMap map;
    private final int height;
    private final StringBuilder svg = new StringBuilder();

    private MapPicture(ErrorMap map) {
        this.map = map;
        height = Math.min(MOST_HEIGHT, MOST_ROW_HEIGHT * map.up().cells());
    }

    static String of(ErrorMap map) {
        return new MapPicture(map).draw();
    }

    private String draw() {
        line(String.format(
                Locale.ROOT,
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %1$d %2$d' width='%1$d' height='%2$d'"
                        + " font-family='sans-serif' font-size='12'>",
                LEFT + PANEL_PITCH * map.worst().size(),
                TOP + height + BELOW));
        line("<rect width='100%' height='100%' fill='white'/>");
        int left = LEFT;
        for (Map.Entry<String, double[][]> panel : map.worst().entrySet()) {
            text(left + PANEL_WIDTH / 2.0, TOP - 9, "middle", panel.getKey());
            cells(left, panel.getValue());
            frame(left);
            left += PANEL_PITCH;
        }
        for (Tick tick : map.up().ticks()) text(LEFT - 7, y(tick) + 4, "end", tick.label());
        if (!map.up().title().isEmpty()) {
            text(18, TOP + height / 2.0 + 4, "middle", map.up().title());
        }
        legend();
        line("</svg>");
        return svg.toString();
    }

    /** One path for each colour, of horizontal runs of cells, which keeps the file small. */
    private void cells(int left, double[][] grid) {
        line(String.format(
                Locale.ROOT,
                "<g transform='translate(%d %d) scale(%.4f %.4f)' shape-rendering='crispEdges'>",
                left,
                TOP + height,
                (double) PANEL_WIDTH / map.across().cells(),
                (double) -height / grid.length));
        for (int band = 0; band < BANDS.size(); band++) {
            StringBuilder path = new StringBuilder();
            for (int row = 0; row < grid.length; row++) {
                int start = 0;
                for (int column = 0; column <= grid[row].length; column++) {
                    if (column < grid[row].length && band(grid[row][column]) == band) continue;
                    if (column > start) path.append("M" + start + " " + row + "H" + column + "v1H" + start + "z");
                    start = column + 1;
                }
            }
            if (!path.isEmpty()) line("<path fill='" + BANDS.get(band).colour() + "' d='" + path + "'/>");
        }
        line("</g>");
    }

    private static int band(double ulps) {
        if (ulps == ErrorMap.EMPTY) return -1;
        return (int) BANDS.stream().filter(band -> ulps > band.limit()).count();
    }

    private void frame(int left) {
        int bottom = TOP + height;
        StringBuilder path =
                new StringBuilder("M" + left + " " + TOP + "h" + PANEL_WIDTH + "V" + bottom + "H" + left + "z");
        for (Tick tick : map.across().ticks()) {
            long x = left + Math.round(PANEL_WIDTH * map.across().share(tick.at()));
            path.append("M" + x + " " + bottom + "v4");
            text((double) x, bottom + 17, "middle", tick.label());
        }
        for (Tick tick : map.up().ticks()) path.append("M" + left + " " + Math.round(y(tick)) + "h-4");
        line("<path fill='none' stroke='#444' d='" + path + "'/>");
        text(left + PANEL_WIDTH / 2.0, bottom + 34, "middle", map.across().title());
    }

    private void legend() {
        int top = TOP + height + BELOW - 24;
        for (int i = 0; i <= BANDS.size(); i++) {
            Band band = i < BANDS.size() ? BANDS.get(i) : new Band(ErrorMap.EMPTY, "no point", "white");
            int left = LEFT + i * LEGEND_PITCH;
            line("<rect x='" + left + "' y='" + top + "' width='14' height='14' stroke='#444' fill='" + band.colour()
                    + "'/>");
            text(left + 20, top + 11, "start", band.label());
        }
    }

    private double y(Tick tick) {
        return TOP + height * (1 - map.up().share(tick.at()));
    }

    private void text(double x, double y, String anchor, String text) {
        line("<text x='" + Math.round(x) + "' y='" + Math.round(y) + "' text-anchor='" + anchor + "'>" + text
                + "</text>");
    }

    private void line(String line) {
        svg.append(line).append('\n');
    }
}
