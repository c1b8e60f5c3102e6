package org.chancepack.cli.report;

/** A row of headline figures. */
final class Tiles {
    private final Html tiles = new Html();

    Tiles add(String heading, String figure, Object remark) {
        tiles.add("<div><dt>{}</dt><dd>{} <small>{}</small></dd></div>\n", heading, figure, remark);
        return this;
    }

    Html html() {
        return Html.of("<dl class=\"tiles\">\n{}</dl>\n", tiles);
    }
}
