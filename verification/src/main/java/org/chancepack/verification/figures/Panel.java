package org.chancepack.verification.figures;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;

/** One plot in SVG. Its methods take the coordinates of the axes, and later marks cover earlier ones. */
final class Panel {
    static final String BLUE = "#0b5cad";
    static final String ORANGE = "#d9730d";
    static final String GREY = "#555555";

    private static final int LEFT = 66;
    private static final int TOP = 36;
    private static final int RIGHT = 22;
    private static final int BOTTOM = 52;
    private static final int SAMPLES = 240;

    private final String title;
    private final Axis x;
    private final Axis y;
    private final int width;
    private final int height;
    private final StringBuilder marks = new StringBuilder();

    /** The width and height are those of the plotting area. */
    Panel(String title, Axis x, Axis y, int width, int height) {
        this.title = title;
        this.x = x;
        this.y = y;
        this.width = width;
        this.height = height;
    }

    /** Lays out panels of one size in rows. */
    static String sheet(int columns, List<Panel> panels) {
        int cellWidth = LEFT + panels.get(0).width + RIGHT;
        int cellHeight = TOP + panels.get(0).height + BOTTOM;
        int rows = (panels.size() + columns - 1) / columns;
        StringBuilder svg = new StringBuilder(format(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d'"
                        + " font-family='sans-serif' font-size='12'>\n<rect width='%1$d' height='%2$d' fill='white'/>",
                columns * cellWidth, rows * cellHeight));
        for (int i = 0; i < panels.size(); i++) {
            svg.append(format(
                    "<g transform='translate(%d %d)'>",
                    i % columns * cellWidth + LEFT, i / columns * cellHeight + TOP));
            svg.append(panels.get(i).framed()).append("</g>\n");
        }
        return svg.append("</svg>\n").toString();
    }

    void curve(DoubleUnaryOperator f, String colour) {
        marks.append(format("<polyline points='%s' fill='none' stroke='%s' stroke-width='2'/>", points(f), colour));
    }

    /** Fills the area between a function and the bottom of the plot. */
    void fillUnder(DoubleUnaryOperator f, String colour) {
        marks.append(format(
                "<polygon points='0,%d %s %d,%1$d' fill='%s' fill-opacity='0.13'/>", height, points(f), width, colour));
    }

    /** A straight line across the plot. */
    void line(double atX, double atY, double slope, String colour, boolean dashed) {
        marks.append(format(
                "<path d='M0 %.1f L%d %.1f' stroke='%s' stroke-dasharray='%s'/>",
                down(atY + slope * (x.low() - atX)),
                width,
                down(atY + slope * (x.high() - atX)),
                colour,
                dashed ? "5 4" : "none"));
    }

    void dot(double atX, double atY, String colour) {
        marks.append(format("<circle cx='%.1f' cy='%.1f' r='3.5' fill='%s'/>", across(atX), down(atY), colour));
    }

    /** Text that starts just above and to the right of a point. */
    void note(double atX, double atY, String words, String colour) {
        marks.append(text(across(atX) + 6, down(atY) - 6, "fill='" + colour + "'", words));
    }

    private String framed() {
        StringBuilder svg = new StringBuilder();
        for (double tick : x.ticks()) {
            svg.append(format("<path d='M%.1f 0 v%d' stroke='#e6e6e6'/>", across(tick), height));
            svg.append(text(across(tick), height + 17, "text-anchor='middle'", x.label(tick)));
        }
        for (double tick : y.ticks()) {
            svg.append(format("<path d='M0 %.1f h%d' stroke='#e6e6e6'/>", down(tick), width));
            svg.append(text(-6, down(tick) + 4, "text-anchor='end'", y.label(tick)));
        }
        return svg.append(format("<rect width='%d' height='%d' fill='none' stroke='#999999'/>", width, height))
                // An inner svg element clips what it holds.
                .append(format("<svg width='%d' height='%d'>\n%s</svg>", width, height, marks))
                .append(text(0, -12, "font-size='13' font-weight='bold'", title))
                .append(text(width / 2.0, height + 37, "text-anchor='middle'", x.title()))
                .append(text(-height / 2.0, -50, "text-anchor='middle' transform='rotate(-90)'", y.title()))
                .toString();
    }

    private String points(DoubleUnaryOperator f) {
        StringBuilder points = new StringBuilder();
        for (int i = 0; i <= SAMPLES; i++) {
            double at = x.at((double) i / SAMPLES);
            points.append(String.format(Locale.ROOT, "%.1f,%.1f ", across(at), down(f.applyAsDouble(at))));
        }
        return points.toString().strip();
    }

    private double across(double coordinate) {
        return width * x.share(coordinate);
    }

    private double down(double coordinate) {
        return height * (1 - y.share(coordinate));
    }

    private static String text(double left, double top, String attributes, String words) {
        String escaped = words.replace("&", "&amp;").replace("<", "&lt;");
        return format("<text x='%.1f' y='%.1f' %s>%s</text>", left, top, attributes, escaped);
    }

    /** One line of the file. */
    @SuppressWarnings("AnnotateFormatMethod") // not worth a dependency on the annotation
    private static String format(String template, Object... values) {
        return String.format(Locale.ROOT, template, values) + "\n";
    }
}
