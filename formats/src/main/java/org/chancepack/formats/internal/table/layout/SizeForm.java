package org.chancepack.formats.internal.table.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Figure;
import org.chancepack.formats.internal.input.LawSyntax;
import org.chancepack.formats.internal.input.StatedDistribution;
import org.chancepack.formats.internal.table.sheet.Column;
import org.chancepack.formats.internal.table.sheet.Notes;
import org.chancepack.formats.internal.table.sheet.Row;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.solver.Distribution;
import org.jspecify.annotations.Nullable;

/**
 * The distribution of a resource of a table, and the columns from which it takes its sizes.
 *
 * @param figures a single figure, whatever it stands for, is under {@link Figure#MEAN}; scenarios have none
 */
record SizeForm(StatedDistribution stated, Map<Figure, Column> figures) {

    /** Returns the form that the headings imply, or null if they leave a spread unfinished. */
    static @Nullable SizeForm implied(SizeColumns columns, Column limited) {
        SizeForm first = null;
        for (SizeForm form : List.of(
                of(StatedDistribution.of(Distribution.normal()), columns, limited),
                of(StatedDistribution.of(LawSyntax.PERT), columns, limited),
                of(StatedDistribution.of(LawSyntax.LOGNORMAL), columns, limited))) {
            if (form.figures.containsValue(limited)) return form;
            if (first == null && !form.figures.isEmpty()) first = form;
        }
        if (first != null || columns.all().size() > 1) return first;
        return new SizeForm(StatedDistribution.of(Distribution.fixed()), Map.of(Figure.MEAN, columns.plain()));
    }

    private static SizeForm of(StatedDistribution stated, SizeColumns columns, Column limited) {
        return new SizeForm(stated, columns.holdingAny(stated.forms(), limited));
    }

    /**
     * Returns the form of a resource.
     *
     * @param written the distribution in the table's row for it, if any
     */
    static SizeForm of(Layout layout, ResourceColumn resource, @Nullable StatedDistribution written, Notes notes)
            throws BadInputException {
        SizeColumns columns = resource.columns;
        StatedDistribution stated = resource.options.inPlaceOf(written);
        if (stated == null) return byHeadings(layout, resource, notes);
        if (resource.options.scenarios() != null) return new SizeForm(stated, Map.of());
        if (resource.options.spread() != null || !stated.hasOwnSpreads()) {
            Column single = columns.central().exists() ? columns.central() : resource.limited;
            return new SizeForm(stated, Map.of(Figure.MEAN, single));
        }
        SizeForm form = of(stated, columns, resource.limited);
        if (!form.figures.isEmpty()) return form;
        Row row = resource.options.distribution() == null ? layout.distributions : null;
        throw layout.origin.fault(row == null ? layout.header : row, columns.main(), lacking(stated, columns));
    }

    private static SizeForm byHeadings(Layout layout, ResourceColumn resource, Notes notes) throws BadInputException {
        SizeColumns columns = resource.columns;
        SizeForm form = implied(columns, resource.limited);
        if (form == null) {
            Column spread = columns.all().stream()
                    .filter(column -> !column.equals(columns.main()))
                    .findFirst()
                    .orElseThrow();
            throw layout.origin.fault(layout.header, spread, unfinished(columns));
        }
        if (form.stated.law() != null) {
            List<String> headings = new ArrayList<>();
            for (Column column : form.figures.values()) headings.add(Quoting.quoted(column.name()));
            notes.add(String.join(", ", headings) + " are read as " + form.meaning() + ".");
        }
        return form;
    }

    private String meaning() {
        return stated.law() == LawSyntax.PERT
                ? "the low, likely and high figures of a pert distribution; a row \"distribution\" may name another"
                : "percentiles of a lognormal distribution";
    }

    private static String unfinished(SizeColumns columns) {
        String name = columns.heading().stem();
        String cause = "this tells how " + Quoting.quoted(columns.heading().text()) + " varies, but ";
        if (!columns.holding(LawSyntax.UNIFORM.forms().get(0)).isEmpty()) {
            cause += (columns.plain().exists() ? "a mean is not the likely figure" : "there is no likely figure")
                    + "; add a column " + Quoting.quoted(name + " likely") + ", or give --distribution "
                    + Quoting.quoted(name + "=uniform");
        } else {
            cause += "a spread needs low, likely and high, or p50 and p90, or a mean and an sd; complete one of these";
        }
        return cause + ", or set it aside with --distribution " + Quoting.quoted(name + "=fixed");
    }

    private static String lacking(StatedDistribution stated, SizeColumns columns) {
        String stem = columns.heading().stem();
        if (stated.isScenarios()) return "scenarios come from --scenarios " + Quoting.quoted(stem + "=FILE");
        if (stated.forms().isEmpty()) return "discrete sizes need a problem file, which lists their outcomes";
        List<String> headings = new ArrayList<>();
        for (Figure figure : stated.forms().get(0)) {
            if (columns.holding(List.of(figure)).isEmpty()) {
                headings.add(Quoting.quoted(figure == Figure.MEAN ? stem : stem + ' ' + figure.key()));
            }
        }
        String cause = stated.word() + " needs a column " + String.join(" and a column ", headings);
        if (stated.law() == null) cause += ", or the ratio of variance to mean, as in normal:0.12";
        if (stated.law() == LawSyntax.GAMMA) cause += ", or its scale, as in gamma:0.09";
        if (stated.law() == LawSyntax.LOGNORMAL) cause += ", or columns for p50 and p90";
        return cause + ", or --spread";
    }
}
