package org.chancepack.cli.report;

import java.util.ArrayList;
import java.util.List;
import org.chancepack.cli.text.Numbers;

/**
 * An SVG picture as wide as its place on the page. Across, it is measured in per cent, and downwards in pixels, so its
 * shapes stretch with the window while its lettering keeps its size.
 */
final class Chart {
    /** The share of the width, in per cent, that a letter takes in the narrowest window. */
    private static final double LETTER_WIDTH = 2.5;

    private static final int TICK_LENGTH = 4;
    private static final int TICK_LABEL_DROP = 17;
    private static final int HALF_LETTER_HEIGHT = 4;

    private record Span(double left, double right) {}

    private final String title;
    private final int height;
    private final Html shapes = new Html();
    private final Html marks = new Html();
    private final List<Span> tickLabels = new ArrayList<>();
    private int marginLetters;

    /** The title is what a screen reader says in place of the picture. */
    Chart(String title, int height) {
        this.title = title;
        this.height = height;
    }

    /** Returns a point of a path. */
    static String point(double x, double y) {
        return coordinate(x) + " " + coordinate(y);
    }

    private static String coordinate(double position) {
        return Numbers.exact(Math.round(position * 100) / 100.0);
    }

    void path(String kind, CharSequence path) {
        shapes.add("<path class=\"{}\" d=\"{}\"/>", kind, path);
    }

    void box(String kind, double left, double right, double top, double bottom) {
        marks.add(
                "<rect class=\"{}\" x=\"{}%\" width=\"{}%\" y=\"{}\" height=\"{}\"/>",
                kind, coordinate(left), coordinate(right - left), coordinate(top), coordinate(bottom - top));
    }

    void line(String kind, double x1, double y1, double x2, double y2) {
        marks.add(
                "<line class=\"{}\" x1=\"{}%\" y1=\"{}\" x2=\"{}%\" y2=\"{}\"/>",
                kind, coordinate(x1), coordinate(y1), coordinate(x2), coordinate(y2));
    }

    void dot(String kind, double x, double y, int radius) {
        marks.add("<circle class=\"{}\" cx=\"{}%\" cy=\"{}\" r=\"{}\"/>", kind, coordinate(x), coordinate(y), radius);
    }

    /** Writes a label centred on x, or to one side of it where it would otherwise leave the picture. */
    void label(String kind, double x, double y, String text) {
        Span span = span(x, text);
        String anchor = span.left() == x ? "start" : span.right() == x ? "end" : "middle";
        marks.add(
                "<text class=\"{}\" x=\"{}%\" y=\"{}\" text-anchor=\"{}\">{}</text>",
                kind, coordinate(x), coordinate(y), anchor, text);
    }

    /** Writes a label that starts at x, where there is room for that. */
    void labelAfter(String kind, double x, double y, String text) {
        if (x + LETTER_WIDTH * text.length() > 100) {
            label(kind, x, y, text);
        } else {
            marks.add(
                    "<text class=\"{}\" x=\"{}%\" dx=\"5\" y=\"{}\">{}</text>",
                    kind, coordinate(x), coordinate(y), text);
        }
    }

    /** Marks a point of the horizontal axis, unless its label would run into an earlier one. */
    void tick(double x, double axisY, String text) {
        Span span = span(x, text);
        for (Span other : tickLabels) {
            if (span.left() < other.right() + LETTER_WIDTH && other.left() < span.right() + LETTER_WIDTH) return;
        }
        tickLabels.add(span);
        line("axis", x, axisY, x, axisY + TICK_LENGTH);
        label("tick", x, axisY + TICK_LABEL_DROP, text);
    }

    /** Draws a line across the picture, with its number in the margin. */
    void level(double y, String text) {
        line("guide", 0, y, 100, y);
        inMargin(y + HALF_LETTER_HEIGHT, text);
    }

    /** Writes to the left of the picture, where a margin grows to hold it. */
    void inMargin(double y, String text) {
        marginLetters = Math.max(marginLetters, text.length() + 1);
        marks.add("<text x=\"-6\" y=\"{}\" text-anchor=\"end\">{}</text>", coordinate(y), text);
    }

    private static Span span(double x, String text) {
        double width = LETTER_WIDTH * text.length();
        // Every chart has padding beside it, which has room for a letter.
        double reach = width / 2 - LETTER_WIDTH;
        if (x < Math.min(reach, 50)) return new Span(x, x + width);
        return x + reach > 100 ? new Span(x - width, x) : new Span(x - width / 2, x + width / 2);
    }

    Html html() {
        Html svg = Html.of("<svg role=\"img\" width=\"100%\" height=\"{}\"><title>{}</title>\n", height, title);
        if (!shapes.isEmpty()) {
            svg.add("<svg viewBox=\"0 0 100 {}\" preserveAspectRatio=\"none\">{}</svg>\n", height, shapes);
        }
        svg.add("{}</svg>\n", marks);
        if (marginLetters == 0) return svg;
        return Html.of("<div class=\"plot\" style=\"padding-left: {}ch\">{}</div>\n", marginLetters, svg);
    }
}
