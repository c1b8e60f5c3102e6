package org.chancepack.cli.report;

import java.util.ArrayList;
import java.util.List;

/** A table whose first column names its rows. Each cell carries its heading, which a narrow window shows beside it. */
final class Grid {
    private record Column(String heading, String kind) {}

    private final List<Column> columns = new ArrayList<>();
    private final Html rows = new Html();
    private final Html foot = new Html();

    Grid(String firstHeading) {
        words(firstHeading);
    }

    Grid words(String heading) {
        columns.add(new Column(Html.shortened(heading), "words"));
        return this;
    }

    Grid numbers(String heading) {
        columns.add(new Column(Html.shortened(heading), "number"));
        return this;
    }

    /** Adds a row, which stands out if it is that of the chosen plan. */
    void row(boolean chosen, List<?> cells) {
        rows.add(chosen ? "<tr class=\"chosen\">{}</tr>\n" : "<tr>{}</tr>\n", line(cells));
    }

    /** Adds a row of totals under all the others. */
    void total(List<?> cells) {
        foot.add("<tr>{}</tr>\n", line(cells));
    }

    private Html line(List<?> cells) {
        Html line = Html.of("<th scope=\"row\">{}</th>", cells.get(0));
        for (int i = 1; i < columns.size(); i++) {
            Column column = columns.get(i);
            line.add("<td class=\"{}\" data-label=\"{}\">{}</td>", column.kind(), column.heading(), cells.get(i));
        }
        return line;
    }

    Html html() {
        Html table = Html.of("<div class=\"grid\"><table>\n<thead><tr>");
        for (Column column : columns) {
            table.add("<th scope=\"col\" class=\"{}\">{}</th>", column.kind(), column.heading());
        }
        return table.add(
                "</tr></thead>\n<tbody>\n{}</tbody>\n{}</table></div>\n",
                rows,
                foot.isEmpty() ? foot : Html.of("<tfoot>\n{}</tfoot>\n", foot));
    }
}
