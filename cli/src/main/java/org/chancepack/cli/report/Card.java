package org.chancepack.cli.report;

/** A chart under a heading, with its figures in words. Cards stand side by side in an element of class "cards". */
final class Card {
    private final Html heading;
    private final Html chart;
    private final Html facts = new Html();

    Card(Html heading, Html chart) {
        this.heading = heading;
        this.chart = chart;
    }

    Card fact(String name, String figure) {
        facts.add("<div><dt>{}</dt><dd>{}</dd></div>", name, figure);
        return this;
    }

    Html html() {
        return Html.of("<div>\n<h3>{}</h3>\n{}<dl>{}</dl>\n</div>\n", heading, chart, facts);
    }
}
